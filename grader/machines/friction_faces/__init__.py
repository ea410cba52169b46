"""Plates, cones, collars and threads that rub under an axial force."""
