"""The kinds of machine that a problem can be derived from."""

from pkgutil import resolve_name
from typing import Any

from grader.derive.draft import Deriver, Describe, Draft
from grader.files.yaml_errors import listed
from grader.machines.analysis import Analysis
from grader.messages.message import Message

DERIVERS: dict[str, str] = {
    # What a machine file has after `kind:`, and where its Deriver is.
    "linkage": "grader.derive.linkage.deriver:derive_linkage",
    "gear-train": "grader.derive.gear_train.deriver:derive_gear_train",
    "rotor": "grader.derive.rotor.deriver:derive_rotor",
}


def drafted(analysis: Analysis[Any, Any]) -> tuple[Draft, Describe]:
    """The draft of a solved machine, with all that can be asked of it, and how to describe it."""
    if analysis.spec.kind not in DERIVERS:
        message = Message(
            "cannot-derive",
            "steps are derived only for these kinds: {kinds}. For any other, start from a problem of the "
            'bank, or from "grader bank new" without --from.',
            kinds=listed(DERIVERS),
        )
        raise analysis.source.error(("kind",), message)
    deriver: Deriver = resolve_name(DERIVERS[analysis.spec.kind])
    draft = Draft(analysis)
    return draft, deriver(draft)
