"""What the kinds that move in space share."""
