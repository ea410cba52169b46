"""The reader of handwritten digits, one to a box."""
