"""Planar kinematic chains from an atlas, whose links and pairs are to be counted."""
