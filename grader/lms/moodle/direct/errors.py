"""What can go wrong between here and Moodle, each with what to do about it."""

from grader.messages.errors import GraderError
from grader.messages.message import Message


class Refused(GraderError):
    """Moodle has refused one request. Others may still work."""


class SignInNeeded(GraderError):
    """There is no token for the site, or Moodle no longer takes it."""


NOT_MOODLE = Message(
    "moodle-reply",
    "{site} did not answer as Moodle does. Check that it opens in your browser, and try again.",
)
_EXPIRED = Message(
    "moodle-token", "{site} does not accept the token: it has expired, was reset or is wrong. Sign in again."
)
_OFF = Message(
    "moodle-service-off",
    "{site} does not let you use Moodle's mobile app, whose service this needs. "
    "Ask its administrator, or download and upload the files by hand.",
)
_WRONG_PASSWORD = Message(
    "moodle-password",
    "{site} does not accept that username and password. "
    "If you sign in on your university's own page, use the browser or a token instead.",
)
_CLOSED = Message("moodle-closed", "{site} is closed for maintenance. Try again later.")
_POLICY = Message(
    "moodle-account",
    "Open {site} in your browser, and do what it asks of your account first. It says: {said}",
)
_NOT_ALLOWED = Message(
    "moodle-access",
    "{site} does not let this token use {function}. If it has expired, sign in again.",
)
NOT_A_TEACHER = Message(
    "moodle-permission",
    "Your account on {site} may not do that. Check that you can grade this assignment there.",
)
_OTHER = Message("moodle-error", "Moodle answered with an error ({code}): {said}")

_ENDS_THE_RUN = {
    "enablewsdescription": _OFF,
    "servicenotavailable": _OFF,
    "cannotcreatetoken": _OFF,
    "invalidlogin": _WRONG_PASSWORD,
    "sitemaintenance": _CLOSED,
    "sitepolicynotagreed": _POLICY,
    "usernotfullysetup": _POLICY,
    "forcepasswordchangenotice": _POLICY,
}
_OF_ONE_REQUEST = {
    "accessexception": _NOT_ALLOWED,
    "nopermissions": NOT_A_TEACHER,
    "nopermission": NOT_A_TEACHER,
    "requireloginerror": NOT_A_TEACHER,
}


def error_in_reply(site: str, function: str, code: str, said: str) -> GraderError:
    """The error for a code of Moodle's. Its words are in the site's language, so nothing is decided by them."""
    facts = {"site": site, "function": function, "code": code, "said": said}
    if code in ("invalidtoken", "invalidtimedtoken"):
        return SignInNeeded(_EXPIRED.fill(site=site))
    if code in _ENDS_THE_RUN:
        return GraderError(_ENDS_THE_RUN[code].fill(**facts))
    return Refused(_OF_ONE_REQUEST.get(code, _OTHER).fill(**facts))
