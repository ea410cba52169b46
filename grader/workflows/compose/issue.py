"""From a draft to sheets: its class list, issuing it, printing it again, and new numbers for a resit."""

import time
from collections.abc import Collection, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.record import Record
from grader.course.students import Directory, Student
from grader.files.writing import csv_bytes, write_files
from grader.files.yaml_edit import with_data
from grader.lms.roster import read_roster, read_roster_with_notes
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.render.logo import redrawn_logo
from grader.storage.record import open_record
from grader.workflows.compose.draft import Draft, copied_logo
from grader.workflows.course_folder import OWN_PROBLEMS, CourseFolder, Place
from grader.workflows.generate import generate
from grader.workflows.grade import catch_up
from grader.workflows.progress import Track, silently
from grader.workflows.sheets import FILE_NAMES
from grader.workflows.uploads import safe_path

_EARLIER_ROSTERS = "earlier-rosters"
_RESIT = Message("resit-title", "{title} (resit)")
_NEEDS_ID = Message("needs-id", "Give the student's id.")
_ID_TAKEN = Message("id-taken", "The id {id} is already that of {name}.")
_ALREADY_SET = Message("resit-exists", '"{name}" already has a sheet for this student.')


def keep_roster(place: Place, name: str, data: bytes) -> None:
    """Make a file the assignment's class list, if it can be read as one. The list before it is put aside."""
    with TemporaryDirectory() as scratch:
        (copy := Path(scratch, safe_path(name).name)).write_bytes(data)
        read_roster_with_notes(copy)
    earlier = list(place.root.glob("roster.*"))
    aside = {
        place.root / _EARLIER_ROSTERS / f"{time.time_ns()}-{old.name}": old.read_bytes() for old in earlier
    }
    write_files(aside | {place.root / f"roster{copy.suffix.lower() or '.csv'}": data}, dropping=earlier)


def own_class_list(course: CourseFolder, place: Place) -> Path | None:
    """The assignment's class list. A draft that was following the course's newest now keeps a copy of it."""
    if not place.roster_file and (newest := course.class_list(place)):
        write_files({place.root / newest.name: newest.read_bytes()})
    return place.roster_file and course.inside(place.roster_file)


def add_student(course: CourseFolder, place: Place, student_id: str, name: str, email: str) -> None:
    """Put one student on the class list, after all who are on it or have a sheet."""
    students = dict(open_record(place.folder).students) if place.is_issued else {}
    if listed := course.class_list(place):
        students |= {one.id: one for one in read_roster(listed)}
    if not student_id:
        raise GraderError(_NEEDS_ID)
    if taken := Directory(students.values()).find(student_id):
        raise GraderError(_ID_TAKEN.fill(id=student_id, name=taken.name or taken.id))
    keep_roster(place, "roster.csv", _roster_of([*students.values(), Student(student_id, name, email)]))


def keep_logo(place: Place, name: str, data: bytes) -> str:
    """Save a picture beside the assignment's file, if it can head a sheet, and return its name there."""
    redrawn_logo(data)
    own_name = f"logo{safe_path(name).suffix.lower()}"
    write_files({place.root / own_name: data})
    return own_name


def issue(
    place: Place, roster: Path | None, track: Track = silently, *, on_paper: bool = False
) -> list[Message]:
    """Issue the assignment to a class list. With none, bring what was issued in line with the file. Returns notes."""
    folder, formats = place.folder, list(FILE_NAMES)
    with TemporaryDirectory() as scratch:
        if place.is_issued:
            record = open_record(folder)
            own = folder.student(next(iter(record.students)))
            formats = [kind for kind in formats if (own / FILE_NAMES[kind]).exists()] or formats
            if not roster:
                (roster := Path(scratch, "roster.csv")).write_bytes(_roster_of(record.students.values()))
        assert roster
        if on_paper:
            formats.append("paper")
        notes = generate(place.assignment_file, roster, folder.root, None, formats, track).notes
    if folder.last_run.exists():
        catch_up(folder, track)
    return [note for note in notes if note.code != "new-settings"]


def draft_resit(course: CourseFolder, place: Place, record: Record, student_ids: Collection[str]) -> Place:
    """Add students to the assignment's resit, which is started if it has none. It has new numbers once it is issued."""
    resits = course.settings().resits
    resit = next((other for other in course.places() if resits.get(other.name) == place.name), None)
    students = (
        {student.id: student for student in read_roster(resit.roster_file)}
        if resit and resit.roster_file
        else {}
    )
    if resit and resit.is_issued and set(student_ids) <= open_record(resit.folder).students.keys():
        raise GraderError(_ALREADY_SET.fill(name=resit.name))
    if not resit:
        resit = _start_resit(course, place, record)
    students |= {who: record.students[who] for who in student_ids}
    write_files(
        {resit.root / "roster.csv": _roster_of(students.values())}, dropping=resit.root.glob("roster.*")
    )
    return resit


def _start_resit(course: CourseFolder, place: Place, record: Record) -> Place:
    """The same problems, with no dates. One that is corrected or the instructor's own is copied as it was marked."""
    title = _RESIT.fill(title=record.assignment.title).say(record.assignment.language)
    resit, files = course.new_place(title), {}
    dropped = ("due", "date", "late", "solutions", "banks", "logo")
    data = {key: value for key, value in record.source.data.items() if key not in dropped}
    entries = list(data["problems"])
    corrected = {definition["id"] for definition in record.superseded}
    for position, problem in enumerate(record.problems):
        if problem.id in corrected or record.own_folders:
            files[resit.root / OWN_PROBLEMS / f"{problem.id}.yaml"] = with_data(
                "", problem.source.data
            ).encode()
            points = record.assignment.problems[position].points
            entries[position] = {"id": problem.id, "points": f"{points:g}"} if points else problem.id
    data |= {"id": resit.name, "title": title, "problems": entries} | (
        {"banks": [OWN_PROBLEMS]} if files else {}
    )
    if logo := copied_logo(course, place, record.source.data, resit):
        data["logo"] = next(iter(logo)).name
    write_files(files | logo)
    Draft(course, resit, data).save()
    course.change_settings({"resits": {resit.name: place.name}})
    return resit


def _roster_of(students: Iterable[Student]) -> bytes:
    aliases = ("username", "id_number")
    rows = [
        (one.id, one.name, one.email, *(one.aliases.get(kind, "") for kind in aliases)) for one in students
    ]
    return csv_bytes([("student_id", "name", "email", *aliases), *rows])
