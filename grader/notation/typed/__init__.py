"""What students type, read as numbers, vectors, matrices, formulas and choices.

Private: programs use the names that `grader` itself exports.
"""
