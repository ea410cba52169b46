"""What `analyze` says of a lever."""

from grader.machines.kind import Reporter, by_key
from grader.machines.tables import FORCE, listing
from grader.messages.message import Message

REPORTER = Reporter(
    title=Message("kind", "Lever"),
    input_units=by_key(load="N", load_arm="mm", effort_arm="mm"),
    tables=lambda lever: [listing(lever, Message("table", "At the handle"), "handle", [FORCE])],
)
