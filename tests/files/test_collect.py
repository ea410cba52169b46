import unicodedata
import zipfile

import pytest

from grader.intake.files.collect import collect
from tests.files.sending import workbook, zipped

MB = 2**20
RECEIPT = "Name: A (a)\n\nSubmission Field:\n{}\n\nComments:\nNone\n\nFiles:\n\tFilename: x.csv\n"


@pytest.fixture
def found(tmp_path):
    def collected(data):
        (tmp_path / "sent").write_bytes(data)
        return {f.inner: f.error.code if f.error else f.data for f in collect(tmp_path / "sent")}

    return collected


def test_a_folder_is_walked_in_order_without_litter(tmp_path):
    for name in ["b.csv", "a/z.json", "a/.DS_Store", "__MACOSX/x", "~$b.xlsx", "Thumbs.db", ".hidden.csv"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("x")
    assert [file.source.name for file in collect(tmp_path)] == [".hidden.csv", "z.json", "b.csv"]


def test_a_missing_path_is_a_problem(tmp_path):
    assert [file.error.code for file in collect(tmp_path / "gone")] == ["cannot-open"]


def test_zips_within_zips_but_not_workbooks(found, tmp_path):
    book = workbook([["x"]])
    data = zipped({"a/own.zip": zipped({"r.xlsx": book}), "../../up.csv": "1", "__MACOSX/._a": "2", "d/": ""})
    assert found(data) == {"a/own.zip/r.xlsx": book, "../../up.csv": b"1"}
    assert found(book) == {"": book}
    assert [path.name for path in tmp_path.iterdir()] == ["sent"]


@pytest.mark.parametrize(
    "raw", ["Íñigo".encode("cp850"), "Íñigo".encode(), unicodedata.normalize("NFD", "Íñigo").encode()]
)
def test_unmarked_names(found, raw):
    assert found(zipped({"X" * len(raw): "1"}).replace(b"X" * len(raw), raw)) == {"Íñigo": b"1"}


def test_two_entries_of_one_name_are_both_kept(found):
    data = zipped({"aaa": "1", "bbb": "2"}).replace(b"bbb", b"aaa")
    assert found(data) == {"aaa": b"1", "aaa (2)": b"2"}


def test_blackboard_receipts_count_only_when_they_hold_answers(found):
    name = "T_{}_attempt_2026-03-02-22-15-07{}.txt"
    entries = {
        name.format("a", ""): RECEIPT.format("There is no student submission text data for this assignment."),
        name.format("a", "_own"): "1",
        name.format("b", ""): RECEIPT.format("P3.q7: b"),
    }
    assert found(zipped(entries)) == {name.format("a", "_own"): b"1", name.format("b", ""): b"P3.q7: b"}


def _with_password():
    data = bytearray(zipped({"a.csv": "1"}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


def _nested(levels):
    return zipped({"z.zip": _nested(levels - 1)}) if levels else b"1"


def _claiming_many_entries():
    data = zipped({"a.csv": "1"})
    return data[:-10] + b"\xff\xff\xff\x7f" + data[-6:]


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: b"0" * 21 * MB, "too-large"),
        (lambda: b"\xff\xd8\xff" + b"0" * 21 * MB, "not-answers"),
        (lambda: zipped({f"{n}.csv": b"0" * 16 * MB for n in range(4)}), "too-large"),
        (lambda: _nested(5), "too-large"),
        (_claiming_many_entries, "too-large"),
        (lambda: zipped({"a.csv": "1"})[:-30], "damaged"),
        (lambda: zipped({"a.csv": "12345"}, zipfile.ZIP_STORED).replace(b"12345", b"12945"), "damaged"),
        (lambda: zipped({"a.csv": "1"}, zipfile.ZIP_BZIP2), "other-archive"),
        (_with_password, "encrypted"),
        (lambda: zipped({}), "empty"),
    ],
)
def test_a_refused_file_does_not_stop_the_class(found, make, code):
    data = make()
    assert list(found(data).values()) == [code]
    assert list(found(zipped({"a": data, "b.csv": "1"})).values()) == [code, b"1"]
