"""Signing in to the site of an assignment, and opening that assignment."""

from grader.lms.moodle.direct.activity import Activity
from grader.lms.moodle.direct.address import Address, read_address
from grader.lms.moodle.direct.errors import SignInNeeded
from grader.lms.moodle.direct.sign_in import account_on
from grader.lms.moodle.direct.site import Site
from grader.lms.moodle.direct.tokens import VARIABLE, given_token, keep_token, kept_token
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined
from grader.storage.folder import Folder
from grader.storage.moodle_link import load_links

_NO_ADDRESS = Message(
    "moodle-no-address",
    "{folder} has not been used with Moodle yet. Give the address of the assignment's page.",
)
_NOT_SIGNED_IN = Message("moodle-sign-in", "You have not signed in to {site} on this computer.")
_FROM_VARIABLE = Message("moodle-token", "The token came from {variable}: change that, or remove it.")
_IN_KEYRING = Message(
    "moodle-signed-in", "Signed in to {site} as {name}. The token is in the system's keyring."
)
_IN_FILE = Message(
    "moodle-signed-in", "Signed in to {site} as {name}. The token is in {path}, which only you can read."
)
_HEADING = Message("moodle-assignment", '"{name}", in {course}, at {site}')


def address_for(folder: Folder, url: str | None) -> Address:
    """The address that was given, or else the one that the folder was last used with."""
    if not (url := url or load_links(folder).last):
        raise GraderError(_NO_ADDRESS.fill(folder=folder.root))
    return read_address(url)


def is_signed_in(site: str) -> bool:
    """Whether there is a token to try."""
    return bool(given_token() or kept_token(site))


def sign_in(site: str, token: str) -> Message:
    """Keep a token, if the site takes it. Returns what to tell the instructor."""
    name = account_on(Site(site, token)).fullname
    path = keep_token(site, token)
    return (_IN_FILE if path else _IN_KEYRING).fill(site=site, name=name, path=path)


def open_activity(address: Address) -> Activity:
    """The assignment, as the teacher sees it now."""
    if not (token := given_token() or kept_token(address.site)):
        raise SignInNeeded(_NOT_SIGNED_IN.fill(site=address.site))
    site = Site(address.site, token)
    try:
        account_on(site)
    except SignInNeeded as error:
        if not given_token():
            raise
        raise GraderError(joined([error.message, _FROM_VARIABLE.fill(variable=VARIABLE)])) from None
    return Activity(site, address)


def heading_of(activity: Activity) -> Message:
    """Which assignment it is, so that a wrong address is noticed."""
    return _HEADING.fill(name=activity.name, course=activity.course_name, site=activity.site.root)
