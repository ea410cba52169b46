"""Opening zips, and the workbooks that are zips, within limits."""

import struct
import zipfile
import zlib
from typing import BinaryIO

from grader.files.file_errors import BYTES, FILES, MB, FileError, check_limit, damaged, encrypted
from grader.messages.message import Message

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
MAX_ENTRIES = 100_000
_MAX_INDEX_BYTES = 16 * MB
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, ValueError, RuntimeError)
_COMPRESSION = Message(
    "other-archive",
    "The zip uses an unusual kind of compression. Unpack it, or zip it again with the usual settings.",
)


def open_zip(stream: BinaryIO) -> zipfile.ZipFile:
    """The archive in a stream. Raises FileError if it is damaged or has too many entries."""
    try:
        _check_index(stream)
        archive = zipfile.ZipFile(stream)
    except (*_ZIP_ERRORS, OverflowError):
        raise damaged() from None
    check_limit(len(archive.infolist()), MAX_ENTRIES, FILES)
    return archive


def _check_index(stream: BinaryIO) -> None:
    """Read the size of the index from the end record, because zipfile loads all of it before we can ask."""
    stream.seek(max(0, stream.seek(0, 2) - 66_000))
    tail = stream.read()
    end = tail.rfind(b"PK\x05\x06")
    if end < 0:
        raise damaged()
    if tail[end - 76 : end - 72] == b"PK\x06\x06":
        entries, size = struct.unpack_from("<QQ", tail, end - 44)
    else:
        entries, size = struct.unpack_from("<HI", tail, end + 10)
    check_limit(entries, MAX_ENTRIES, FILES)
    check_limit(size, _MAX_INDEX_BYTES, BYTES)


def read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, most: int) -> bytes:
    """Up to `most` bytes of an entry, whatever size it claims to have."""
    if entry.flag_bits & 1:
        raise encrypted()
    # zipfile unpacks bzip2 and LZMA without a bound on memory.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FileError(_COMPRESSION)
    try:
        with archive.open(entry) as stream:
            return stream.read(min(most, entry.file_size + 1))
    except (*_ZIP_ERRORS, OverflowError):
        raise damaged() from None


def is_document(archive: zipfile.ZipFile) -> bool:
    """Whether the zip is really an Office, LibreOffice or iWork file."""
    return not {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}.isdisjoint(archive.namelist())
