"""The instructor's app: a whole course from a browser, over the same folders and workflows as the commands."""
