"""Expressions and units."""
