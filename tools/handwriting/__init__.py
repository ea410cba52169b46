"""Simulated handwriting, for training the reader of digits, testing it and measuring it."""
