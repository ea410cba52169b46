"""Plain vectors and their products."""
