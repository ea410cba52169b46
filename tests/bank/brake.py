"""The band brake of the authoring guide, as a file to change."""

import json
import re

from tests.helpers import ROOT, run

GUIDE = (ROOT / "docs" / "authoring.md").read_text("utf-8")
BRAKE = re.search(r"(?s)```yaml\n(.*?)```", GUIDE)[1].replace("id: band-brake", "id: toy")


def written(folder, text=BRAKE, *changes):
    """The file, with each text of `changes` replaced by the one after it."""
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "toy.yaml").write_text(text, "utf-8")
    return folder / "toy.yaml"


def proof_of(path, status=0):
    (proof,) = json.loads(run("bank", "check", path, "--json", "--variants", 2, status=status).stdout)
    return proof
