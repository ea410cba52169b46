"""A spinning rotor whose axis is made to turn."""
