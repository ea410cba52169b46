"""The reference solver of a gear train."""
