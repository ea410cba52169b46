"""Rigid bodies in a plane: their mass properties, as pendulums and when struck."""
