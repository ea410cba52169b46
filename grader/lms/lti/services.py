"""A platform's services for one activity: Names and Roles, and Assignment and Grade Services."""

import time
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import islice
from typing import Any, NamedTuple

from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.names_roles import NamesRolesProvisioningService
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector, TServiceConnectorResponse

from grader.lms.lti.connection import Connection, asking
from grader.lms.lti.failures import PlatformError
from grader.lms.lti.people import Role, member, role_of
from grader.storage.lti_link import Person, Placement
from grader.storage.lti_tool import Platform, Tool

GRADE_SCOPES = tuple(
    f"https://purl.imsglobal.org/spec/lti-ags/scope/{name}"
    for name in ("lineitem", "lineitem.readonly", "result.readonly", "score")
)
NAMES_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_MOST_PAGES = 1000


class Column(NamedTuple):
    """The activity's column in the gradebook."""

    url: str
    maximum: float


class Shown(NamedTuple):
    """What the gradebook holds for one account. The grade is out of the column's maximum."""

    grade: float | None = None
    comment: str = ""


def registration_of(tool: Tool, platform: Platform) -> Registration:
    """A platform, in the library's terms."""
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_login_url(platform.login_url)
        .set_auth_token_url(platform.token_url)
        .set_auth_audience(platform.audience)
        .set_key_set_url(platform.keys_url)
        .set_tool_private_key(tool.private_key)
        .set_tool_public_key(tool.public_key)
    )


class _Connector(ServiceConnector):
    """The library's client, which leaves it to us to keep its tokens and to end a list that never does."""

    def __init__(self, registration: Registration, connection: Connection) -> None:
        super().__init__(registration, connection)
        self._tokens: dict[str, tuple[str, float]] = {}

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, until = self._tokens.get(scope_key, (None, 0))
        return token if time.time() < until else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token, time.time() + 0.9 * float(expires_in)

    def get_paginated_data(self, *args: Any, **options: Any) -> Any:
        pages: Iterator[TServiceConnectorResponse] = super().get_paginated_data(*args, **options)
        yield from islice(pages, _MOST_PAGES)
        if next(pages, None):
            raise PlatformError("not-understood")


class Services:
    """What can be asked about an activity. Every method raises PlatformError when it fails."""

    def __init__(self, tool: Tool, placement: Placement) -> None:
        if not (platform := tool.platform(placement.issuer, placement.client_id)):
            raise PlatformError("not-registered", placement.issuer)
        self._placement, self._token_url = placement, platform.token_url
        addresses = (platform.token_url, placement.members_url, placement.column_url, placement.columns_url)
        self._connection = Connection(addresses)
        self._connector = _Connector(registration_of(tool, platform), self._connection)
        scopes = [scope for scope in placement.scopes if scope in GRADE_SCOPES]
        endpoints: Any = {
            "scope": scopes,
            "lineitems": placement.columns_url,
            "lineitem": placement.column_url,
        }
        self._grades = AssignmentsGradesService(self._connector, endpoints)

    def close(self) -> None:
        """Hang up."""
        self._connection.close()

    def members(self) -> list[tuple[Person, Role]]:
        """Everybody who is now in the course."""
        if not (address := self._placement.members_url):
            raise PlatformError("no-names")
        names, found = NamesRolesProvisioningService(self._connector, {}), []
        with asking(self._token_url):
            for _ in range(_MOST_PAGES):
                entries, following = names.get_members_page(address)
                for entry in entries:
                    if entry.get("status", "Active") == "Active":
                        found.append((person := member(entry), role_of(entry["roles"], person)))
                if not following:
                    return found
                address = following
        raise PlatformError("not-understood")

    @property
    def takes_grades(self) -> bool:
        """Whether the activity has a column, or may be given one."""
        may_create = self._placement.columns_url and self._grades.can_create_lineitem()
        return self._grades.can_put_grade() and bool(self._placement.column_url or may_create)

    def column(self, title: str, out_of: float) -> Column:
        """The activity's column. If it has none, one is made with this title and maximum."""
        placement, grades = self._placement, self._grades
        if not self.takes_grades:
            raise PlatformError("no-grades")
        with asking(self._token_url):
            if not placement.column_url:
                new = LineItem().set_label(placement.activity or title).set_score_maximum(out_of)
                new.set_resource_link_id(placement.activity_id).set_tag("grader")
                item = grades.find_or_create_lineitem(new, "resource_link_id")
            elif grades.can_read_lineitem():
                item = grades.get_lineitem()
            else:
                return Column(placement.column_url, out_of)
            column = Column(placement.column_url or item.get_id() or "", float(item.get_score_maximum() or 0))
        if column.maximum <= 0:
            raise PlatformError("no-maximum")
        return column

    def shown(self, column: Column) -> dict[str, Shown] | None:
        """The column's grades by account, or None if the platform does not let them be read."""
        if not self._grades.can_read_grades():
            return None
        found = {}
        with asking(self._token_url):
            for result in self._grades.get_grades(LineItem().set_id(column.url)):
                score = result.get("resultScore")
                grade = None if score is None else score * column.maximum / (result.get("resultMaximum") or 1)
                found[str(result["userId"])] = Shown(grade, str(result.get("comment") or ""))
        return found

    def send(self, column: Column, account: str, grade: float, comment: str) -> None:
        """Give an account its grade, out of the column's maximum."""
        score = (
            Grade()
            .set_user_id(account)
            .set_score_given(grade)
            .set_score_maximum(column.maximum)
            .set_comment(comment)
            .set_activity_progress("Completed")
            .set_grading_progress("FullyGraded")
            .set_timestamp(datetime.now(UTC).isoformat(timespec="milliseconds"))
        )
        with asking(self._token_url):
            self._grades.put_grade(score, LineItem().set_id(column.url))
