"""Start a problem of one's own."""

from collections.abc import Callable
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from grader.bank.catalogue import problem_files
from grader.bank.schema import Code
from grader.files.writing import safe_name, write_files
from grader.messages.errors import GraderError
from grader.messages.language import reader_language
from grader.messages.message import Message
from grader.workflows.author_schema import schema_text
from grader.workflows.sample_words import sample_text

_SAMPLE_ID = "my-problem"


def new_problem(name: str, folder: Path, text: Callable[[], str] | None = None) -> tuple[Path, list[Message]]:
    """Write a problem, by default the sample, and the schema that its first line names. Returns its file, and any notes.

    `text` is called only once the id and the place are known to be free.
    """
    check_id(name)
    path, schema = folder / f"{name}.yaml", folder / "problem.schema.json"
    for taken in path, path.with_suffix(".yml"):
        if taken.exists() or taken.is_symlink():
            raise GraderError(
                Message(
                    "already-exists",
                    "{path}: already exists, and was left alone. Choose another id.",
                    path=taken,
                )
            )
    written = text() if text else sample_text("problem.yaml", reader_language()).replace(_SAMPLE_ID, name)
    files = {path: written.encode()}
    notes, current = [], schema_text("problem").encode()
    if not schema.exists() and not schema.is_symlink():
        files[schema] = current
    elif not schema.is_file() or schema.read_bytes() != current:
        notes.append(
            Message(
                "other-schema",
                '{schema} is not this version\'s, and was left alone. "grader bank schema" prints that.',
                schema=schema,
            )
        )
    if name in problem_files():
        notes.append(
            Message(
                "shadows-the-bank",
                '"{name}" is also in the bank. An assignment that names your folder will use yours.',
                name=name,
            )
        )
    write_files(files)
    return path, notes


def check_id(name: str) -> None:
    """Raise GraderError unless this can be the id of a problem, and so the name of its file."""
    try:
        TypeAdapter(Code).validate_python(name)
    except ValidationError:
        raise GraderError(
            Message(
                "invalid-id",
                '"{name}" cannot be an id. Use small letters, digits and hyphens, as in {example}.',
                name=name,
                example=_SAMPLE_ID,
            )
        ) from None
    if safe_name(name) != name:
        raise GraderError(
            Message(
                "invalid-id",
                '"{name}" cannot be the name of a file on every system. Choose another id.',
                name=name,
            )
        )
