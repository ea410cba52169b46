"""Why a file cannot be read, and the limits past which we do not try."""

from grader.messages.language import Phrase

MB = 1024 * 1024
MAX_FILE_BYTES = 20 * MB
MAX_ROWS = 300_000
MAX_COLUMNS = 2_000
MAX_CELLS = 2_000_000
MAX_ANSWERS = 300_000

_TOO_LARGE = Phrase(
    "The file is too large: it has more than {limit} {what}. Keep only what is needed, or split it.",
    "El archivo es demasiado grande: tiene más de {limit} {what}. Deja solo lo necesario o divídelo.",
)
_MEASURES = {
    "MB": Phrase("MB", "MB"),
    "unpacked": Phrase("MB once unpacked", "MB una vez descomprimido"),
    "rows": Phrase("rows", "filas"),
    "columns": Phrase("columns", "columnas"),
    "cells": Phrase("cells", "celdas"),
    "answers": Phrase("answers", "respuestas"),
    "files": Phrase("files", "archivos"),
    "levels": Phrase("levels of nesting", "niveles de anidamiento"),
}
_DAMAGED = Phrase(
    "The file is damaged or incomplete. Save or download it again.",
    "El archivo está dañado o incompleto. Guárdalo o descárgalo de nuevo.",
)
_ENCRYPTED = Phrase(
    "The file is protected by a password. Save it again without one.",
    "El archivo está protegido con contraseña. Guárdalo de nuevo sin ella.",
)
_EMPTY = Phrase(
    "The file is empty. Check that it was saved before it was sent.",
    "El archivo está vacío. Comprueba que se guardó antes de enviarlo.",
)


class FileError(Exception):
    """A file that cannot be read. The message gives place, cause and fix; the caller adds the file's name."""

    def __init__(self, code: str, message: Phrase) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message.en


def too_large(limit: int, measure: str) -> FileError:
    return FileError("too-large", _TOO_LARGE.fill(limit=limit, what=_MEASURES[measure]))


def check_limit(count: int, limit: int, measure: str) -> None:
    if count > limit:
        raise too_large(limit // MB if measure in ("MB", "unpacked") else limit, measure)


def damaged() -> FileError:
    return FileError("damaged", _DAMAGED)


def encrypted() -> FileError:
    return FileError("encrypted", _ENCRYPTED)


def empty() -> FileError:
    return FileError("empty", _EMPTY)
