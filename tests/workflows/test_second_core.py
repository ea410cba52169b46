"""A large class is marked on two cores, with the same results as on one."""

import os
import shutil

import openpyxl
import pytest

from grader.workflows import second_core, workers
from tests.helpers import ROOT, run


@pytest.mark.skipif(not workers.helpers_for(60), reason="There is only one core")
@pytest.mark.parametrize("helper", ["works", "dies"])
def test_the_reports_are_those_of_one_core(tmp_path, monkeypatch, helper):
    samples, one = ROOT / "grader" / "workflows" / "samples", tmp_path / "one" / "issued"
    options = ("--roster", samples / "demo-roster.csv", "--seed", "demo", "--formats", "csv")
    run("generate", samples / "demo.yaml", *options, "--out", one)
    (one / "instructor" / "overrides.csv").write_text(
        "student_id,item,answer\nS08,P2.mass_4,1.3\nS09,P1.v_B,(0; 1)\n"
    )
    two = shutil.copytree(one, tmp_path / "two" / "issued")
    run("grade", one, ROOT / "submissions", "--feedback", "none")

    opened_here, open_record = [], second_core.open_record
    monkeypatch.setattr(second_core, "_SECONDS_AN_ITEM", 1)
    monkeypatch.setattr(
        second_core, "open_record", lambda own: opened_here.append(os.getpid()) or open_record(own)
    )
    if helper == "dies":
        monkeypatch.setattr(workers, "_START", "raise SystemExit(1)")
    run("grade", two, ROOT / "submissions", "--feedback", "none")

    assert bool(opened_here) == (helper == "dies")
    for report in (one / "reports").glob("*.*"):
        assert content(two / "reports" / report.name) == content(report), report.name


def content(path):
    if path.suffix != ".xlsx":
        return path.read_bytes()
    return [list(sheet.values) for sheet in openpyxl.load_workbook(path)]
