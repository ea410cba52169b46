"""Write the data of a problem or a machine as the YAML that a person would write."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from grader.messages.language import WORDING_LANGUAGES

_WIDTH = 130
# Text that means the same without quotes, even inside { } or [ ].
_PLAIN = re.compile(r"(?:[\w$(¿]|-[\w(])[^,:#\[\]{}\"?\n\t]*(?<! )")


def said(data: Any) -> Any:
    """The data with each Message in both languages, or as plain text if they are the same."""
    if hasattr(data, "say"):
        wording = {language: data.say(language) for language in WORDING_LANGUAGES}
        return wording if len(set(wording.values())) > 1 else wording["en"]
    if isinstance(data, Mapping):
        return {key: said(member) for key, member in data.items()}
    return [said(member) for member in data] if isinstance(data, list | tuple) else str(data)


def yaml_text(data: Mapping[str, Any], comment: str = "") -> str:
    """A file with these keys. An entry takes one line if it fits, and a blank line sets off each long section."""
    text = "".join(f"# {line}\n" for line in comment.splitlines())
    for key, value in said(data).items():
        lines = list(_entry(key, value, 0))
        text += "\n" * (len(lines) > 3) + "\n".join(lines) + "\n"
    return text


def _entry(key: str, value: Any, depth: int) -> Iterator[str]:
    indent = "  " * depth
    head = f"{indent}{_inline(key)}:"
    is_section = depth == 0 and key != "title" and not isinstance(value, str) and value
    if len(line := f"{head} {_inline(value)}") <= _WIDTH and not is_section and "\\n" not in line:
        yield line
    elif isinstance(value, dict):
        yield head
        for inner, member in value.items():
            yield from _entry(inner, member, depth + 1)
    elif isinstance(value, list):
        yield head
        yield from (f"{indent}  - {_inline(member)}" for member in value)
    else:
        yield f"{head} >-"
        wrapper = textwrap.TextWrapper(
            _WIDTH, f"{indent}  ", f"{indent}  ", break_long_words=False, break_on_hyphens=False
        )
        yield from "\n\n".join(wrapper.fill(" ".join(line.split())) for line in value.split("\n")).split("\n")


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(member)}" for key, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    is_plain = _PLAIN.fullmatch(value) and value.isprintable() and value.lower() != "null"
    return value if is_plain else json.dumps(value, ensure_ascii=False)
