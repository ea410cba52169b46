"""Rigid rotors to be balanced."""
