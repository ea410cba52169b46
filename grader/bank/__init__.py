"""Problem files: load, validate, draw and evaluate.

Private: programs use the names that `grader` itself exports.
"""
