"""The drawings of a vibrating system."""
