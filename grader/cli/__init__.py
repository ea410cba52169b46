"""The command line: a thin shell over the workflows.

Private: programs use the names that `grader` itself exports.
"""
