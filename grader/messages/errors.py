"""The errors that a user is meant to read."""


class GraderError(Exception):
    """Bad input. The message names the file, the place and the fix."""
