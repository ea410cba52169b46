"""What students type, read as numbers, vectors, matrices, formulas and choices."""
