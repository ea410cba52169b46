"""The reference solver. It knows nothing of homework and shares no formula with a problem's steps.

Private: programs use the names that `grader` itself exports.
"""
