"""Google Classroom's formats."""
