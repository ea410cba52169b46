"""What `analyze` says of a chain."""

from grader.machines.kind import Reporter
from grader.machines.tables import Readout, listing
from grader.messages.message import Message

_COUNTS = (
    Readout("links", Message("chain-output", "links, with the frame")),
    Readout("pins", Message("chain-output", "turning pairs")),
    Readout("slides", Message("chain-output", "sliding pairs")),
    Readout("contacts", Message("chain-output", "higher pairs")),
    Readout("gruebler", Message("chain-output", "mobility by Grübler's formula")),
    Readout("mobility", Message("chain-output", "true degrees of freedom")),
)

REPORTER = Reporter(
    title=Message("kind", "Kinematic chain"),
    tables=lambda chain: [listing(chain, Message("table", "Links and pairs"), "count", _COUNTS)],
)
