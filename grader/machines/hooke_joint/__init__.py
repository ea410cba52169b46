"""Hooke's joint."""
