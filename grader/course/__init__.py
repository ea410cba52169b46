"""The assignment, the roster, and the frozen record of what was issued and received."""
