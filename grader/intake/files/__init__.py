"""Work that arrives as files, folders and zips."""
