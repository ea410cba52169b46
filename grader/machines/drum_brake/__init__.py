"""A drum braked by a shoe or a band on a lever."""
