"""The zips that hand a file to each student, named so that the LMS knows whose it is."""

import io
import re
import unicodedata
import zipfile
from collections.abc import Mapping

_LEFT_OUT = re.compile(r"""[&<>"`|':\\/*?\x00-\x1f\x7f]""")
_LONGEST_NAME = 60


def moodle_entry(student_name: str, participant: str, file_name: str) -> str:
    """Moodle splits the entry at underscores, and passes over one that starts with a dot or a tilde."""
    name = _LEFT_OUT.sub("", unicodedata.normalize("NFC", student_name)).replace("_", " ").lstrip(". ~")
    return f"{name[:_LONGEST_NAME].strip() or 'Participant'}_{participant}_assignsubmission_file_{file_name}"


def canvas_entry(attachment: str, file_name: str) -> str:
    """`attachment` ends in the user id and the attachment id, which must be the first two pieces of digits."""
    *name, user, number = _LEFT_OUT.sub("", attachment).lstrip(".").split("_")
    return "_".join([*(piece for piece in name if not piece.isdigit()), user, number, file_name])


def zip_bytes(files: Mapping[str, bytes]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()
