"""Who sent a file and when, by what the metadata of Gradescope's export says about its folder."""

import re
from collections.abc import Collection

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside, identify, time_in
from grader.lms.gradescope.metadata import METADATA_FILES, Listing, listing_of

_SUBMISSION = re.compile(r"submission_(\d+)|(\d+)\.pdf")
_EXPORT = re.compile(r"assignment_\d+_export")


class GradescopeNames(FileNames):
    """`submission_4812/` holds a student's files. One who sent a PDF has `4812.pdf` instead."""

    sign = re.compile(r"submission_|\d\.pdf$")
    gives_time = True

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        match = _SUBMISSION.fullmatch(part.name)
        if not match:
            return None
        if listing := listing_of(match[1] or match[2], part.above, read_beside):
            return Naming(_sender(listing, directory), len(part.name))
        unlisted = Sender(None, part.name, system="gradescope")
        return Naming(unlisted, len(part.name)) if _EXPORT.match(part.parent) else None

    def is_own(self, part: PathPart, all_paths: Collection[str] | None) -> bool:
        if part.name not in METADATA_FILES or part.below:
            return False
        if all_paths is None:
            return True
        return any(_SUBMISSION.fullmatch(path.partition("/")[0]) for path in part.neighbours(all_paths))


def _sender(listing: Listing, directory: Directory) -> Sender:
    time = time_in(listing.time)
    label = ", ".join(f"{person.name} ({person.email or person.id})" for person in listing.people)
    if len(listing.people) > 1:
        return Sender(None, label, time, system="gradescope")
    (person,) = listing.people
    ids, namesakes = identify(directory, person.name, (person.id, person.email))
    return Sender(directory.only(ids), label, time, system="gradescope", namesakes=namesakes)
