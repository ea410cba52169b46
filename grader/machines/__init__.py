"""The kinds of machine: a folder for each, with its solver, spec, figure and report."""
