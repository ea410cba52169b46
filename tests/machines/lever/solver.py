"""The balance of a lever about its pivot."""


def effort_for(load, load_arm, effort_arm):
    """The force that does as much work as the load in a small turn."""
    return load * (load_arm * 1e-3) / (effort_arm * 1e-3)
