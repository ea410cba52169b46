"""Each kind of answer: read it, compare it, print it.

Private: programs use the names that `grader` itself exports.
"""
