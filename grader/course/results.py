"""`Results`: what assessing a class gives, and all that reports, feedback and exports read."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from grader.course.assignment import Scale
from grader.course.attribution import FileUse
from grader.course.paper.handwriting import Handwriting
from grader.course.record import Line
from grader.course.review import Review
from grader.course.students import Student
from grader.marking.marks import Mark

Status = Literal["graded", "missing", "review"]


@dataclass(slots=True)
class Marked:
    """One item of one student's sheet, with its mark and the points that it finally earns."""

    line: Line
    mark: Mark
    points: float
    max_points: float
    note: str = ""
    """The instructor's note on an override."""
    handwriting: Handwriting | None = None


@dataclass
class Result:
    """One student's marks."""

    student: Student
    max_score: float
    status: Status = "missing"
    marked: list[Marked] = field(default_factory=list)
    """Empty for a student with nothing to mark."""
    problem_scores: list[float] = field(default_factory=list)
    time: datetime | None = None
    late_share: float = 0.0

    @property
    def late_penalty(self) -> float:
        """The points lost for lateness."""
        return round(sum(self.problem_scores) * self.late_share, 9)

    @property
    def score(self) -> float:
        """The points earned, after any late penalty."""
        return round(sum(self.problem_scores) * (1 - self.late_share), 9)

    def grade(self, scale: Scale) -> float:
        """The score on the assignment's scale."""
        return scale.grade(self.score, self.max_score)


@dataclass(frozen=True)
class Results:
    """The marks of a class, what a person has yet to settle, and what became of each submission."""

    students: list[Result]
    reviews: list[Review]
    uses: list[FileUse]
    all_blank: list[str]
    """The students who handed in, but answered nothing."""
    bases: dict[str, str]
    """For each decision on one student's mark, by its id: the answer that it was made about."""
