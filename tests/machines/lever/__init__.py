"""A toy kind of machine: a lever in balance. A test copies this folder in among the real kinds."""
