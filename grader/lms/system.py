"""The description of one learning system."""

from typing import NamedTuple

from grader.lms.class_list import ClassList
from grader.lms.file_names import FileNames
from grader.lms.file_zip import FileZip
from grader.lms.gradebook import Gradebook


class System(NamedTuple):
    """How a system lists people, takes grades back, hands files to students and names their work."""

    name: str
    class_list: ClassList
    gradebooks: tuple[Gradebook, ...] = ()
    file_zip: FileZip | None = None
    file_names: FileNames | None = None
