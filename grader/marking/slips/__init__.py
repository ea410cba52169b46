"""The graph run backwards: from wrong answers to the one slip that led to them all."""
