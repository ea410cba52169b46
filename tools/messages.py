"""Keep the catalogues in step with the code: `python -m tools.messages [LANGUAGE]`.

It adds each new message to every catalogue, untranslated, drops those that are gone, and lists what a translator
has left to do. Naming a language that has no catalogue starts one.
"""

import ast
import io
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from babel.messages import Catalog
from babel.messages import Message as Entry
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment, nodes

from grader.messages.language import CATALOGUES

SOURCE = CATALOGUES.parent.parent
_FIELD = re.compile(r"\{(\w+)(?:[:!][^{}]*)?\}")


@cache
def all_calls(root: Path) -> list[tuple[Path, ast.Call]]:
    """Every call in the source, with its file."""
    return [
        (path, node)
        for path in sorted(root.rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
    ]


def message_calls(root: Path = SOURCE) -> Iterator[tuple[Path, ast.Call]]:
    """Every place where the source makes a Message."""
    for path, call in all_calls(root):
        if isinstance(call.func, ast.Name) and call.func.id == "Message":
            yield path, call


def written_texts(call: ast.Call) -> list[str]:
    """The code, the English and any plural of a call. Empty if one of them is not a plain string."""
    texts = [arg.value for arg in call.args if isinstance(arg, ast.Constant) and isinstance(arg.value, str)]
    return texts if len(texts) == len(call.args) else []


def source_messages(root: Path = SOURCE) -> Catalog:
    """The messages in the code, each with the files that say it."""
    template = Catalog()
    for path, call in message_calls(root):
        if texts := written_texts(call):
            code, *forms = texts
            place = (path.relative_to(root).as_posix(), 0)
            template.add(tuple(forms) if len(forms) > 1 else forms[0], context=code, locations=[place])
    for path, forms in template_calls(root):
        place = (path.relative_to(root).as_posix(), 0)
        template.add(tuple(forms) if len(forms) > 1 else forms[0], context="app", locations=[place])
    return template


def template_calls(root: Path = SOURCE) -> Iterator[tuple[Path, list[str]]]:
    """Every `t("English")` in a page's template, with its English and any plural."""
    for path in sorted(root.rglob("*.html")):
        for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
            if isinstance(call.node, nodes.Name) and call.node.name == "t":
                yield path, [text.as_const() for text in call.args]


def read_catalogue(language: str) -> Catalog:
    """A language's catalogue, which is empty if it has none yet."""
    path = CATALOGUES / f"{language}.po"
    if not path.exists():
        return Catalog(locale=language, project="grader", header_comment="# grader's own words.", fuzzy=False)
    return read_po(io.BytesIO(path.read_bytes()), locale=language)


def faults(template: Catalog, catalogue: Catalog) -> Iterator[str]:
    """Each message that the catalogue lacks, or translates with other fields or too few plural forms."""
    for entry in filter(lambda entry: entry.id, template):
        found = catalogue.get(entry.id, entry.context)
        forms = _forms(found.string) if found and not found.fuzzy else ()
        wanted = catalogue.num_plurals if entry.pluralizable else 1
        where = f"{entry.locations[0][0]}: {entry.context}: {_forms(entry.id)[0]!r}"
        if len(forms) != wanted or not all(forms):
            yield f"{where} is not translated"
        elif not all(_has_the_fields(form, entry, number) for number, form in enumerate(forms)):
            yield f"{where} is translated with other placeholders"


def unused(template: Catalog, catalogue: Catalog) -> list[Entry]:
    """The entries of a catalogue that the code no longer says."""
    return [entry for entry in catalogue if entry.id and not template.get(entry.id, entry.context)]


def _forms(text: object) -> tuple[str, ...]:
    return tuple(text) if isinstance(text, tuple | list) else (str(text or ""),)


def _has_the_fields(translation: str, entry: Entry, form_number: int) -> bool:
    """The singular may spell its number out."""
    optional = {"count"} if entry.pluralizable and form_number == 0 else set()
    wanted = {name for form in _forms(entry.id) for name in _FIELD.findall(form)}
    stray_braces = wanted and re.search(r"[{}]", _FIELD.sub("", re.sub(r"\{\{|\}\}", "", translation)))
    return set(_FIELD.findall(translation)) - optional == wanted - optional and not stray_braces


def update(language: str, template: Catalog) -> Catalog:
    """Rewrite a language's catalogue so that it holds exactly the messages of the template."""
    catalogue = read_catalogue(language)
    catalogue.update(template, no_fuzzy_matching=True, update_creation_date=False)
    with (CATALOGUES / f"{language}.po").open("wb") as file:
        write_po(file, catalogue, width=110, sort_by_file=True, ignore_obsolete=True, include_lineno=False)
    return catalogue


if __name__ == "__main__":
    messages = source_messages()
    for code in sorted({path.stem for path in CATALOGUES.glob("*.po")} | set(sys.argv[1:])):
        for fault in faults(messages, update(code, messages)):
            print(f"{code}.po: {fault}")
