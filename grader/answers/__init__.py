"""Each kind of answer: read it, compare it, print it."""
