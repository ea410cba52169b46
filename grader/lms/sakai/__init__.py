"""Sakai's formats."""
