"""Every message is translated, with its placeholders, in every catalogue."""

import ast
import io

import pytest
from babel.messages.pofile import read_po

from grader.messages.language import SOURCE_LANGUAGE, languages
from tools.messages import (
    SOURCE,
    all_calls,
    faults,
    message_calls,
    read_catalogue,
    source_messages,
    unused,
    written_texts,
)

TRANSLATED = [language for language in languages() if language != SOURCE_LANGUAGE]


@pytest.fixture(scope="module")
def template():
    return source_messages()


@pytest.mark.parametrize("language", TRANSLATED)
def test_the_catalogue_is_complete_and_current(template, language):
    catalogue = read_catalogue(language)
    assert list(faults(template, catalogue)) == [], "run: python -m tools.messages"
    assert [entry.id for entry in unused(template, catalogue)] == [], "run: python -m tools.messages"


def test_every_message_is_written_where_the_extractor_can_read_it():
    hidden = [
        f"{path.relative_to(SOURCE)}:{call.lineno}"
        for path, call in message_calls()
        if not written_texts(call) and path != SOURCE / "messages" / "message.py"
    ]
    assert hidden == []


def test_no_error_of_ours_is_raised_with_plain_text():
    """GraderError takes text from other programs, so the type checker cannot see this."""
    plain = [
        f"{path.relative_to(SOURCE)}:{node.lineno}"
        for path, node in all_calls(SOURCE)
        if ast.unparse(node.func).endswith(("GraderError", "ValueError", "ClickException", "BadParameter"))
        and node.args
        and isinstance(node.args[0], ast.Constant | ast.JoinedStr | ast.BinOp)
    ]
    assert plain == []


HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\nPlural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n'
ENTRY = 'msgctxt "left"\nmsgid "{count} left in {file}"\nmsgid_plural "{count} left in {file}."\n'


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        (ENTRY + 'msgstr[0] "Queda uno en {file}"\nmsgstr[1] "Quedan {count} en {file}"', None),
        ("", "is not translated"),
        (ENTRY + 'msgstr[0] "Queda uno en {file}"\nmsgstr[1] ""', "is not translated"),
        ("#, fuzzy\n" + ENTRY + 'msgstr[0] "{file}"\nmsgstr[1] "{count} {file}"', "is not translated"),
        (ENTRY + 'msgstr[0] "Queda uno"\nmsgstr[1] "Quedan {count} en {file}"', "other placeholders"),
        (ENTRY + 'msgstr[0] "{file}"\nmsgstr[1] "Quedan {count} en {archivo}"', "other placeholders"),
        (ENTRY + 'msgstr[0] "{file}"\nmsgstr[1] "Quedan {count en {file}"', "other placeholders"),
        (ENTRY + 'msgstr[0] "Queda uno en {file}"\nmsgstr[1] "Quedan en {file}"', "other placeholders"),
    ],
)
def test_a_missing_translation_or_placeholder_is_caught(tmp_path, entry, fault):
    code = 'Message("left", "{count} left in {file}", "{count} left in {file}.", count=2, file="a")'
    (tmp_path / "said.py").write_text(code)
    found = list(faults(source_messages(tmp_path), read_po(io.StringIO(HEADER + entry))))
    assert [fault in text for text in found] == ([True] if fault else [])
