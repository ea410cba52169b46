"""Each site's token, in the system's keyring or else in a file that only the user can read."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile

import click
import keyring

VARIABLE = "GRADER_MOODLE_TOKEN"
_SERVICE = "grader-moodle"


def given_token() -> str:
    """The token in the environment, which is used in place of any other and is never kept."""
    return os.environ.get(VARIABLE, "").strip()


def kept_token(site: str) -> str:
    """The token that was kept for this very site, or ""."""
    with suppress(OSError, ValueError):
        return _file(site).read_text("utf-8").strip()
    return _in_keyring(site)


def keep_token(site: str, token: str) -> Path | None:
    """Keep a token. Returns its file, or None if the keyring took it."""
    # Each system's keyring fails in a way of its own. Those ranked under 1 keep plain text, or nothing.
    with suppress(Exception):
        if keyring.get_keyring().priority >= 1:
            keyring.set_password(_SERVICE, site, token)
    path = _file(site)
    if _in_keyring(site) == token:
        path.unlink(missing_ok=True)
        return None
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    # A temporary file is the user's alone from its first byte.
    with NamedTemporaryFile("w", encoding="utf-8", dir=path.parent, delete=False) as draft:
        draft.write(token)
    Path(draft.name).replace(path)
    return path


def forget_token(site: str) -> None:
    """Remove a site's token from this computer."""
    _file(site).unlink(missing_ok=True)
    with suppress(Exception):
        keyring.delete_password(_SERVICE, site)


def _in_keyring(site: str) -> str:
    with suppress(Exception):
        return keyring.get_password(_SERVICE, site) or ""
    return ""


def _file(site: str) -> Path:
    name = hashlib.sha256(site.encode()).hexdigest()[:32]
    return Path(click.get_app_dir("grader", roaming=False), "moodle-tokens", name)
