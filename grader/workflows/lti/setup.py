"""Set the tool up, register it in a platform, and link an assignment to an activity."""

import re
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from cryptography.fernet import Fernet
from pylti1p3.dynamic_registration import generate_key_pair

from grader.lms.lti.connection import origin
from grader.lms.lti.registration import register_dynamically, usual_addresses
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.lti_link import Link, Placement, editing_link, load_link, new_code
from grader.storage.lti_tool import (
    Platform,
    Tool,
    editing_tool,
    find_tool,
    load_tool,
    require_tool,
    save_tool,
    tool_path,
)

_KEY_BITS = 2048
_ADDRESSES = ("issuer", "login_url", "token_url", "keys_url")
_NO_ADDRESS = Message(
    "invalid-address", "Give the address at which students will reach the server, with --public-url."
)
_BAD_ADDRESS = Message(
    "invalid-address",
    'The public address "{address}" will not do. Write it like https://homework.example.edu, with HTTPS and no path.',
)
_NOT_HTTPS = Message("invalid-address", '"{address}" is not an HTTPS address. Nothing was registered.')
_INCOMPLETE = Message(
    "incomplete-registration", "Nothing was registered. Give --platform and --site, or else: {options}."
)
_TWO_PLATFORMS = Message(
    "incomplete-registration", "Several platforms have that client ID. Choose with --issuer."
)
_USED_INVITATION = Message(
    "lti-invitation",
    'This address for registering has been used already. "grader lti setup" prints the next one.',
)
_REGISTERED_ALREADY = Message(
    "lti-invitation", "The tool is already registered with that issuer and client ID."
)
_WRONG_CODE = Message(
    "lti-code", 'That is not the code of an assignment here. "grader lti status" prints it.'
)


def set_up(directory: Path, address: str | None, *, new_key: bool = False) -> Tool:
    """The tool of a course or an issued folder. It is made if there is none, and keeps its keys unless told."""
    if address and (not origin(address) or not re.fullmatch(r"https?://[^\s/?#]+/?", address)):
        raise GraderError(_BAD_ADDRESS.fill(address=address))
    if not (path := find_tool(directory)):
        if not address:
            raise GraderError(_NO_ADDRESS)
        tool = Tool(origin(address), *_new_keys(), invitation=secrets.token_urlsafe(24))
        save_tool(tool_path(directory), tool)
        return tool
    with editing_tool(path) as tool:
        tool.address = origin(address) if address else tool.address
        if new_key:
            tool.private_key, tool.public_key, tool.session_key = _new_keys()
    return tool


def _new_keys() -> tuple[str, str, str]:
    return *generate_key_pair(_KEY_BITS), Fernet.generate_key().decode()


def register(
    directory: Path,
    client_id: str,
    deployments: Sequence[str],
    kind: str | None,
    site: str,
    given: Mapping[str, str],
) -> Platform:
    """Register a platform by hand, or add to the registration with this client ID. `given` are fields of a Platform."""
    fields = (usual_addresses(kind, site) if kind else {}) | dict(given)
    with editing_tool(require_tool(directory)) as tool:
        known = [
            own
            for own in tool.platforms
            if own.client_id == client_id and fields.get("issuer") in (None, own.issuer)
        ]
        if len(known) > 1:
            raise GraderError(_TWO_PLATFORMS)
        old = known[0] if known else Platform("", client_id, (), "", "", "")
        changes = {name: fields.get(name) or getattr(old, name) for name in (*_ADDRESSES, "audience")}
        if lacking := [f"--{name.replace('_', '-')}" for name in _ADDRESSES if not changes[name]]:
            raise GraderError(_INCOMPLETE.fill(options=", ".join(lacking)))
        for name in _ADDRESSES[1:]:
            if not origin(changes[name]):
                raise GraderError(_NOT_HTTPS.fill(address=site or changes[name]))
        platform = replace(old, deployments=tuple(dict.fromkeys([*old.deployments, *deployments])), **changes)
        tool.platforms = [*(own for own in tool.platforms if own is not old), platform]
    return platform


def forget(directory: Path, client_id: str) -> bool:
    """Remove the registrations with this client ID, and say whether there were any."""
    with editing_tool(require_tool(directory)) as tool:
        before, tool.platforms = tool.platforms, [own for own in tool.platforms if own.client_id != client_id]
    return before != tool.platforms


def accept_registration(path: Path, invitation: str, fields: Mapping[str, str]) -> Platform:
    """Register in the platform whose administrator has opened the address with this invitation, which is then spent."""
    _check_invitation(load_tool(path), invitation)
    # The platform may fetch our keys before it answers, so the file is not held meanwhile.
    platform = register_dynamically(load_tool(path), fields)
    with editing_tool(path) as tool:
        _check_invitation(tool, invitation)
        if tool.platform(platform.issuer, platform.client_id):
            raise GraderError(_REGISTERED_ALREADY)
        tool.platforms.append(platform)
        tool.invitation = secrets.token_urlsafe(24)
    return platform


def _check_invitation(tool: Tool, invitation: str) -> None:
    if not secrets.compare_digest(invitation.encode(), tool.invitation.encode()):
        raise GraderError(_USED_INVITATION)


def prepared_link(folder: Folder) -> Link:
    """An issued folder's link, with a code that is on the disk."""
    folder.require_record()
    require_tool(folder.root)
    with editing_link(folder) as link:
        return link


def link_by_code(folders: Sequence[Folder], code: str, placement: Placement) -> Folder:
    """Link an activity to the assignment that has this code, in place of any activity that it had."""
    for folder in folders:
        try:
            is_ours = _is_code(load_link(folder), code)
        except GraderError:
            continue
        if is_ours:
            with editing_link(folder) as link:
                if _is_code(link, code):
                    _move(link, placement)
                    return folder
    raise GraderError(_WRONG_CODE)


def unlink(folder: Folder) -> Link:
    """Let no activity lead to this assignment. Its sheets and work stay."""
    prepared_link(folder)
    with editing_link(folder) as link:
        _move(link, None)
    return link


def _is_code(link: Link, typed: str) -> bool:
    ours, theirs = (re.sub(r"[\W_]", "", text).upper().encode() for text in (link.code, typed))
    return secrets.compare_digest(ours, theirs)


def _move(link: Link, placement: Placement | None) -> None:
    """Marks were released to one column, and an account's number means something on one platform only."""
    link.code, link.placement, link.deliveries, link.sent = new_code(), placement, {}, {}
    if placement and placement.issuer != link.issuer:
        link.issuer, link.accounts = placement.issuer, {}
