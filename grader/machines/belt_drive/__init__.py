"""Flat belts and V-belts on pulleys."""
