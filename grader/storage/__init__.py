"""The issued folder on disk: each stored format, with its version."""
