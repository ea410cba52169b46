"""The files that learning systems hand out and take back. Each system has a folder, and a line in `systems`."""
