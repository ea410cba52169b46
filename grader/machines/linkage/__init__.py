"""Planar linkages of pins and slides."""
