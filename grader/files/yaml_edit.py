"""Change the data of a YAML file that a person may have written, and keep their comments and layout."""

import io
import re
from collections import Counter
from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError

from grader.files.text import decode
from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError

# The comments that end a file belong to no key, so new keys and entries go before them.
_CLOSING_COMMENTS = re.compile(r"(?m)(?:^(?:#.*)?\n)*\Z")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9])?")


def yaml_bytes(path: Path, data: dict[str, Any]) -> bytes:
    """The content for a file that is to hold `data`, with all that the file now at `path` says in comments."""
    old = decode(path.read_bytes()) if path.exists() else ""
    return with_data(old.replace("\r\n", "\n"), data).encode("utf-8", "replace")


def with_data(text: str, data: dict[str, Any]) -> str:
    """The text with `data` in it. Only what differs is rewritten, and a comment that loses its line goes to the end."""
    text = text.removesuffix("\n") + "\n" if text.strip() else ""
    edited = _edited(text, data) or _dumped(_styled(data, 0))
    lost = Counter(_comments(text)) - Counter(_comments(edited))
    return edited + "".join(f"{comment}\n" for comment in lost.elements())


def _edited(text: str, data: dict[str, Any]) -> str:
    """Empty if the layout cannot be kept: our own reader has the last word on what the result means."""
    with suppress(YAMLError, GraderError, LookupError, TypeError, ValueError):
        body = _CLOSING_COMMENTS.sub("", text)
        tree = _updated(_editor().load(body), parse_yaml(text, "").data, data, 0)
        edited = _dumped(tree) + text[len(body) :]
        if parse_yaml(edited, "").data == data:
            return edited
    return ""


def _updated(node: Any, old: Any, new: Any, depth: int) -> Any:
    if old == new:
        return node
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old.keys() - new.keys():
            del node[key]
        for key, value in new.items():
            is_new = key not in old
            node[key] = (
                _styled(value, depth + 1) if is_new else _updated(node[key], old[key], value, depth + 1)
            )
        return node
    if isinstance(old, list) and isinstance(new, list) and old and new:
        return _updated_list(node, old, new, depth)
    return _styled(new, depth)


def _updated_list(node: Any, old: list[Any], new: list[Any], depth: int) -> Any:
    steps = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False).get_opcodes()
    for _, start, end, first, last in reversed(steps):
        if end - start == last - first:
            for at, member in enumerate(new[first:last], start):
                node[at] = _updated(node[at], old[at], member, depth + 1)
            continue
        for at in reversed(range(start, end)):
            del node[at]
        for at, member in enumerate(new[first:last], start):
            node.insert(at, _styled(member, depth + 1))
    return node


def _styled(value: Any, depth: int) -> Any:
    """New data as a person would write it: a line for each key and each entry of a list, and numbers unquoted."""
    styled: Any
    if isinstance(value, dict):
        styled = CommentedMap({key: _styled(member, depth + 1) for key, member in value.items()})
    elif isinstance(value, list):
        styled = CommentedSeq([_styled(member, depth + 1) for member in value])
    elif isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value) and str(number := _number(value)) == value:
        return number
    else:
        return value
    if depth > (1 if isinstance(value, list) else 0):
        styled.fa.set_flow_style()
    return styled


def _number(text: str) -> float:
    return float(text) if "." in text else int(text)


def _comments(text: str) -> list[str]:
    """Whatever follows a # that is not inside a value."""
    text, between, at = text.replace("\t", " "), [], 0
    with suppress(yaml.YAMLError):
        for token in yaml.scan(text):
            if isinstance(token, yaml.ScalarToken):
                between.append(text[at : token.start_mark.index])
                at = token.end_mark.index
    return [comment.rstrip() for comment in re.findall(r"#.*", "\n".join([*between, text[at:]]))]


def _editor() -> YAML:
    editor = YAML()
    editor.preserve_quotes, editor.width = True, 4000
    editor.indent(mapping=2, sequence=4, offset=2)
    return editor


def _dumped(tree: Any) -> str:
    text = io.StringIO()
    _editor().dump(tree, text)
    return text.getvalue()
