"""The tool while it is served: which assignment a launch is for, who it is, and the sessions that follow."""

import json
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from cryptography.fernet import Fernet, InvalidToken

from grader.lms.lti.launch import Launch, Launches
from grader.messages.errors import GraderError, failure_of
from grader.messages.excerpts import some
from grader.messages.message import Message, located
from grader.storage.batcher import Batcher
from grader.storage.folder import Folder
from grader.storage.lti_link import Account, Placement, load_link
from grader.storage.lti_tool import Tool, load_tool
from grader.workflows.live_marks import LiveMarks
from grader.workflows.lti.accounts import Sighting, admit, note_staff
from grader.workflows.lti.deliver import deliver
from grader.workflows.lti.setup import link_by_code
from grader.workflows.self_check import SelfCheck, Sitting
from grader.workflows.served_folder import Announce

SESSION_SECONDS = 24 * 3600
_SECONDS_BETWEEN_ROUNDS = 5
_TWO_FOLDERS = Message(
    "lti-two-folders",
    'This activity is linked to several assignments: {names}. Run "grader lti unlink" on the copy.',
)
_JOINED = Message("lti-joined", "New sheets, for students who opened the activity: {students}.")
_WAITING = Message(
    "lti-waiting", 'An account is waiting for you to say whose it is. See "grader lti status".'
)


class ServedAssignment:
    """One issued folder that launches lead to."""

    def __init__(self, folder: Folder, pages: SelfCheck, announce: Announce) -> None:
        self.folder, self.pages, self.marks = folder, pages, LiveMarks(folder)
        self._announce = announce
        # Students who come for the first time together share one new record.
        self._admit = Batcher(self._admit_all)

    def account(self, launch: Launch) -> Account:
        """The account of a student's launch. One that is new gets its sheet, unless there is a doubt."""
        known = load_link(self.folder).accounts.get(launch.person.account)
        if known and known.standing in ("staff", "no-sheet"):
            return known
        if known and known.student_id in self.pages.issue().record.students:
            return known
        return self._admit(Sighting(launch.person, launch.role))

    def _admit_all(self, sightings: Sequence[Sighting]) -> list[Account]:
        added, notes = admit(self.folder, sightings)
        accounts = load_link(self.folder).accounts
        found = [accounts[own.person.account] for own in sightings]
        if added:
            notes.append(_JOINED.fill(students=some(added)))
        if any(own.standing == "waiting" for own in found):
            notes.append(_WAITING)
        for note in notes:
            self._announce(located(self.folder.root, note))
        return found


