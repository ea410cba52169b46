"""Scripts that write files kept in the repository: the catalogue and the sample class."""
