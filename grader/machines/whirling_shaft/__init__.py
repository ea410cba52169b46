"""Discs on a shaft that bends: deflections, critical speeds and whirl."""
