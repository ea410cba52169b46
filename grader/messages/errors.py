"""The errors that a user is meant to read. Each carries a Message."""

import errno

from grader.messages.message import Message, quoting

_SYSTEM_CAUSES = {
    errno.ENOENT: Message("system-error", "no such file or folder"),
    errno.EACCES: Message("system-error", "permission denied"),
    errno.EPERM: Message("system-error", "permission denied"),
    errno.EISDIR: Message("system-error", "it is a folder"),
    errno.ENOTDIR: Message("system-error", "part of the path is not a folder"),
    errno.EEXIST: Message("system-error", "a file of that name is in the way"),
    errno.ENOSPC: Message("system-error", "no space left on the disk"),
    errno.EROFS: Message("system-error", "the disk is read-only"),
    errno.ENAMETOOLONG: Message("system-error", "the name is too long"),
    errno.ELOOP: Message("system-error", "its links go round in a circle"),
    errno.EIO: Message("system-error", "the disk failed"),
    errno.EADDRINUSE: Message("system-error", "the address is already in use"),
    errno.EADDRNOTAVAIL: Message("system-error", "this computer does not have that address"),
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
