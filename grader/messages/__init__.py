"""Everything that the program says, in each language."""
