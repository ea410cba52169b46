"""The reference solver of a cam."""
