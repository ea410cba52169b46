"""Why a platform did not do what it was asked. A failure is kept by its code, and said later in any language."""

from grader.messages.errors import GraderError
from grader.messages.message import Message

_PASSING = {
    "unreachable": Message("lti-unreachable", "The LMS could not be reached, or took too long to answer."),
    "busy": Message("lti-busy", "The LMS could not do it just now (HTTP {detail})."),
    "certificate": Message("lti-certificate", "The LMS's HTTPS certificate could not be verified."),
    "no-token": Message(
        "lti-no-token",
        "The LMS did not accept this tool's key (HTTP {detail}). "
        "Check there that it has the key, and that the services for grades and names are on.",
    ),
    "not-understood": Message("lti-not-understood", "The LMS's reply could not be understood."),
    "redirected": Message("lti-redirected", "{detail} leads to another address, which was not followed."),
    "not-shown": Message("lti-not-shown", "The LMS took the mark, but does not show it yet."),
}
_LASTING = {
    "refused": Message(
        "lti-refused",
        "The LMS refused (HTTP {detail}). The student may have left the course, or the activity may be gone.",
    ),
    "other-site": Message(
        "lti-other-site", "{detail} is not an HTTPS address of this LMS, so it was not used."
    ),
    "no-names": Message(
        "lti-no-names",
        "The LMS does not share the class list. Turn on Names and Roles for this tool, and open the activity again. "
        "Until then, each student gets a sheet on first opening it.",
    ),
    "no-grades": Message(
        "lti-no-grades",
        "The LMS takes no grades for this activity. Let it accept grades from the tool, and open it again.",
    ),
    "no-maximum": Message(
        "lti-no-maximum", "The activity is worth 0 points in the LMS. Give it a maximum grade."
    ),
    "not-registered": Message("lti-not-registered", "The tool is no longer registered in {detail}."),
    "changed": Message("lti-changed", "Somebody has put {detail:g} in the LMS, and that was kept."),
    "other-grade": Message(
        "lti-other-grade",
        "The LMS took the mark, but shows {detail:g}. It may be locked or overridden there.",
    ),
}


class PlatformError(GraderError):
    """A request to a platform that failed."""

    def __init__(self, cause: str, detail: str = "") -> None:
        super().__init__(failure(cause, detail))
        self.cause, self.detail = cause, detail

    @property
    def may_pass(self) -> bool:
        """Whether the same request may work later."""
        return self.cause in _PASSING


def failure(cause: str, detail: str) -> Message:
    """The sentence for a cause."""
    is_grade = cause in ("changed", "other-grade")
    return (_PASSING | _LASTING)[cause].fill(detail=float(detail) if is_grade else detail)
