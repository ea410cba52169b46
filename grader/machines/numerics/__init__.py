"""Numerical tools that the solvers share. They know nothing of homework."""
