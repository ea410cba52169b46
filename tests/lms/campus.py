"""The sample class on its LMS: its lists, its download zips, and a different score for each student."""

import csv
import io
import json
import re
import zipfile

import xlsxwriter

from tests.helpers import ROOT, run
from tests.toy import paper, toy_course

LMS = ROOT / "tests" / "data" / "lms"
LUCIA, ANA, INIGO, SEAN, JOSE, JOSE2 = IDS = [
    "20260106",
    "00012345",
    "20260102",
    "20260103",
    "20260104",
    "20260105",
]
USERNAMES = dict(zip(IDS, ["lficcion", "aejemplo", "imuestra", "sodemo", "jprueba", "jprueba2"], strict=True))
PARTICIPANTS = dict(zip(IDS, [4815, 4812, 4816, 4811, 4814, 4813], strict=True))
CANVAS_IDS = dict(zip(IDS, [50106, 50101, 50102, 50103, 50104, 50105], strict=True))
# Of the toy problem's 8 points. Lucía hands in nothing.
SCORES = {ANA: 8, INIGO: 7, SEAN: 6, JOSE: 5, JOSE2: 3}
GRADED = {LUCIA: ("missing", 0), **{who: ("graded", score) for who, score in SCORES.items()}}
PHOTO = b"\x89PNG\r\n\x1a\n" + bytes(40)
PARTICIPANTS_LIST, WORKSHEET = "moodle-participants-es.csv", "moodle-worksheet-en.csv"


def out_of_ten(numbers):
    return {numbers[who]: score * 10 / 8 for who, score in SCORES.items()}


def entry_names(section):
    block = (
        (LMS / "zip-entry-names.txt").read_text(encoding="utf-8").split(f"[{section}]\n")[1].split("\n\n")[0]
    )
    return [line for line in block.splitlines() if not line.startswith("#")]


def sender_of(name):
    return next(
        who for who in IDS if re.search(f"_({PARTICIPANTS[who]}|{CANVAS_IDS[who]}|{USERNAMES[who]})_", name)
    )


def answers(typed_id, score, suffix="csv"):
    own = dict(list(paper().items())[:score])
    table = [("student_id", "item", "answer"), *((typed_id, item, text) for item, text in own.items())]
    if suffix == "json":
        return json.dumps({"student_id": typed_id, "answers": own}).encode()
    if suffix == "csv":
        csv.writer(text := io.StringIO()).writerows(table)
        return text.getvalue().encode()
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(table):
            sheet.write_row(number, 0, row)
    return data.getvalue()


def submissions(section, typed=None):
    """The download's files by name. `typed` changes the id that some students type."""
    files = {}
    for name in entry_names(section):
        who, suffix = sender_of(name), name.rpartition(".")[2]
        if suffix == "txt":
            files[name] = (
                f"Name: Someone ({USERNAMES[who]})\nAssignment: Tarea 1\n\nSubmission Field:\n"
                "There is no student submission text data for this assignment.\n\nFiles:\n\tFilename: x\n"
            ).encode()
        else:
            score = 1 if "20-05-19" in name else SCORES[who]
            files[name] = PHOTO if suffix == "png" else answers((typed or {}).get(who, who), score, suffix)
    return files


def file_of(files, who):
    return next(name for name in files if sender_of(name) == who and not name.endswith((".png", ".txt")))


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


class Campus:
    def __init__(self, folder, roster, formats="csv", **options):
        self.folder, self.course = folder, toy_course(folder, 1, formats="csv", **options)
        self.course.out, self.course.roster = folder / "class", LMS / roster
        self.course.generate("--formats", formats)
        self.exports = self.course.out / "instructor" / "exports"

    def grade(self, files, *options, name="MEC101-Tarea 1-321.zip", feedback="none"):
        (self.folder / name).write_bytes(zipped(files))
        self.course.grade(self.folder / name, *options, feedback=feedback)
        return self.course.grades()

    def export(self, what, *options, status=0):
        return run("export", what, self.course.out, *options, status=status).output

    def fill(self, into, *options):
        """The bytes of the upload. What was printed is kept in `said`."""
        out = self.folder / f"upload{(LMS / into).suffix}"
        self.said = self.export("grades", "--into", LMS / into, "--out", out, *options)
        return out.read_bytes()

    def refusal(self, into, *options):
        said = self.export(
            "grades", "--into", LMS / into, "--out", self.folder / "no.csv", *options, status=1
        )
        assert not (self.folder / "no.csv").exists()
        return said

    def edited(self, sample, *changes):
        """A copy of a sample, with each (old, new) text replaced."""
        encoding = "utf-16" if sample.endswith(".xls") else "utf-8"
        text = (LMS / sample).read_bytes().decode(encoding)
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        path = self.folder / f"edited-{sample}"
        path.write_bytes(text.encode(encoding))
        return path


def listed_under(said, remark):
    """The first word of each line that the command printed under a remark."""
    block = re.search(rf"^[^\n]*{re.escape(remark)}[^\n]*:\n((?:  .*\n)+)", said, re.MULTILINE)
    return [line.split()[0] for line in block[1].splitlines()] if block else []
