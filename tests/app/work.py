"""Work for a job, in a module that another process can import quickly."""

import os

from grader.messages.errors import GraderError
from grader.messages.message import Message


def count_to(top, track):
    if top < 0:
        raise GraderError(Message("test", "Refused"))
    return os._exit(1) if top == 0 else (sum(track(range(top), Message("test", "Counting"))), os.getpid())
