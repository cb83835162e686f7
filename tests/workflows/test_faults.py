"""Kills, full disks, rivals and locked files, on real processes."""

import errno
import os
import random
import signal
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path

import openpyxl
import pikepdf
import pytest

from grader.errors import InputError
from tests.support import COMMAND, Classroom, sbornik, spawned

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs process groups and resource limits")


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path, ["reflection-at-load"], 12)


def grade_arguments(room):
    return ["grade", room.run, room.answer_table({student: {"1а": "0,5"} for student in room.students})]


def started(arguments):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, start_new_session=True)


def counts(room):
    """How many variants and submissions the record holds, having checked that it is sound."""
    with closing(sqlite3.connect(room.run / "record.sqlite")) as record:
        assert record.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        if not record.execute("SELECT * FROM sqlite_master").fetchall():
            return 0, 0
        return record.execute("SELECT (SELECT count(*) FROM issued), (SELECT count(*) FROM submissions)").fetchone()


def assert_what_looks_finished_is(room):
    assert counts(room) in ((0, 0), (12, 0), (12, 12))
    for path in room.run.rglob("*.pdf"):
        with pikepdf.open(path, attempt_recovery=False) as pdf:
            assert len(pdf.pages) >= (24 if path.name == "worksheets.pdf" else 1) - 1
    for path in room.run.glob("*.xlsx"):
        assert openpyxl.load_workbook(path).worksheets[0].max_row == 13


def assert_running_again_completes(room):
    for arguments in (room.build_arguments(), grade_arguments(room)):
        sbornik(*arguments)
    assert_what_looks_finished_is(room)
    assert counts(room) == (12, 12)
    assert [len(list((room.run / name).iterdir())) for name in ("worksheets", "reports")] == [12, 12]
    assert not list(room.run.rglob("*.partial"))


@posix_only
@pytest.mark.parametrize("how", [signal.SIGINT, getattr(signal, "SIGKILL", None)])
@pytest.mark.exhaustive
def test_stopped_at_random_points(room, how):
    chance = random.Random(int(how))
    for arguments, first_sign, products in (
        (room.build_arguments(), "record.sqlite", "worksheets"),
        (grade_arguments(room), "results.csv", "reports"),
    ):
        for sign in (first_sign, products):
            process = started(arguments)
            while process.poll() is None and not (room.run / sign).exists():
                time.sleep(0.002)
            time.sleep(chance.random() * 0.1)
            if process.poll() is None:
                os.killpg(process.pid, how)
            assert b"Traceback" not in process.communicate(timeout=120)[1]
            assert_what_looks_finished_is(room)
        sbornik(*room.build_arguments(), "--no-pdf")
    assert_running_again_completes(room)


@posix_only
@pytest.mark.parametrize("room_left", [2_000, 40_000])
@pytest.mark.exhaustive
def test_a_disk_that_fills_up(room, room_left):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room_left, room_left))

    for arguments in (room.build_arguments(), grade_arguments(room)):
        done = spawned(*arguments, preexec_fn=limit)
        assert done.returncode == 1
        assert b"space" in done.stderr
        assert b"Traceback" not in done.stderr
        assert_what_looks_finished_is(room)
        sbornik(*room.build_arguments(), "--no-pdf")
    assert_running_again_completes(room)


def test_two_at_once(room):
    for arguments in (room.build_arguments(), grade_arguments(room)):
        rivals = [started([*arguments, "--no-pdf"]) for _ in range(3)]
        assert [(rival.communicate(timeout=120), rival.returncode)[1] for rival in rivals] == [0, 0, 0]
    assert counts(room) == (12, 12)


def test_results_open_in_excel(room, monkeypatch):
    room.build()
    room.grade()
    before, replace = (room.run / "results.xlsx").read_bytes(), Path.replace

    def as_on_windows(source, target):
        if target.name == "results.xlsx":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", as_on_windows)
        with pytest.raises(InputError, match=r"results\.xlsx.*open in Excel"):
            sbornik(*grade_arguments(room))
    assert (room.run / "results.xlsx").read_bytes() == before
    assert len(list((room.run / "reports").iterdir())) == 12
    sbornik("grade", room.run, "--no-pdf")
    assert openpyxl.load_workbook(room.run / "results.xlsx")["Отговори"]["C2"].value == "0,5"


def test_names_stay_text(room):
    names = ["=1+1", "../x", "<b>", "CON", "a/b", "x'; DROP TABLE students; --"]
    room.table("roster.csv", ["Фак. №", "Име"], [[name, name] for name in names])
    sbornik(*room.build_arguments())
    students = [row["student"] for row in room.key()]
    sbornik("grade", room.run, room.answer_table({student: {"1а": "<i>"} for student in students}))
    assert [len(list((room.run / name).glob("*.pdf"))) for name in ("worksheets", "reports")] == [6, 6]
    assert not list(room.folder.glob("*.pdf"))
    assert not (room.run / "x.pdf").exists()
    for name in ("answers.xlsx", "results.xlsx"):
        sheet = openpyxl.load_workbook(room.run / name).worksheets[0]
        assert sorted((cell.value, cell.data_type) for cell in sheet["B"][1:]) == [(one, "s") for one in sorted(names)]
    assert ";=1+1" not in (room.run / "results.csv").read_text(encoding="utf-8")
