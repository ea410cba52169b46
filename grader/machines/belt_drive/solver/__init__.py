"""A belt's path round its pulleys, its grip on each, and what it can transmit."""
