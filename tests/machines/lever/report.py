"""What `analyze` says of a lever."""

from grader.machines.kind import Reporter
from grader.machines.tables import FORCE, listing
from grader.messages.message import Message

REPORTER = Reporter(
    title=Message("kind", "Lever"),
    tables=lambda lever: [listing(lever, Message("table", "At the handle"), "handle", [FORCE])],
)
