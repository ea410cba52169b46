"""Decide what needs a person, by writing the same rows that an instructor would."""
