"""The parts of the figures of a linkage."""
