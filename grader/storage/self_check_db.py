"""The self-check database: personal links, checks used, drafts, and what was handed in on the page."""

import json
import secrets
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.batcher import Batcher
from grader.storage.drafts import Change, Merge, Saved, Tab, merge
from grader.storage.envelope import refuse_newer

Found = TypeVar("Found")

FORMAT = 2
_FORMAT_1 = (
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE links (student_id TEXT PRIMARY KEY, token TEXT NOT NULL UNIQUE)",
    "CREATE TABLE drafts (student_id TEXT PRIMARY KEY, answers TEXT NOT NULL)",
    "CREATE TABLE checks (student_id TEXT, item TEXT, value TEXT, PRIMARY KEY (student_id, item, value))",
    "CREATE TABLE hand_ins (number INTEGER PRIMARY KEY, student_id TEXT NOT NULL, time TEXT NOT NULL, "
    "answers TEXT NOT NULL)",
    "CREATE INDEX hand_ins_by_student ON hand_ins (student_id)",
)
# The tables of format 1 stay as they are, so a server that is still running on them can go on saving.
_FORMAT_2 = (
    "CREATE TABLE draft_changes (student_id TEXT PRIMARY KEY, time TEXT NOT NULL, changes TEXT NOT NULL)",
    "CREATE TABLE open_drafts (student_id TEXT PRIMARY KEY, time TEXT, answers TEXT NOT NULL)",
    "INSERT INTO open_drafts SELECT student_id, NULL, answers FROM drafts",
)
_BY_STUDENT = ("links", "drafts", "draft_changes", "open_drafts", "checks", "hand_ins")
_CANNOT_USE = Message(
    "cannot-use", "{path}: cannot be used ({why}). Free some space, or restore it from a backup."
)


class Receipt(NamedTuple):
    """One hand-in on the page, as the server saw it."""

    number: int
    student_id: str
    time: datetime
    answers: dict[str, str]


class Draft(NamedTuple):
    """Answers that a student saved on the page."""

    student_id: str
    time: datetime | None
    """When its answers last changed. None if that was in format 1, which kept no time."""
    answers: dict[str, str]


class _Use(NamedTuple):
    """Something to be done with a connection."""

    run: Callable[[sqlite3.Connection], Any]
    writes: bool


