"""Flywheels under a turning moment that repeats."""