class ServedTool:
    """The tool of one issued folder, or of a course with all its assignments. Changes take effect without a restart."""

    def __init__(self, directory: Path, path: Path, issued: SelfCheck | None, announce: Announce) -> None:
        self.path, self.launches = path, Launches()
        self._directory, self._announce = directory, announce
        self._tool, self._stamp = load_tool(path), path.stat().st_mtime_ns
        self._opening, self._stopped = threading.Lock(), threading.Event()
        self._open = {".": ServedAssignment(Folder(directory), issued, self.tell)} if issued else {}
        self._is_course = not issued
        self._told: set[Message] = set()

    @property
    def tool(self) -> Tool:
        """The keys and the platforms, as they were when their file could last be read."""
        try:
            if (stamp := self.path.stat().st_mtime_ns) != self._stamp:
                self._tool, self._stamp = load_tool(self.path), stamp
        except (GraderError, OSError) as error:
            self._tell_once(failure_of(error))
        return self._tool

    def tell(self, message: Message) -> None:
        """Say something at the server's terminal, which may have been closed."""
        with suppress(OSError, ValueError):
            self._announce(message)

    def _tell_once(self, message: Message) -> None:
        if message not in self._told:
            self._told.add(message)
            self.tell(message)

    def folders(self) -> list[Folder]:
        """The issued folders that have a link, or a code to make one."""
        patterns = ("*/", "*/issued/") if self._is_course else ("",)
        found = (path for start in patterns for path in self._directory.glob(f"{start}instructor/lti.json"))
        return [Folder(path.parents[1]) for path in sorted(found)]

    def assignment(self, placement: Placement) -> ServedAssignment | None:
        """The assignment that is linked to this very activity."""
        names, faults = [], []
        for folder in self.folders():
            try:
                linked = load_link(folder).placement
            except GraderError as error:
                faults.append(error)
                continue
            if linked and linked.identity == placement.identity:
                names.append(self._name(folder))
        if len(names) > 1:
            raise GraderError(_TWO_FOLDERS.fill(names=some(names)))
        if faults and not names:
            raise faults[0]
        return self._opened(names[0]) if names else None

    def link(self, code: str, launch: Launch) -> ServedAssignment:
        """Link an instructor's activity to the assignment that has this code."""
        folder = link_by_code(self.folders(), code, launch.placement)
        note_staff(folder, launch.person, launch.placement)
        # The folder may have been deleted and issued afresh since it was opened.
        if self._is_course and (old := self._open.pop(self._name(folder), None)):
            old.pages.issue().served.close()
        return self._opened(self._name(folder))

    def _name(self, folder: Folder) -> str:
        return folder.root.relative_to(self._directory).as_posix()

    def _opened(self, name: str) -> ServedAssignment:
        with self._opening:
            if name not in self._open:
                root = self._directory / name
                self._open[name] = ServedAssignment(Folder(root), SelfCheck(root, self._announce), self.tell)
            return self._open[name]

    def session(self, assignment: ServedAssignment, student_id: str, origins: Sequence[str]) -> str:
        """A token for a student's page. It seals their personal link, so it follows a corrected id and a revocation."""
        sealed = [self._name(assignment.folder), assignment.pages.token_of(student_id), list(origins)]
        return Fernet(self.tool.session_key).encrypt(json.dumps(sealed).encode()).decode().rstrip("=")

    def sitting(self, token: str) -> tuple[Sitting | None, list[str]]:
        """The sitting of a session that has not run out, and the sites that may frame it."""
        try:
            padded = (token + "=" * (-len(token) % 4)).encode()
            name, link, origins = json.loads(Fernet(self.tool.session_key).decrypt(padded, SESSION_SECONDS))
        except InvalidToken:
            return None, []
        if self._is_course and (
            name == "." or not (name in self._open or Folder(self._directory / name).lti.exists())
        ):
            return None, []
        return self._opened(name if self._is_course else ".").pages.sitting(link, token), origins

    def preparations(self) -> Iterator[Callable[[], object]]:
        """The next short job of each assignment that has been opened."""
        for assignment in list(self._open.values()):
            if job := next(assignment.pages.preparations(), None):
                yield job

    def start(self) -> None:
        """From now on, send the released marks that have not arrived, also those from before a restart."""
        threading.Thread(target=self._keep_delivering, name="lti-marks", daemon=True).start()

    def stop(self) -> None:
        """End the sending, and the assignments' helper processes."""
        self._stopped.set()
        for assignment in self._open.values():
            assignment.pages.issue().served.close()

    def deliver_now(self, folder: Folder, seconds: float) -> None:
        """Send a folder's marks, and wait so long for that to end."""
        sending = threading.Thread(target=partial(self._deliver, folder, at_once=True), daemon=True)
        sending.start()
        sending.join(seconds)

    def _keep_delivering(self) -> None:
        while True:
            for folder in self.folders():
                self._deliver(folder, at_once=False)
            if self._stopped.wait(_SECONDS_BETWEEN_ROUNDS):
                return

    def _deliver(self, folder: Folder, *, at_once: bool) -> None:
        try:
            deliver(folder, at_once=at_once, patience=60 if at_once else 0)
        except Exception as error:  # one folder's trouble must not end the sending for the others
            self._tell_once(failure_of(error))
