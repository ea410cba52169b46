"""First steps: files to edit, and a sample class that is really graded."""

import re
from pathlib import Path

from grader.bank.syllabus import in_teaching_order, total_minutes
from grader.course.assignment import Assignment
from grader.files.writing import write_files
from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, located
from grader.shipped_files import shipped
from grader.workflows.find_problems import load_problems
from grader.workflows.generate import generate
from grader.workflows.grade import grade
from grader.workflows.progress import Track, silently
from grader.workflows.publish import Graded
from grader.workflows.sample_words import SAMPLES, sample_text

DEMO_SEED = "demo"

_USUAL_TOPIC = "exam"
_EXISTS = Message("already-exists", "already exists, and was left alone. Choose another folder.")
_NOT_THE_DEMOS = Message(
    "already-exists", "is not the demo's own, and was left alone. Choose another folder."
)
_TIME_AS_WRITTEN = Message("sample", "As written here, these take a student about {minutes} minutes in all.")
_NO_TOPIC = Message("unknown-topic", 'There is no topic "{topic}". There are: {topics}.')


def init(directory: Path, topic: str | None, language: Language) -> list[Path]:
    """Write an assignment in this language and a roster, and return their paths. Nothing is overwritten."""
    assignment = _with_its_time(assignment_on(_USUAL_TOPIC if topic is None else topic, language), language)
    files = {
        directory / "assignment.yaml": re.sub(
            r"(?m)^language: \w+", f"language: {language}", assignment
        ).encode(),
        directory / "roster.csv": (SAMPLES / "roster.csv").read_bytes(),
    }
    for path in files:
        if path.exists():
            raise GraderError(located(path, _EXISTS))
    write_files(files)
    return list(files)


def assignment_on(topic: str, language: Language) -> str:
    """The topic's own title and problems, between the comments of the usual sample."""
    usual = sample_text("assignment.yaml", language)
    ready = [path.stem for path in (SAMPLES / "topics").glob("*.yaml")]
    if topic.lower() == _USUAL_TOPIC:
        return usual
    if topic.lower() not in ready:
        raise GraderError(_NO_TOPIC.fill(topic=topic, topics=", ".join(sorted([*ready, _USUAL_TOPIC]))))
    first, *settings = (part for part in usual.split("\n\n") if part.startswith("#"))
    return "\n\n".join([first, sample_text(f"topics/{topic.lower()}.yaml", language).strip(), *settings])


def _with_its_time(text: str, language: Language) -> str:
    """An assignment file, with a comment under its problems on how long they take."""
    source = parse_yaml(text, "assignment.yaml")
    minutes = total_minutes(load_problems(source, source.validate(Assignment), []))
    comment = f"# {_TIME_AS_WRITTEN.fill(minutes=minutes).say(language)}\n"
    return re.sub(r"(?m)^problems:.*\n(?: .*\n)+", lambda problems: problems[0] + comment, text)


def ready_made(language: Language) -> dict[str, str]:
    """The title of each ready-made assignment, by its topic."""
    topics = [*in_teaching_order(path.stem for path in (SAMPLES / "topics").glob("*.yaml")), _USUAL_TOPIC]
    return {topic: parse_yaml(assignment_on(topic, language), topic).data["title"] for topic in topics}


def sample_class(directory: Path, track: Track = silently) -> None:
    """The demo, for a caller that reads the folder afterwards."""
    demo(directory, track)


def demo(directory: Path, track: Track = silently) -> Graded:
    """Issue and grade the sample class. Its inputs are copied in too, so that a new user can look at them."""
    files = {directory / "assignment.yaml": (SAMPLES / "demo.yaml").read_bytes()}
    files[directory / "roster.csv"] = (SAMPLES / "demo-roster.csv").read_bytes()
    files |= {
        directory / "submissions" / path.name: path.read_bytes() for path in shipped("submissions").iterdir()
    }
    for path, data in files.items():
        if path.exists() and path.read_bytes() != data:
            raise GraderError(located(path, _NOT_THE_DEMOS))
    write_files(files, durable=False)
    generate(directory / "assignment.yaml", directory / "roster.csv", directory, DEMO_SEED, track=track)
    return grade(directory, [directory / "submissions"], track=track)
