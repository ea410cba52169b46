"""instructor/lti.json: the activity of an LMS that an assignment is linked to, its accounts, and the marks released."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal, NamedTuple

from grader.files.writing import write_files
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder, held

FORMAT = 1
Standing = Literal["student", "waiting", "staff", "no-sheet"]
Progress = Literal["waiting", "delivered", "refused", "changed"]
_CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"


class Placement(NamedTuple):
    """One activity of one course, with the addresses of its services."""

    issuer: str
    client_id: str
    deployment: str
    course_id: str
    activity_id: str
    course: str
    activity: str
    members_url: str
    column_url: str
    columns_url: str
    scopes: tuple[str, ...]

    @property
    def identity(self) -> tuple[str, ...]:
        """What tells it from every other activity. Its titles and addresses may change."""
        return self.issuer, self.client_id, self.deployment, self.course_id, self.activity_id


class Person(NamedTuple):
    """Whom a platform says that an account belongs to. Only `account` is always given."""

    account: str
    name: str = ""
    email: str = ""
    id_number: str = ""
    username: str = ""


class Account(NamedTuple):
    """What is settled about one account."""

    person: Person
    standing: Standing
    student_id: str = ""
    doubt: str = ""
    """The code of the reason why it is waiting for the instructor."""
    candidates: tuple[str, ...] = ()


class Delivery(NamedTuple):
    """A released mark, and how far it has got."""

    mark: float
    out_of: float
    comment: str
    overwrite: bool
    """Whether it may replace a grade that somebody put in the LMS."""
    next_try: datetime
    progress: Progress = "waiting"
    attempts: int = 0
    cause: str = ""
    """The code of what last stopped it, which `detail` completes."""
    detail: str = ""


class Sent(NamedTuple):
    """What an account was last sent."""

    share: float
    comment: str


def new_code() -> str:
    """A code for linking an assignment, with no two characters that look alike."""
    return "-".join("".join(secrets.choice(_CODE_LETTERS) for _ in range(4)) for _ in range(3))


@dataclass
class Link:
    """All that is kept. The three tables are by account."""

    code: str = field(default_factory=new_code)
    """What an instructor types in an activity to link it. Each code serves once."""
    placement: Placement | None = None
    accounts: dict[str, Account] = field(default_factory=dict)
    deliveries: dict[str, Delivery] = field(default_factory=dict)
    sent: dict[str, Sent] = field(default_factory=dict)
    issuer: str = ""
    """The platform whose accounts these are."""

    def by_student(self) -> dict[str, str]:
        """The account of each student who has one."""
        return {own.student_id: key for key, own in self.accounts.items() if own.student_id}

    def settle(self, account: Account) -> None:
        """Keep what is now known of an account. A mark that was for another student will not be sent."""
        key = account.person.account
        if key in self.accounts and self.accounts[key].student_id != account.student_id:
            self.deliveries.pop(key, None)
        self.accounts[key] = account


def load_link(folder: Folder) -> Link:
    """What is kept, which may be nothing."""
    if not folder.lti.exists():
        return Link()
    # Windows cannot replace a file that is being read.
    with held(folder.instructor / ".lti.lock", folder.root) if os.name == "nt" else nullcontext():
        return _link(load_stored(folder.lti, FORMAT))


@contextmanager
def editing_link(folder: Folder) -> Iterator[Link]:
    """The link, for one thread or process at a time. Any change is on the disk when the block ends."""
    with held(folder.instructor / ".lti.lock", folder.root):
        link = _link(load_stored(folder.lti, FORMAT)) if folder.lti.exists() else Link()
        before = _content(link) if folder.lti.exists() else None
        yield link
        if (content := _content(link)) != before:
            write_files({folder.lti: stored(content, FORMAT)})


def rename_in_link(folder: Folder, old_id: str, new_id: str) -> None:
    """Let a student's account follow their id. It takes the place of any account that the new id had."""
    if not folder.lti.exists():
        return
    with editing_link(folder) as link:
        accounts = link.by_student()
        if old_id in accounts:
            if new_id in accounts:
                link.settle(
                    Account(link.accounts[accounts[new_id]].person, "waiting", "", "taken", (new_id,))
                )
            link.accounts[accounts[old_id]] = link.accounts[accounts[old_id]]._replace(student_id=new_id)


# The keys of the file, in the order of the fields that they fill.
_PLACEMENT = (
    *("issuer", "client_id", "deployment", "course_id", "activity_id", "course", "activity"),
    *("members_url", "column_url", "columns_url", "scopes"),
)
_PERSON = ("account", "name", "email", "id_number", "username")
_ACCOUNT = ("standing", "student_id", "doubt", "candidates")
_DELIVERY = ("mark", "out_of", "comment", "overwrite", "next_try", "progress", "attempts", "cause", "detail")
_SENT = ("share", "comment")


def _content(link: Link) -> dict[str, Any]:
    return {
        "code": link.code,
        "issuer": link.issuer,
        "placement": link.placement and _entry(_PLACEMENT, link.placement),
        "accounts": [
            _entry(_PERSON, own.person) | _entry(_ACCOUNT, own[1:]) for own in link.accounts.values()
        ],
        "deliveries": {
            key: _entry(_DELIVERY, own) | {"next_try": own.next_try.isoformat()}
            for key, own in link.deliveries.items()
        },
        "sent": {key: _entry(_SENT, own) for key, own in link.sent.items()},
    }


def _link(content: dict[str, Any]) -> Link:
    return Link(
        code=content["code"],
        issuer=content["issuer"],
        placement=content["placement"] and Placement(*_values(_PLACEMENT, content["placement"])),
        accounts={
            own["account"]: Account(Person(*_values(_PERSON, own)), *_values(_ACCOUNT, own))
            for own in content["accounts"]
        },
        deliveries={
            key: Delivery(*_values(_DELIVERY, own | {"next_try": datetime.fromisoformat(own["next_try"])}))
            for key, own in content["deliveries"].items()
        },
        sent={key: Sent(*_values(_SENT, own)) for key, own in content["sent"].items()},
    )


def _entry(keys: tuple[str, ...], values: tuple[Any, ...]) -> dict[str, Any]:
    return dict(zip(keys, values, strict=True))


def _values(keys: tuple[str, ...], entry: dict[str, Any]) -> list[Any]:
    return [tuple(entry[key]) if isinstance(entry[key], list) else entry[key] for key in keys]
