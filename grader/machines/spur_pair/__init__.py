"""Pairs of involute gears, spur or helical, and racks."""
