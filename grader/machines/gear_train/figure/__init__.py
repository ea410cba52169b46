"""The parts of the schematic of a gear train, and its tables."""
