"""The self-check and practice pages: a thin shell over the workflows."""
