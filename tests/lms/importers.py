"""What each LMS does with an upload, written from its import rules. None of it uses the product's code."""

import base64
import codecs
import csv
import html
import io
import re
import zipfile
from dataclasses import dataclass
from datetime import datetime, timedelta
from xml.etree import ElementTree

MOODLE_WORDS = {
    "en": ("Identifier", "Grade", "Last modified (grade)", "Feedback comments", "Participant "),
    "es": (
        "Identificador",
        "Calificación",
        "Última modificación (calificación)",
        "Comentarios de retroalimentación",
        "Participante",
    ),
}


def _table(text, separator=","):
    table = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
    assert len({len(row) for row in table}) == 1, "one row of another length rejects the file"
    return table


def _php_float(text, language):
    """The local separator becomes a point, and the cast reads as far as it can."""
    found = re.match(r"-?\d+(\.\d+)?", text.replace(",", ".") if language == "es" else text)
    return float(found[0]) if found else 0.0


def _strtotime(text):
    for form in ("%Y-%m-%d %H:%M", "%A, %d %B %Y, %I:%M %p"):
        try:
            return datetime.strptime(text, form)
        except ValueError:
            continue
    return datetime(1970, 1, 1)


def moodle_worksheet(data, language, maximum=10, graded_at=()):
    """Grades and comments by participant number, with the box for newer records left unticked."""
    identifier, grade, modified, comment, word = MOODLE_WORDS[language]
    header, *rows = _table(data.decode("utf-8-sig"))
    assert {identifier, grade, modified} <= set(header)
    grades, comments = {}, {}
    for row in (dict(zip(header, cells, strict=True)) for cells in rows):
        number = int(row[identifier].encode()[len(word.encode()) :])
        if number in graded_at and graded_at[number] > _strtotime(row[modified]) + timedelta(seconds=60):
            continue
        # A record with a comment and no grade holds null, which PHP finds equal to 0. Five decimals are stored.
        is_lost = not _php_float(row[grade], language) and row.get(comment)
        if row[grade] and not is_lost and 0 <= _php_float(row[grade], language) <= maximum:
            grades[number] = round(_php_float(row[grade], language), 5)
        if comment in header[1:]:
            comments[number] = row[comment]
    return grades, comments


def moodle_gradebook(data, user_column, users, item_column, maximum):
    """All or nothing. `users` are the values that the mapped field has in the course."""
    header, *rows = _table(data.decode("utf-8"))
    assert not {"Last downloaded from this course", "Última descarga de este curso"} & set(header)
    grades = {}
    for row in (dict(zip(header, cells, strict=True)) for cells in rows):
        assert users.count(row[user_column]) == 1
        assert re.fullmatch(r"\d+(\.\d+)?", row[item_column]) and float(row[item_column]) <= maximum
        grades[row[user_column]] = float(row[item_column])
    return grades


def moodle_feedback(path):
    """File contents by participant number and file name."""
    files = {}
    with zipfile.ZipFile(path) as archive:
        for entry in archive.namelist():
            parts = entry.split("/")
            for depth, part in enumerate(parts):
                pieces = part.split("_", 4)
                if (
                    part[:1] not in ".~"
                    and pieces[2:4] == ["assignsubmission", "file"]
                    and pieces[1].isdigit()
                ):
                    name = "/".join(filter(None, [*pieces[4:], *parts[depth + 1 :]]))
                    files.setdefault(int(pieces[1]), {})[name] = archive.read(entry)
                    break
    return files


def canvas_gradebook(data):
    """Every change, by assignment id and user id. An empty cell is a change too."""
    text = data.decode("utf-8")
    header, *rows = _table(text, max(",;", key="".join(text.splitlines()[:3]).count))
    start = ",".join(header[: header.index("Section") + 1])
    assert re.fullmatch(
        r"Student,ID,(SIS Login ID,|SIS User ID,SIS Login ID,(Integration ID,)?(Root Account,)?)?Section",
        start,
    )
    assert len(header) >= 4
    changes = {}
    for at in range(header.index("Section") + 1, len(header)):
        if not re.search(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade)", header[at]):
            own = changes[int(re.search(r"\((\d+)\)$", header[at])[1])] = {}
            for row in rows:
                if row[0].strip() not in ("", "Points Possible"):
                    whole, _, decimals = row[at].replace(",", ".").rpartition(".")
                    own[int(row[1])] = float(f"{whole.replace('.', '')}.{decimals}" if whole else decimals)
    return changes


def canvas_reupload(path, attachments):
    """File contents by user id or anonymous id. `attachments` holds the attachment ids of each user's submission."""
    files = {}
    with zipfile.ZipFile(path) as archive:
        for entry in archive.namelist():
            name = entry.rpartition("/")[2]
            pieces = [piece for piece in name.split("_") if piece != "LATE"]
            numbers = [int(piece) for piece in pieces if piece.isdigit()]
            if pieces[0] == "anon":
                numbers = [pieces[1], int(pieces[2])]
            is_ignored = name.startswith("._") or pieces[-1].startswith("link") or len(numbers) < 2
            if not is_ignored and numbers[1] in attachments.get(numbers[0], ()):
                files[numbers[0]] = archive.read(entry)
    return files


