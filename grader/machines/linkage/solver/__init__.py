"""Planar linkages of pins, slides, wheels and gears, solved for a batch of variants at once.

A point of the plane is a complex number, so turning a vector is a product. Everything is in SI,
angles are counter-clockwise from +x, and the last axis of an array runs over the variants.
"""
