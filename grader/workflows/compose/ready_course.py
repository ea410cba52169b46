"""The ready-made course: a draft for each week, and the weights of the gradebook."""

from pathlib import Path
from typing import Any

from grader.files.writing import write_files
from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError
from grader.messages.language import Language, languages
from grader.messages.message import Message, located
from grader.workflows.compose.draft import draft_files
from grader.workflows.course_folder import CourseFolder, Place
from grader.workflows.sample_words import SAMPLES, sample_text

_FOLDER = Message("week-folder", "week-{number}")
_TITLE = Message("week-title", "Week {number}. {title}")
_EXISTS = Message("already-exists", "already exists, and was left alone. Choose another folder.")


def weeks(language: Language) -> list[dict[str, Any]]:
    """The id, title and problems of each week."""
    written = parse_yaml(sample_text("weeks.yaml", language), "weeks.yaml").data["weeks"]
    return [
        {
            "id": _FOLDER.fill(number=f"{number:02}").say(language),
            "title": _TITLE.fill(number=number, title=week["title"]).say(language),
            "problems": week["problems"],
        }
        for number, week in enumerate(written, 1)
    ]


def has_weeks(course: CourseFolder) -> bool:
    """Whether the ready-made course has been started here, in any language."""
    return any(any(course.root.glob(_FOLDER.fill(number="[0-9][0-9]").say(code))) for code in languages())


def start_course(course: CourseFolder, language: Language) -> list[Place]:
    """Add a draft for each week, with the course's heading and an equal weight. Nothing is overwritten."""
    planned = {Place(course.root / week["id"]): week for week in weeks(language)}
    for place in planned:
        if place.root.exists() or place.root.is_symlink():
            raise GraderError(located(place.root, _EXISTS))
    settings, names = course.settings(), [place.name for place in planned]
    text = sample_text("assignment.yaml", language).replace("--roster roster.csv", "--roster ../roster.csv")
    usual = parse_yaml(text, "assignment.yaml").data
    sample = sample_text("course.yaml", language)
    own = parse_yaml(sample, "course.yaml").data
    files: dict[Path, bytes] = {}
    for place, week in planned.items():
        data = usual | week | {"language": language, "course": settings.name or own["name"]}
        files |= draft_files(course, place, text, data)
    if course.settings_file.exists():
        write_files(files)
        course.change_settings({"weights": {name: "1" for name in names if name not in settings.weights}})
    else:
        lines = "".join(f"\n  {name}: 1" for name in names)
        write_files(files | {course.settings_file: sample.replace(" {}", lines).encode()})
    return list(planned)


def init_course(directory: Path, language: Language) -> tuple[list[Place], Path]:
    """Write the ready-made course, and a roster for all its weeks unless the folder has one. Returns both."""
    directory.mkdir(parents=True, exist_ok=True)
    places = start_course(CourseFolder(directory), language)
    roster = directory / "roster.csv"
    if not roster.exists() and not roster.is_symlink():
        write_files({roster: (SAMPLES / "roster.csv").read_bytes()})
    return places, roster
