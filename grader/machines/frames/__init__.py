"""Frames and points that move in space."""
