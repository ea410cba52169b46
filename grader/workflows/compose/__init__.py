"""Compose an assignment without editing its file."""
