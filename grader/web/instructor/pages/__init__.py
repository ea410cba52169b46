"""The app's pages, a module for each part of the job."""
