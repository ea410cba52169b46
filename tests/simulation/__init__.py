"""Simulated classes, whose students know only what their sheets say."""
