"""Tables of marks, and the workbook that people open.

Private: programs use the names that `grader` itself exports.
"""
