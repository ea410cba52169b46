"""Drive trains with inertias and losses."""
