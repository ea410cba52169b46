"""Sheets, grades, feedback and questions, as an LMS takes them in.

Private: programs use the names that `grader` itself exports.
"""
