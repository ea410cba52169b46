"""First steps: files to edit, and a sample class that is really graded."""

from pathlib import Path

from grader.files.writing import write_files
from grader.messages.errors import GraderError
from grader.shipped_files import shipped
from grader.workflows.generate import generate
from grader.workflows.grade import Graded, grade
from grader.workflows.progress import Track, silently

SAMPLES = Path(__file__).parent / "samples"
DEMO_SEED = "demo"


def init(directory: Path, topic: str | None = None) -> list[Path]:
    files = {directory / name: (SAMPLES / name).read_bytes() for name in ("assignment.yaml", "roster.csv")}
    if topic is not None:
        files[directory / "assignment.yaml"] = _assignment_on(topic).encode()
    for path in files:
        if path.exists():
            raise GraderError(f"{path}: already exists, and was left alone. Choose another folder.")
    write_files(files)
    return list(files)


def _assignment_on(topic: str) -> str:
    """The topic's own title and problems, between the comments of the usual sample."""
    usual = (SAMPLES / "assignment.yaml").read_text("utf-8")
    ready = {path.stem: path for path in (SAMPLES / "topics").glob("*.yaml")}
    if topic.lower() == "exam":
        return usual
    if topic.lower() not in ready:
        raise GraderError(f'There is no topic "{topic}". There are: {", ".join(sorted([*ready, "exam"]))}.')
    first, *settings = (part for part in usual.split("\n\n") if part.startswith("#"))
    return "\n\n".join([first, ready[topic.lower()].read_text("utf-8").strip(), *settings])


def demo(directory: Path, track: Track = silently) -> Graded:
    """The inputs are copied into the folder too, so that a new user can look at them."""
    files = {directory / "assignment.yaml": (SAMPLES / "demo.yaml").read_bytes()}
    files[directory / "roster.csv"] = (SAMPLES / "demo-roster.csv").read_bytes()
    files |= {
        directory / "submissions" / path.name: path.read_bytes() for path in shipped("submissions").iterdir()
    }
    for path, data in files.items():
        if path.exists() and path.read_bytes() != data:
            raise GraderError(f"{path}: is not the demo's own, and was left alone. Choose another folder.")
    write_files(files, durable=False)
    generate(directory / "assignment.yaml", directory / "roster.csv", directory, DEMO_SEED, track=track)
    return grade(directory, [directory / "submissions"], track=track)
