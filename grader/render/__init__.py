"""Sheets and figures, as HTML and PDF.

Private: programs use the names that `grader` itself exports.
"""
