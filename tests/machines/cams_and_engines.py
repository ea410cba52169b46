"""The cam and the engine of the manual, for the tests of their solvers and figures."""

import re

import yaml

from grader.machines.registry import spec_of
from tests.helpers import ROOT


def documented(page, **changes):
    """A change to None removes the key."""
    text = (ROOT / "docs" / "machines" / f"{page}.md").read_text("utf-8")
    written = yaml.load(re.search(r"```yaml\n(.*?)```", text, re.DOTALL)[1], yaml.BaseLoader) | changes
    return spec_of(written["kind"]).model_validate({key: v for key, v in written.items() if v is not None})


def cam(**changes):
    return documented("cams", **changes)


def engine(phases=(0, 120, 240), **changes):
    cylinders = {f"c{number}": {"phase": f"{phase}°"} for number, phase in enumerate(phases, 1)}
    return documented("engines", **{"cylinders": cylinders} | changes)


def programme(law, lift="20 mm", rise="120°"):
    return {
        "rise": {"motion": "rise", "law": law, "lift": lift, "angle": rise},
        "top": {"motion": "dwell", "angle": "40°"},
        "fall": {"motion": "return", "law": law, "angle": "120°"},
        "bottom": {"motion": "dwell"},
    }


FOLLOWERS = {
    "knife": {"kind": "knife", "offset": "-12 mm"},
    "flat": {"kind": "flat", "offset": "12 mm"},
    "roller": {"kind": "roller", "radius": "10 mm", "offset": "12 mm"},
}
