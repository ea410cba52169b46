"""The verified worked examples, by id."""

from pathlib import Path

import yaml

DATA = Path(__file__).parent / "data"
CASES = {case["id"]: case for case in yaml.safe_load((DATA / "worked-examples.yaml").read_text("utf-8"))}
