"""Work that is handed in on the self-check page."""
