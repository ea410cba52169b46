"""Ids that stay the same from one run to the next."""

import hashlib
import json


def stable_id(*facts: object) -> str:
    """A short name that depends on these facts alone, which are plain JSON values."""
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16]
