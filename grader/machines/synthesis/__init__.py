"""Four-bars and slider-cranks that are designed for a task, and then run to see whether they do it."""