def blackboard(data):
    """Cells by column id, or by heading where there is none, and by username."""
    is_tabbed = data.startswith(codecs.BOM_UTF16_LE)
    assert is_tabbed or data.startswith(codecs.BOM_UTF8)
    text, separator = (data.decode("utf-16"), "\t") if is_tabbed else (data.decode("utf-8-sig"), ",")
    cell = r'"(?:[^"]|"")*"'
    assert re.fullmatch(f"(?:{cell}(?:{separator}{cell})*\n)+", text), (
        "every cell is quoted, and lines end in LF"
    )
    header, *rows = _table(text, separator)
    return {
        heading.rpartition("|")[2]: {row[header.index("Username")]: row[at] for row in rows}
        for at, heading in enumerate(header)
        if at > header.index("Availability")
    }


_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_FIELD = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
_OPTION = re.compile(r"(=|%(-?\d+(?:\.\d+)?)%)?(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)


@dataclass
class Field:
    weight: int
    kind: str
    options: list
    """Credit, answer and feedback."""

    def respond(self, response):
        """The credit and the feedback."""
        if self.kind.startswith("MULTIRESPONSE"):
            total = sum(credit for credit, _, _ in self.options if credit > 0)
            ticked = sum(credit for credit, answer, _ in self.options if answer in response)
            return min(1, max(0, ticked / total)), ""
        for credit, answer, feedback in self.options:
            value, _, tolerance = answer.partition(":")
            if self.kind == "NUMERICAL":
                if abs(_php_number(response) - float(value)) <= float(tolerance or 0):
                    return credit, feedback
            elif response.strip().lower() == answer.lower():
                return credit, feedback
        return 0, ""


def _php_number(response):
    return float(re.match(_NUMBER, str(response))[0])


@dataclass
class Cloze:
    category: list
    name: str
    text: str
    fields: list
    solution: str
    images: list


def _unescaped(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")


def cloze_field(weight, kind, body):
    assert kind in ("NUMERICAL", "SHORTANSWER", "MULTICHOICE", "MULTIRESPONSE_H")
    options = []
    for text in re.split(r"(?<!\\)~", body):
        mark, percent, answer, feedback = _OPTION.fullmatch(text).groups()
        options.append(
            (1 if mark == "=" else float(percent or 0) / 100, _unescaped(answer), _unescaped(feedback or ""))
        )
        assert kind != "NUMERICAL" or re.fullmatch(f"{_NUMBER}(:{_NUMBER})?", answer)
    best = max(credit for credit, _, _ in options)
    assert best > 0 if kind.startswith("MULTIRESPONSE") else best == 1
    assert len(options) > 1 or not kind.startswith("MULTI")
    return Field(int(weight or 1), kind, options)


def cloze_fields(text):
    return [cloze_field(*found) for found in _FIELD.findall(text)]


def _images(element):
    files = {
        file.get("name"): base64.b64decode(file.text) for file in element.findall("file[@encoding='base64']")
    }
    assert set(re.findall(r'@@PLUGINFILE@@/([^"]+)"', element.findtext("text"))) == set(files)
    return list(files.values())


def moodle_xml(path):
    questions, category = [], None
    for element in ElementTree.parse(path).getroot().iterfind("question"):
        if element.get("type") == "category":
            levels = re.split(r"(?<!/)/(?!/)", element.findtext("category/text"))
            category = [level.replace("//", "/") for level in levels if level not in ("$course$", "top")]
            continue
        assert element.get("type") == "cloze"
        text, solution = element.find("questiontext"), element.find("generalfeedback")
        assert text.get("format") == solution.get("format") == "html"
        fields = cloze_fields(text.findtext("text"))
        assert fields
        name, images = element.findtext("name/text"), _images(text) + _images(solution)
        questions.append(
            Cloze(category, name, text.findtext("text"), fields, solution.findtext("text"), images)
        )
    return questions


def brightspace(data):
    """Points by item and by the ids of each row. It takes ids, grades and the mark that ends a line, and no other column."""
    header, *rows = _table(data.decode("utf-8"))
    keys = [name for name in ("OrgDefinedId", "Username") if name in header]
    assert keys and header[: len(keys)] == keys
    assert header[-1] == "End-of-Line Indicator" and all(row[-1] == "#" for row in rows)
    return {
        re.fullmatch(r"(.+) Points Grade( <.*>)?", header[at])[1]: {
            tuple(cell.removeprefix("#") for cell in row[: len(keys)]): float(row[at]) for row in rows
        }
        for at in range(len(keys), len(header) - 1)
    }


def sakai(data, decimal_mark):
    """Grades and comments by item and login. The decimal mark decides the separator, and two columns are fixed."""
    header, *rows = _table(data.decode("utf-8-sig"), "," if decimal_mark == "." else ";")
    grades, comments = {}, {}
    for at, heading in list(enumerate(header))[2:]:
        if heading.startswith("* "):
            comments[heading[2:]] = {row[0]: row[at] for row in rows}
        elif not heading.startswith("#"):
            assert all(re.fullmatch(rf"\d+([{decimal_mark}]\d\d?)?", row[at]) for row in rows)
            title = re.fullmatch(r"([^\[]+)(\[\d+([.,]\d\d?)?\])?", heading)[1].strip()
            grades[title] = {row[0]: float(row[at].replace(",", ".")) for row in rows}
    assert comments.keys() <= grades.keys()
    return grades, comments
