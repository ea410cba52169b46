"""The address of an assignment's page, which names both the site and the assignment."""

import re
from typing import NamedTuple
from urllib.parse import SplitResult, parse_qs, urlsplit

from grader.lms.loopback import is_loopback
from grader.messages.errors import GraderError
from grader.messages.message import Message

_PAGE = "/mod/assign/view.php"
_HOST = re.compile(r"[\w.-]+|[0-9a-f:]+")
_USUAL_PORTS = {"https": 443, "http": 80}
# What was pasted is never repeated, since it may be a token.
_NOT_AN_ASSIGNMENT = Message(
    "moodle-address",
    "That is not the address of a Moodle assignment. Open the assignment in your browser, and copy its address, "
    "which looks like https://moodle.example.edu/mod/assign/view.php?id=123",
)
_NOT_HTTPS = Message(
    "moodle-not-https",
    "{site} is not encrypted, so your sign-in is not sent there. Use the address that starts with https://",
)


class Address(NamedTuple):
    """A site, with any path that Moodle is under, and the number of an activity on it."""

    site: str
    module: int

    @property
    def page(self) -> str:
        """The assignment's page."""
        return f"{self.site}{_PAGE}?id={self.module}"


def read_address(text: str) -> Address:
    """The address of any view of an assignment. It is refused unless it is encrypted, or on this computer."""
    text = text.strip().strip("\"'<>")
    parts = _split(text if "://" in text else f"https://{text}")
    numbers = parse_qs(parts.query).get("id", []) if parts else []
    if not (parts and parts.path.endswith(_PAGE) and numbers and re.fullmatch("[0-9]{1,12}", numbers[0])):
        raise GraderError(_NOT_AN_ASSIGNMENT)
    site = _origin(parts) + parts.path.removesuffix(_PAGE)
    if parts.scheme != "https" and not is_loopback(urlsplit(site).hostname):
        raise GraderError(_NOT_HTTPS.fill(site=site))
    return Address(site, int(numbers[0]))


def path_within(site: str, url: str) -> str | None:
    """What follows the site in an address, with no query. None if the address leads anywhere else."""
    if not (parts := _split(url)):
        return None
    whole = _origin(parts) + parts.path
    is_inside = whole.startswith(f"{site}/") and not re.search(r"(?i)/(\.|%2e){2}(/|$)", parts.path)
    return whole.removeprefix(site) if is_inside else None


def origin_of(url: str) -> str:
    """The scheme and the host of an address, which are safe to show."""
    parts = _split(url)
    return _origin(parts) if parts else "?"


def _split(url: str) -> SplitResult | None:
    try:
        parts = urlsplit(url)
        is_plain = parts.port != 0 and "@" not in parts.netloc and _HOST.fullmatch(parts.hostname or "")
    except ValueError:
        return None
    return parts if is_plain and parts.scheme in _USUAL_PORTS else None


def _origin(parts: SplitResult) -> str:
    host = f"[{parts.hostname}]" if ":" in (parts.hostname or "") else parts.hostname
    port = "" if parts.port in (None, _USUAL_PORTS[parts.scheme]) else f":{parts.port}"
    return f"{parts.scheme}://{host}{port}"
