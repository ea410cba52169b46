"""Bytes to text, and text to the form in which names are compared."""

import codecs
import re
import unicodedata
from contextlib import suppress

from grader.files.file_errors import BYTES, MAX_FILE_BYTES, MAX_ROWS, FileError, check_limit, damaged
from grader.messages.message import Message

_NOT_ANSWERS = Message(
    "not-answers", "This is {what}, which cannot be read as a table. Use a CSV, Excel or JSON file."
)
DOCUMENT = Message("document", "a document or another kind of file")
_SIGNATURES = (
    (re.compile(rb"\s*%PDF-"), Message("a-pdf", "a PDF")),
    (
        re.compile(rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\x00|MM\x00\*|RIFF|\x00...ftyp|<svg", re.DOTALL),
        Message("a-photo", "a photo or a recording"),
    ),
    (re.compile(rb"\{\\rtf|%!PS"), DOCUMENT),
)
_OTHER_ARCHIVES = (b"Rar!\x1a", b"7z\xbc\xaf", b"\x1f\x8b", b"\xfd7zXZ")
_NOT_ZIP = Message(
    "other-archive", "This archive (RAR, 7z or similar) cannot be opened. Unpack it, or use a zip."
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a]")
_UTF8_PAIR = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2[\x80\x88][\x80-\xbf]")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_ODD_IN_CP1252 = re.compile(r"[‡Ž‚ƒ„†ˆ‰‹œ¤¥¢\ufffd]|[a-z][–—¡][a-z]{2}|[a-z]{2}’a\b")
_UNLIKE_SPANISH = re.compile(r"[^\x00-\x7fáéíóúüñçàèòïöäãõÁÉÍÓÚÜÑÇ¿¡°ºª²³·±µπ√]")
_UNLIKE_A_WESTERN_NAME = re.compile(
    r"[^\x00-\x7fáéíóúüñçàèòïöäãõâêôßÁÉÍÓÚÜÑÇÀÒÏÖÄÃÕºª·’´]|[^\x00-\x7f]{4}|\b[^\x00-\x7f]{2,}\b"
)
_UTF8_AS_CP1252 = re.compile("[Â-ÅÎ-ÑØÙä-é][\x80-\xb3\xb5\xb6\xb8-\xbf‚„…†‡ˆ‰‹˜™›€Ÿ]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_ACCENTS = re.compile("[\u0300-\u036f]")


def not_answers(what: Message) -> FileError:
    """The error for a file of a kind that holds no table."""
    return FileError(_NOT_ANSWERS.fill(what=what))


def refuse_foreign(start: bytes) -> None:
    """Raise when a file's first bytes show a photo, a PDF or an archive other than zip."""
    for signature, what in _SIGNATURES:
        if signature.match(start):
            raise not_answers(what)
    if start.startswith(_OTHER_ARCHIVES):
        raise FileError(_NOT_ZIP)


def decode(data: bytes) -> str:
    """The text of a file: by its byte-order mark, else UTF-16, strict UTF-8 or cp1252."""
    refuse_foreign(data[:64])
    check_limit(len(data), MAX_FILE_BYTES, BYTES)
    wide = _wide_encoding(data)
    try:
        text = data.decode(wide) if wide else _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    except UnicodeDecodeError:
        raise damaged() from None
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if _CONTROL.search(text):
        if len(_CONTROL.findall(text[:2000])) * 50 > len(text[:2000]):
            raise not_answers(DOCUMENT)
        # Some exports end a cell with a NUL. Anywhere else it means that text has been lost.
        text = re.sub(r'\x00(?=[,;\t"\r\n])', "", text, count=MAX_ROWS)
        if _CONTROL.search(text):
            raise damaged()
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) * 4 > len(start) and min(even, odd) * 8 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_narrow(data: bytes) -> str:
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_legacy(data)
    if "Ã" in text or "Â" in text:
        # UTF-8 that Excel opened as cp1252 and saved again: "MuÃ±oz".
        with suppress(UnicodeError):
            return text.encode("cp1252").decode("utf-8")
    return text


def _decode_legacy(data: bytes) -> str:
    if _UTF8_PAIR.search(data):
        # A UTF-8 file to which an older editor added lines.
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    text = data.decode("cp1252", "replace")
    if _ODD_IN_CP1252.search(text, 0, 200_000):
        # Excel also offers "CSV (Macintosh)" and "CSV (MS-DOS)".
        for encoding in ("mac_roman", "cp850"):
            if not _UNLIKE_SPANISH.search(other := data.decode(encoding)):
                return other
    return text


def is_unicode(data: bytes) -> bool:
    """Whether a text's bytes show their own encoding. For any other, `decode` has to assume a western one."""
    try:
        data.decode(_wide_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        return False
    return True


def is_garbled(name: str, is_guessed: bool) -> bool:
    """Whether a name looks spoilt by a wrong encoding. `is_guessed` says that its file's had to be assumed."""
    if "?" in name or "\ufffd" in name or _UTF8_AS_CP1252.search(name):
        return True
    return is_guessed and bool(_UNLIKE_A_WESTERN_NAME.search(name))


def decode_name(raw: bytes) -> str:
    """An unmarked name in a zip: UTF-8 from a Mac, or DOS text. cp850 has cp437's letters, and Á Í Ó Ú."""
    dos = raw.decode("cp850")
    # "Íñ" in cp850 happens to be valid UTF-8.
    if _UNLIKE_SPANISH.search(dos):
        with suppress(UnicodeDecodeError):
            return raw.decode("utf-8")
    return dos


def tidy(text: str) -> str:
    """A name or an id without invisible characters, odd spaces, or the marks that keep it text in Excel."""
    if text.isascii():
        if not text or text.isalnum():
            return text
    else:
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = " ".join(text.split())
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text[1:] if re.match(r"'[-=+@\d]", text) else text


def fold(text: str) -> str:
    """The text in lower case, without accents."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", tidy(text))).casefold()


def squash(text: str) -> str:
    """The text's folded letters and digits: `Número de ID` gives `numerodeid`."""
    return re.sub(r"[\W_]+", "", fold(text))
