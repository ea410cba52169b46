"""Tables of marks, and the workbook that people open."""
