"""In-line engines."""
