"""The views of a pair of gears."""
