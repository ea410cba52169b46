"""The machine section of a problem file, translated for the reference solver.

Private: programs use the names that `grader` itself exports.
"""
