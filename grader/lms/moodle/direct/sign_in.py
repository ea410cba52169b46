"""The ways to get a token: with a password, or through the browser as Moodle's mobile app does."""

import base64
import hashlib
import re
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote

from grader.lms.moodle.direct.address import path_within
from grader.lms.moodle.direct.errors import Refused, SignInNeeded
from grader.lms.moodle.direct.replies import PublicConfig, PublicReply, SiteInfo, Token
from grader.lms.moodle.direct.site import Site
from grader.messages.errors import GraderError
from grader.messages.message import Message

_SERVICE = "moodle_mobile_app"
# Moodle hashes this with its own address, which shows what site a link came from. It need not be secret.
_PASSPORT = "grader"
_LAUNCH = "/admin/tool/mobile/launch.php"

_NOT_A_TOKEN = Message(
    "moodle-pasted",
    "That is neither a token nor the link that Moodle's page gives, which starts like moodlemobile://token=",
)
_OTHER_SITE = Message(
    "moodle-pasted", "That link was not made for grader by {site}, so it was not used. Copy it again."
)
_NOT_TAKEN = Message(
    "moodle-token",
    "{site} does not accept the token: it has expired, or the service of its mobile app is off. Sign in again.",
)


class Ways(NamedTuple):
    """How a site lets its mobile app sign in."""

    takes_password: bool
    browser_page: str
    """After signing in, it shows a link that holds the token. It is "" where Moodle would refuse that page."""


def ways_in(root: str) -> Ways:
    """Ask the site. If it does not say, both ways are offered."""
    config, request = (
        PublicConfig(),
        [{"index": 0, "methodname": "tool_mobile_get_public_config", "args": {}}],
    )
    with suppress(GraderError, IndexError):
        config = Site(root).post("/lib/ajax/service-nologin.php", list[PublicReply], json=request)[0].data
    page = root + (path_within(root, config.launchurl) or _LAUNCH)
    if config.launchurl and config.typeoflogin == 1 and not config.identityproviders:
        return Ways(True, "")
    # With `confirmed`, Moodle shows the link instead of only redirecting to it.
    return Ways(config.typeoflogin == 1, f"{page}?service={_SERVICE}&passport={_PASSPORT}&confirmed=1")


def token_for_password(root: str, username: str, password: str) -> str:
    """Sign in once. The password is not kept."""
    fields = {"username": username, "password": password, "service": _SERVICE}
    return Site(root).post("/login/token.php", Token, data=fields).token


def token_in(root: str, pasted: str) -> str:
    """The token that was pasted, by itself or inside the link of the browser's page."""
    pasted = unquote("".join(pasted.split()))
    if re.fullmatch(r"[\w-]+", pasted, re.ASCII):
        return pasted
    parts: list[str] = []
    if link := re.fullmatch(r"[\w+.-]+://token=([A-Za-z0-9+/]+?)=*/?", pasted):
        with suppress(ValueError):
            parts = base64.b64decode(link[1] + "==").decode("ascii").split(":::")
    if len(parts) < 2:
        raise GraderError(_NOT_A_TOKEN)
    if parts[0] != hashlib.md5((root + _PASSPORT).encode(), usedforsecurity=False).hexdigest():
        raise GraderError(_OTHER_SITE.fill(site=root))
    return parts[1]


def account_on(site: Site) -> SiteInfo:
    """Whose the token is. The first use of an expired one is refused as if the function were not allowed."""
    try:
        return site.call("core_webservice_get_site_info", SiteInfo)
    except Refused as error:
        if error.code != "moodle-access":
            raise
    raise SignInNeeded(_NOT_TAKEN.fill(site=site.root))
