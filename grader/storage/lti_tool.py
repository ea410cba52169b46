"""lti-keys/tool.json: the keys of the LTI tool, and the platforms that it is registered in. Only its owner may read it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grader.files.writing import write_files
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder, held

FORMAT = 1
_NOT_SET_UP = Message(
    "no-lti-tool",
    '{folder}: is not set up for LTI. Run "grader lti setup" on the course\'s folder, with --public-url.',
)


@dataclass(frozen=True)
class Platform:
    """One registration of the tool in an LMS."""

    issuer: str
    client_id: str
    deployments: tuple[str, ...]
    login_url: str
    token_url: str
    keys_url: str
    audience: str = ""
    """Whom a request for a token is addressed to, if not to `token_url`."""


@dataclass
class Tool:
    """This installation, as the platforms know it."""

    address: str
    private_key: str = field(repr=False)
    public_key: str
    session_key: str = field(repr=False)
    invitation: str = field(repr=False)
    """The secret in the address with which a platform may register itself, once."""
    platforms: list[Platform] = field(default_factory=list)

    def platform(self, issuer: str, client_id: str) -> Platform | None:
        """The registration with these two ids."""
        return next(
            (own for own in self.platforms if (own.issuer, own.client_id) == (issuer, client_id)), None
        )


def tool_path(directory: Path) -> Path:
    """Where the tool of a course, or of one issued folder, is kept."""
    folder = Folder(directory)
    return (folder.instructor if folder.record.is_file() else directory) / "lti-keys" / "tool.json"


def find_tool(directory: Path) -> Path | None:
    """The file of the tool that serves a folder: its own, else its course's."""
    homes, root = [directory], directory.resolve()
    if Folder(directory).record.is_file():
        homes += root.parents[: 2 if root.name == "issued" else 1]
    return next((path for path in map(tool_path, homes) if path.is_file()), None)


def require_tool(directory: Path) -> Path:
    """The same, for a folder that must have one."""
    if not (path := find_tool(directory)):
        raise GraderError(_NOT_SET_UP.fill(folder=directory))
    return path


def load_tool(path: Path) -> Tool:
    """The tool in a file."""
    content = load_stored(path, FORMAT)
    return Tool(
        address=content["address"],
        private_key=content["private_key"],
        public_key=content["public_key"],
        session_key=content["session_key"],
        invitation=content["invitation"],
        platforms=list(map(_platform, content["platforms"])),
    )


def save_tool(path: Path, tool: Tool) -> None:
    """Write the tool, in a folder that other users cannot enter and that git passes over."""
    content = {
        "address": tool.address,
        "private_key": tool.private_key,
        "public_key": tool.public_key,
        "session_key": tool.session_key,
        "invitation": tool.invitation,
        "platforms": list(map(_platform_entry, tool.platforms)),
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    path.parent.chmod(0o700)
    write_files({path: stored(content, FORMAT), path.with_name(".gitignore"): b"*\n"})
    path.chmod(0o600)


@contextmanager
def editing_tool(path: Path) -> Iterator[Tool]:
    """The tool, for one thread or process at a time. It is saved when the block ends."""
    with held(path.with_name(".lock"), path.parent):
        tool = load_tool(path)
        yield tool
        save_tool(path, tool)


def _platform_entry(platform: Platform) -> dict[str, Any]:
    return {
        "issuer": platform.issuer,
        "client_id": platform.client_id,
        "deployments": platform.deployments,
        "login_url": platform.login_url,
        "token_url": platform.token_url,
        "keys_url": platform.keys_url,
        "audience": platform.audience,
    }


def _platform(entry: dict[str, Any]) -> Platform:
    return Platform(
        issuer=entry["issuer"],
        client_id=entry["client_id"],
        deployments=tuple(entry["deployments"]),
        login_url=entry["login_url"],
        token_url=entry["token_url"],
        keys_url=entry["keys_url"],
        audience=entry["audience"],
    )
