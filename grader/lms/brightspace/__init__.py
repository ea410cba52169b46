"""Brightspace's formats."""
