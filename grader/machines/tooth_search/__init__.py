"""The search for tooth counts that give a ratio."""
