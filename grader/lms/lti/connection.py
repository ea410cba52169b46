"""Requests to a platform: only over HTTPS, only to its own addresses, and never waiting for ever."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

import requests
from pylti1p3.exception import LtiException, LtiServiceException

from grader.lms.loopback import is_loopback
from grader.lms.lti.failures import PlatformError

_SECONDS = 10, 30  # to connect, and to wait for a reply


def origin(address: str) -> str:
    """The scheme, host and port of an address, or "" unless it is HTTPS, or HTTP on this computer."""
    try:
        parts = urlsplit(address)
        host, port = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        return ""
    is_plain = host.replace(":", "").replace(".", "").replace("-", "").isalnum() and "@" not in parts.netloc
    if not is_plain or not (parts.scheme == "https" or (parts.scheme == "http" and is_loopback(host))):
        return ""
    host = f"[{host}]" if ":" in host else host
    is_usual = port in (None, {"https": 443, "http": 80}[parts.scheme])
    return f"{parts.scheme}://{host}" if is_usual else f"{parts.scheme}://{host}:{port}"


class Connection(requests.Session):
    """The session that the library uses. It reaches the sites of `addresses` alone, and follows no redirect."""

    def __init__(self, addresses: Iterable[str]) -> None:
        super().__init__()
        self.origins = set(filter(None, map(origin, addresses)))
        self.headers["User-Agent"] = "grader (LTI 1.3)"
        # Otherwise a .netrc file would put its own password in place of the token.
        self.auth = lambda request: request

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        if origin(request.url or "") not in self.origins:
            raise PlatformError("other-site", (request.url or "").partition("?")[0])
        options.update(timeout=_SECONDS, allow_redirects=False)
        response = super().send(request, **options)
        if response.is_redirect:
            raise PlatformError("redirected", (request.url or "").partition("?")[0])
        return response


@contextmanager
def asking(token_url: str = "") -> Iterator[None]:
    """Turn whatever goes wrong while the library asks a platform into a PlatformError."""
    try:
        yield
    except LtiServiceException as error:
        status = error.response.status_code
        if error.response.ok:
            raise PlatformError("not-understood") from None
        if status in (408, 409, 425, 429) or status >= 500:
            raise PlatformError("busy", str(status)) from None
        is_token = status == 401 or error.response.url == token_url
        raise PlatformError("no-token" if is_token else "refused", str(status)) from None
    except (LtiException, requests.JSONDecodeError, AssertionError, AttributeError, KeyError, TypeError):
        raise PlatformError("not-understood") from None
    except requests.exceptions.SSLError:
        raise PlatformError("certificate") from None
    except requests.RequestException:
        raise PlatformError("unreachable") from None