class SelfCheckDb:
    """The self-check database. No connection outlasts a call, so threads and other processes can share it."""

    def __init__(self, path: Path) -> None:
        self._path = path
        # The requests of a class that arrive together share one transaction, and so one wait for the disk.
        self._together = Batcher(self._use_all)
        with self._writing() as database:
            (version,) = database.execute("PRAGMA user_version").fetchone()
            refuse_newer(path, version, FORMAT)
            for number, statements in enumerate((_FORMAT_1, _FORMAT_2)[version:], version + 1):
                for statement in (*statements, f"PRAGMA user_version = {number}"):
                    database.execute(statement)

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self._path, timeout=30, isolation_level=None)) as database:
                yield database
        except sqlite3.Error as error:
            raise GraderError(_CANNOT_USE.fill(path=self._path, why=str(error))) from None

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        """When the block ends, the change is on the disk."""
        with self._reading() as database:
            database.execute("PRAGMA synchronous = FULL")
            database.execute("BEGIN IMMEDIATE")
            yield database
            database.execute("COMMIT")

    def _use_all(self, uses: Sequence[_Use]) -> list[Any]:
        with self._writing() if any(use.writes for use in uses) else self._reading() as database:
            return [use.run(database) for use in uses]

    def _use(self, run: Callable[[sqlite3.Connection], Found], *, writes: bool = False) -> Found:
        """What `run` gives, once any change that it made is on the disk."""
        return cast(Found, self._together(_Use(run, writes)))

    def _rows(self, query: str, values: Sequence[str]) -> list[Any]:
        return self._use(lambda database: database.execute(query, values).fetchall())

    def setting(self, name: str, new: str | None = None) -> str | None:
        """A remembered setting, which `new` replaces if it is given."""
        with self._writing() as database:
            if new:
                database.execute("REPLACE INTO settings VALUES (?, ?)", (name, new))
            found = database.execute("SELECT value FROM settings WHERE name = ?", (name,)).fetchone()
        return found[0] if found else None

    def tokens(self, student_ids: Iterable[str], revoked: Iterable[str] = ()) -> dict[str, str]:
        """Everyone's token. A student with none, or whose token is revoked, gets a new one."""
        with self._writing() as database:
            database.executemany("DELETE FROM links WHERE student_id = ?", [(who,) for who in revoked])
            fresh = [(who, secrets.token_hex(16)) for who in student_ids]
            database.executemany("INSERT OR IGNORE INTO links VALUES (?, ?)", fresh)
            return dict(database.execute("SELECT student_id, token FROM links"))

    def holder(self, token: str) -> str | None:
        """The student whose link has this token."""
        found = self._rows("SELECT student_id FROM links WHERE token = ?", (token,))
        return found[0][0] if found else None

    def draft(self, student_id: str) -> Saved:
        """The answers that a student last saved."""
        return self._use(lambda database: _saved(database, student_id))

    def drafts(self) -> list[Draft]:
        """Each student's saved answers, as they last stood while the student could still hand in."""
        rows = self._rows("SELECT * FROM open_drafts ORDER BY student_id", ())
        return [
            Draft(who, time and datetime.fromisoformat(time), json.loads(text)) for who, time, text in rows
        ]

    def rename(self, old_id: str, new_id: str) -> None:
        """Move a student's link, draft, checks and hand-ins to another id. They take the place of any that clash."""
        with self._writing() as database:
            for table in _BY_STUDENT:
                database.execute(
                    f"UPDATE OR REPLACE {table} SET student_id = ? WHERE student_id = ?", (new_id, old_id)
                )

    def save_draft(
        self, student_id: str, posted: Mapping[str, str], tab: Tab | None, time: datetime, *, is_open: bool
    ) -> Merge:
        """Merge posted answers into the saved ones, in one transaction. `is_open` says that they could be handed in."""

        def save(database: sqlite3.Connection) -> Merge:
            old = _saved(database, student_id)
            merged = merge(old, posted, tab)
            if merged.saved.revision > old.revision:
                answers, changes = json.dumps(merged.saved.answers), json.dumps(merged.saved.changes)
                row = (student_id, time.astimezone(UTC).isoformat(), changes)
                database.execute("REPLACE INTO drafts VALUES (?, ?)", (student_id, answers))
                database.execute("REPLACE INTO draft_changes VALUES (?, ?, ?)", row)
            if is_open:
                database.execute(
                    "REPLACE INTO open_drafts SELECT student_id, time, answers "
                    "FROM drafts LEFT JOIN draft_changes USING (student_id) WHERE student_id = ?",
                    (student_id,),
                )
            return merged

        return self._use(save, writes=True)

    def checked(self, student_id: str) -> dict[str, set[str]]:
        """The values that have been checked, by item."""
        return self._use(lambda database: _checked(database, student_id))

    def spend_checks(self, student_id: str, values: Mapping[str, str], limit: int) -> dict[str, set[str]]:
        """Spend one check for each new value, while its item has any left, and return all the values now checked.

        Counting and spending are one transaction.
        """

        def spend(database: sqlite3.Connection) -> dict[str, set[str]]:
            used = _checked(database, student_id)
            allowed = [
                (student_id, item, value) for item, value in values.items() if len(used.get(item, ())) < limit
            ]
            database.executemany("INSERT OR IGNORE INTO checks VALUES (?, ?, ?)", allowed)
            return _checked(database, student_id)

        return self._use(spend, writes=True)

    def hand_in(self, student_id: str, answers: Mapping[str, str], time: datetime) -> None:
        """Keep a hand-in."""
        row = (student_id, time.astimezone(UTC).isoformat(), json.dumps(answers))
        query = "INSERT INTO hand_ins (student_id, time, answers) VALUES (?, ?, ?)"
        self._use(lambda database: database.execute(query, row), writes=True)

    def receipts(self, student_id: str | None = None) -> list[Receipt]:
        """The hand-ins of one student or of all, oldest first."""
        where, who = ("WHERE student_id = ?", (student_id,)) if student_id else ("", ())
        query = f"SELECT number, student_id, time, answers FROM hand_ins {where} ORDER BY number"
        return [
            Receipt(number, who, datetime.fromisoformat(time), json.loads(text))
            for number, who, time, text in self._rows(query, who)
        ]


def _saved(database: sqlite3.Connection, student_id: str) -> Saved:
    query = (
        "SELECT answers, changes FROM drafts LEFT JOIN draft_changes USING (student_id) WHERE student_id = ?"
    )
    answers, changes = database.execute(query, (student_id,)).fetchone() or ("{}", None)
    return Saved(
        json.loads(answers), {item: Change(*last) for item, last in json.loads(changes or "{}").items()}
    )


def _checked(database: sqlite3.Connection, student_id: str) -> dict[str, set[str]]:
    values: dict[str, set[str]] = {}
    for item, value in database.execute("SELECT item, value FROM checks WHERE student_id = ?", (student_id,)):
        values.setdefault(item, set()).add(value)
    return values
