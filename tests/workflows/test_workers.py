"""Helper processes: they share the work, and nothing is lost or left behind when one of the two sides fails."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from filelock import FileLock

from grader import GraderError
from grader.workflows.workers import helpers_for, shared_out
from tests.helpers import ROOT
from tests.toy import toy_course

JOBS = """
import os, time
from filelock import FileLock
from grader import GraderError

def meet(parent, folder):
    '''The parent waits until a helper has a job. Returns whether this is a helper.'''
    if os.getpid() != parent:
        (folder / "started").touch()
    for _ in range(6000):
        if (folder / "started").exists():
            return os.getpid() != parent
        time.sleep(0.02)
    raise TimeoutError

def square(parent, folder, job):
    print("noise")
    return job * job, meet(parent, folder)

def die(parent, folder, job):
    if meet(parent, folder):
        os._exit(1)
    return job

def refuse(parent, folder, job):
    if meet(parent, folder):
        (folder / str(job)).touch()
    time.sleep(0.05)
    if (folder / str(job)).exists():
        raise GraderError("Refused by a helper.")

held = []
def hold(parent, folder, job):
    if os.getpid() == parent:
        time.sleep(600)
    if not held:
        held.append(FileLock(folder / "lock"))
        held[0].acquire()
        (folder / "started").touch()
    time.sleep(0.1)
    return bytes(2_000_000)
"""


@pytest.fixture
def work(tmp_path, monkeypatch):
    (tmp_path / "helper_jobs.py").write_text(JOBS)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "helper_jobs", raising=False)
    return lambda name: partial(getattr(__import__("helper_jobs"), name), os.getpid(), tmp_path)


def test_both_sides_work_even_from_a_thread(work):
    with ThreadPoolExecutor(1) as thread:
        done = thread.submit(list, shared_out(work("square"), range(20), 1)).result()
    assert sorted(square for square, _ in done) == [n * n for n in range(20)]
    assert {in_a_helper for _, in_a_helper in done} == {False, True}


def test_the_jobs_of_a_helper_that_dies_are_done_all_the_same(work):
    assert sorted(shared_out(work("die"), range(20), 2)) == list(range(20))


def test_an_error_in_a_helpers_job_reaches_the_caller(work):
    with pytest.raises(GraderError, match="Refused by a helper"):
        list(shared_out(work("refuse"), range(20), 1))


def test_the_work_is_done_where_no_helper_can_start(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    assert list(shared_out(abs, [-1, -2], 2)) == [1, 2]


def test_only_a_long_job_in_a_real_interpreter_gets_helpers(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(4), raising=False)
    assert [helpers_for(seconds) for seconds in (0, 2, 3, 600)] == [0, 0, 1, 3]
    monkeypatch.setattr(sys, "executable", "/usr/bin/uwsgi")
    assert helpers_for(600) == 0


@pytest.mark.usefixtures("work")
def test_a_helper_ends_when_its_parent_is_killed(tmp_path):
    script = (
        "import functools, os, pathlib, sys; sys.path.append(sys.argv[1]); import helper_jobs; "
        "from grader.workflows.workers import shared_out; "
        "list(shared_out(functools.partial(helper_jobs.hold, os.getpid(), pathlib.Path(sys.argv[1])), range(10**4), 1))"
    )
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], cwd=ROOT) as parent:
        try:
            while not (tmp_path / "started").exists():
                assert parent.poll() is None
                time.sleep(0.05)
            assert parent.poll() is None
        finally:
            parent.kill()
    # The system frees the lock that the helper holds only when the helper has ended.
    with FileLock(tmp_path / "lock", timeout=120) as lock:
        assert lock.is_locked


def test_a_script_with_no_main_guard_runs_once(tmp_path):
    course = toy_course(tmp_path, 12)
    (tmp_path / "script.py").write_text(
        "import grader, grader.workflows.press as press\n"
        "print('run', file=open('runs.txt', 'a'), flush=True)\n"
        "press.helpers_for = lambda seconds: 2\n"
        "print(len(grader.generate('assignment.yaml', 'roster.csv', 'issued')))\n"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(
        [sys.executable, "script.py"], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == (f"{12 * 8}\n", "")
    assert (tmp_path / "runs.txt").read_text() == "run\n"
    assert len(list(course.out.glob("students/*/sheet.pdf"))) == 12
