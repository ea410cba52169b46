"""Which languages there are, and which one the person at the terminal reads."""

import os
import re
import sys
from functools import cache
from pathlib import Path

Language = str  # a code such as "es"

SOURCE_LANGUAGE = "en"
CATALOGUES = Path(__file__).parent / "catalogues"
# Those in which a problem's own text is written. In any other, it is shown in English.
WORDING_LANGUAGES = ("en", "es")

_SYSTEM_SETTINGS = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


@cache
def languages() -> tuple[Language, ...]:
    """English, and every language that has a catalogue."""
    return (SOURCE_LANGUAGE, *sorted(path.stem for path in CATALOGUES.glob("*.po")))


def reader_language() -> Language:
    """The language of the terminal: that of GRADER_LANGUAGE, else the system's, else English."""
    for setting in (os.environ.get("GRADER_LANGUAGE", ""), *_system_setting().split(":")):
        if (code := re.split(r"[-_.@]", setting.strip().lower())[0]) in languages():
            return code
    return SOURCE_LANGUAGE


def _system_setting() -> str:
    """Such as `es_ES.UTF-8`, or `ca:es` for a list of preferences."""
    for name in _SYSTEM_SETTINGS:
        if setting := os.environ.get(name):
            return setting
    if sys.platform == "win32":
        import ctypes
        import locale

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""
