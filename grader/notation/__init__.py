"""Expressions and units.

Private: programs use the names that `grader` itself exports.
"""
