"""The self-check and practice pages: a thin shell over the workflows.

Private: programs use the names that `grader` itself exports.
"""
