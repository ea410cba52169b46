"""From a variant and its answers to verdicts. Pure: no files.

Private: programs use the names that `grader` itself exports.
"""
