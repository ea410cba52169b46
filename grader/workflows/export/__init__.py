"""Sheets, grades, feedback and questions, as an LMS takes them in."""
