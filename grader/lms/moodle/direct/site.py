"""The only code that sends a token: to one site, in the body of a request, and never on after a redirect."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast
from urllib.parse import urljoin, urlsplit

import requests
from pydantic import TypeAdapter, ValidationError

from grader.lms.loopback import is_loopback
from grader.lms.moodle.direct.address import origin_of, path_within
from grader.lms.moodle.direct.errors import NOT_MOODLE, Refused, error_in_reply
from grader.lms.moodle.direct.replies import File, Uploaded
from grader.messages.errors import GraderError
from grader.messages.message import Message

T = TypeVar("T")

SECONDS_OF_PATIENCE = 60
_FILES = "/webservice/pluginfile.php"
# Texts must come as they are stored, so that a comment can be saved again without harm.
_SETTINGS = {"moodlewsrestformat": "json", "moodlewssettingraw": 1, "moodlewssettingfileurl": 0}

_TIMED_OUT = Message(
    "moodle-timeout", "{site} timed out: it did not answer for {seconds:g} seconds. Try again."
)
_UNREACHABLE = Message(
    "moodle-connection",
    "The connection to {site} failed. Check the address and your network or VPN, and try again.",
)
_UNTRUSTED = Message(
    "moodle-certificate",
    "The certificate of {site} could not be verified, or the encrypted connection failed. Tell its administrator.",
)
_REDIRECTED = Message(
    "moodle-redirect",
    "{site} redirects to {other}, and no redirect is followed with your sign-in. "
    "If Moodle has moved, copy the assignment's address from your browser again.",
)
_STATUS = Message("moodle-http", "{site} answered with error {status}. Try again later.")
_ELSEWHERE = Message("moodle-file-elsewhere", "It is kept at {other}, where your sign-in is not sent.")
_NOT_THE_FILE = Message("moodle-file", "What came was not the file that Moodle lists.")
_NOT_UPLOADED = Message(
    "moodle-upload", "Moodle did not take the files. They may be larger than the site allows."
)


class Site:
    """A connection to one Moodle. Its errors never hold the token, nor an exception that does."""

    def __init__(self, root: str, token: str = "") -> None:
        self.root, self._token, self._session = root, token, requests.Session()
        # A proxy could read what goes unencrypted.
        self._session.trust_env = not is_loopback(urlsplit(root).hostname)

    def call(self, function: str, shape: type[T], **arguments: object) -> T:
        """The reply of a web-service function."""
        fields = {"wstoken": self._token, "wsfunction": function, **_SETTINGS, **dict(_flat(arguments))}
        return self.post("/webservice/rest/server.php", shape, function, data=fields)

    def post(self, path: str, shape: type[T], function: str = "", **body: Any) -> T:
        """The JSON that a page answers with."""
        response = self._send("POST", path, **body)
        self._check(response, function or path)
        with suppress(ValidationError):
            return cast(T, _reader(shape).validate_json(response.content))
        raise GraderError(NOT_MOODLE.fill(site=self.root))

    def download(self, file: File) -> bytes:
        """The content of a file that Moodle lists. Raises Refused if only this file cannot be had."""
        path = path_within(self.root, file.fileurl)
        if not path or not path.startswith(f"{_FILES}/"):
            raise Refused(_ELSEWHERE.fill(other=origin_of(file.fileurl)))
        response = self._send("POST", path, data={"token": self._token})
        if response.status_code in (400, 403, 404, 405, 501) and not _error_in(response):
            # A server in front of Moodle may serve files only as the mobile app asks for them.
            response = self._send("GET", path, params={"token": self._token})
        if response.status_code == 200 and len(response.content) == file.filesize:
            return response.content
        if response.is_redirect:
            raise Refused(_ELSEWHERE.fill(other=self._target(response)))
        self._check(response, _FILES)
        raise Refused(_NOT_THE_FILE)

    def upload(self, files: Mapping[str, bytes]) -> int:
        """Put files, by their paths, in a new draft area of the teacher's, and return its number."""
        area = 0
        for path, content in files.items():
            folder, _, name = path.rpartition("/")
            fields = {"token": self._token, "filearea": "draft", "itemid": area, "filepath": f"{folder}/"}
            taken = self.post(
                "/webservice/upload.php", list[Uploaded], data=fields, files={"file_1": (name, content)}
            )
            if not (area := taken[0].itemid if taken else 0):
                raise Refused(_NOT_UPLOADED)
        return area

    def _send(self, method: str, path: str, **body: Any) -> requests.Response:
        try:
            return self._session.request(
                method, self.root + path, allow_redirects=False, timeout=SECONDS_OF_PATIENCE, **body
            )
        except requests.Timeout:
            why = _TIMED_OUT.fill(seconds=SECONDS_OF_PATIENCE)
        except requests.exceptions.SSLError:
            why = _UNTRUSTED
        except (requests.RequestException, ValueError):
            why = _UNREACHABLE
        # Out here, so that the library's exception, which holds the request, is not chained to ours.
        raise GraderError(why.fill(site=self.root))

    def _check(self, response: requests.Response, function: str) -> None:
        """Moodle reports most errors inside a reply whose status is 200."""
        status = response.status_code
        if response.is_redirect:
            raise GraderError(_REDIRECTED.fill(site=self.root, other=self._target(response)))
        if error := _error_in(response):
            code, said = (
                error.get("errorcode") or error["exception"],
                error.get("message") or error.get("error"),
            )
            raise error_in_reply(self.root, function, self._shown(code), self._shown(said or ""))
        if status != 200:
            kind = Refused if status in (403, 404, 410, 413) else GraderError
            raise kind(_STATUS.fill(site=self.root, status=status))

    def _target(self, response: requests.Response) -> str:
        return self._shown(origin_of(urljoin(self.root, response.headers["Location"])))

    def _shown(self, said: object) -> str:
        text = str(said).replace(self._token, "…") if self._token else str(said)
        return "".join(letter if letter.isprintable() else " " for letter in text)[:300]


_reader: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def _error_in(response: requests.Response) -> dict[str, Any] | None:
    with suppress(ValueError, RecursionError):
        reply = json.loads(response.content)
        if isinstance(reply, dict) and (reply.get("errorcode") or reply.get("exception")):
            return reply
    return None


def _flat(value: object, name: str = "") -> Iterator[tuple[str, object]]:
    """Nested arguments as the fields of a form, such as `options[0][name]`."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _flat(inner, f"{name}[{key}]" if name else str(key))
    else:
        yield name, value
