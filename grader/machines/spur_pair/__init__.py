"""Pairs of spur gears."""
