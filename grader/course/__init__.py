"""A course's marks as pure data and functions: assignment, record, submissions, decisions and results."""
