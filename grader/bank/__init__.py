"""Problem files: load, validate, draw and evaluate."""
