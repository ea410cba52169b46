"""Run the pages on waitress."""

import logging
from collections.abc import Callable
from pathlib import Path
from typing import Any

from waitress.server import create_server

from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message
from grader.web.student.app import LARGEST_READ, create_app, stop_background_work
from grader.workflows.links import write_links

# The answers of all the requests in hand are marked together, which costs little more than marking those of one.
_THREADS = 64
_CANNOT_LISTEN = Message(
    "cannot-listen", "Cannot listen on {host}, port {port} ({cause}). Try another --port or --host."
)
_UNKNOWN_HOST = Message("cannot-listen", "no such address")
_LINKS = Message("links", "Each student's personal link is in {path}.")
_LTI = Message("serving", "Launches from the LMS are expected at {address}.")
_SERVING = Message("serving", "Serving on {address}/ until you press Ctrl+C.")


def serve(
    directory: Path | None, host: str, port: int, public: str | None, announce: Callable[[Message], None]
) -> None:
    """Serve the practice site, or an issued folder's pages, until interrupted."""
    app = create_app(directory, announce)
    # A queue is normal when a whole class presses Check at once.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # Behind a proxy on this machine, the visitor's own address is the one to limit.
    proxy: dict[str, Any] = {"trusted_proxy": "127.0.0.1", "trusted_proxy_headers": {"x-forwarded-for"}}
    try:
        server: Any = create_server(
            app,
            host=host,
            port=port,
            threads=_THREADS,
            connection_limit=450,
            max_request_body_size=LARGEST_READ,
            **proxy,
        )
    except (OSError, ValueError) as error:
        cause = system_cause(error) if isinstance(error, OSError) else _UNKNOWN_HOST
        raise GraderError(_CANNOT_LISTEN.fill(host=host, port=port, cause=cause)) from None
    port = server.effective_port if hasattr(server, "effective_port") else server.effective_listen[0][1]
    shown = "127.0.0.1" if host == "0.0.0.0" else f"[{host}]" if ":" in host else host
    address = f"http://{shown}:{port}"
    if directory and (issued := app.extensions["grader.issued"]):
        record = issued.issue().record
        announce(_LINKS.fill(path=write_links(directory, public, address, record=record)))
    if lti := app.extensions["grader.lti"]:
        announce(_LTI.fill(address=lti.tool.address))
        lti.start()
    app.extensions["grader.spare_time"].start()
    announce(_SERVING.fill(address=address))
    try:
        server.run()
    finally:
        stop_background_work(app)
