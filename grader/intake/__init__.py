"""The ways in. Each yields submissions."""
