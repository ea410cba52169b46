"""The gettext catalogue of each language, read from its .po file."""

import gettext
import io
import os
import struct
import zlib
from contextlib import suppress
from functools import cache

from grader.messages.language import CATALOGUES, SOURCE_LANGUAGE, Language, languages


@cache
def catalogue(language: Language) -> gettext.NullTranslations:
    """A language's translations. English, and a language with no catalogue, get the source texts.

    Compiling takes longer than a quick command does, so the result is kept in `__pycache__` under the checksum
    of its source. It can therefore never be out of date, and a translator has no build step.
    """
    if language == SOURCE_LANGUAGE or language not in languages():
        return gettext.NullTranslations()
    source = (CATALOGUES / f"{language}.po").read_bytes()
    kept = CATALOGUES / "__pycache__" / f"{language}.{zlib.crc32(source):08x}.mo"
    with suppress(OSError, struct.error, ValueError):
        return gettext.GNUTranslations(io.BytesIO(kept.read_bytes()))
    compiled = _compile(source)
    with suppress(OSError):
        kept.parent.mkdir(exist_ok=True)
        draft = kept.with_suffix(f".{os.getpid()}")
        draft.write_bytes(compiled)
        draft.replace(kept)
    return gettext.GNUTranslations(io.BytesIO(compiled))


def _compile(source: bytes) -> bytes:
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    write_mo(compiled, read_po(io.BytesIO(source)))
    return compiled.getvalue()
