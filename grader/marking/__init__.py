"""From a variant and its answers to verdicts. Pure: no files."""
