"""The errors that a user is meant to read. Each carries a Message."""

import errno

from grader.messages.message import Message, quoting

# The English is the system's own, so that it can be searched for.
_SYSTEM_CAUSES = {
    errno.ENOENT: Message("system-error", "No such file or directory"),
    errno.EACCES: Message("system-error", "Permission denied"),
    errno.EPERM: Message("system-error", "Permission denied"),
    errno.EISDIR: Message("system-error", "Is a directory"),
    errno.ENOTDIR: Message("system-error", "Not a directory"),
    errno.EEXIST: Message("system-error", "File exists"),
    errno.ENOSPC: Message("system-error", "No space left on device"),
    errno.EROFS: Message("system-error", "Read-only file system"),
    errno.ENAMETOOLONG: Message("system-error", "File name too long"),
    errno.ELOOP: Message("system-error", "Too many levels of symbolic links"),
    errno.EIO: Message("system-error", "Input/output error"),
    errno.EADDRINUSE: Message("system-error", "Address already in use"),
    errno.EADDRNOTAVAIL: Message("system-error", "Cannot assign requested address"),
}


class MessageError(Exception):
    """An error that is explained by a message. As text, it is in the language of the terminal."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    @property
    def code(self) -> str:
        """The stable code of its message."""
        return self.message.code


class InvalidValue(MessageError, ValueError):
    """A value that is refused where its file and line are not known. Whoever catches it adds them."""


class GraderError(MessageError):
    """Bad input. The message names the file, the place and the fix.

    Programs may make one from plain text, and find its text in `args`, as with any exception.
    """

    def __init__(self, *args: object) -> None:
        plain = tuple(str(arg) if isinstance(arg, Message) else arg for arg in args)
        given = args[0] if args else ""
        super().__init__(given if isinstance(given, Message) else quoting("error", str(given)))
        self.args = plain


def system_cause(error: OSError) -> Message:
    """Why the system refused, as a few words to go inside a sentence."""
    return _SYSTEM_CAUSES.get(error.errno or 0) or quoting("system-error", error.strerror or str(error))


def failure_of(error: Exception) -> Message:
    """What to tell a person about any error."""
    if isinstance(error, MessageError):
        return error.message
    if isinstance(error, OSError):
        file = error.filename or Message("system-error", "A file")
        return Message("system-error", "{file}: {cause}.", file=file, cause=system_cause(error))
    return Message(
        "unexpected",
        "grader failed unexpectedly ({kind}: {error}). "
        "Please report it, with what it prints when GRADER_DEBUG=1 is set.",
        kind=type(error).__name__,
        error=str(error),
    )
