import errno
import multiprocessing
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from grader.documents import pool
from grader.documents.worksheets import write_worksheets
from grader.errors import InputError
from tests.documents.support import printing_of, sheets_of, text_of

ROOT = Path(__file__).parents[2]
BUILD = """
import sys
from pathlib import Path
from grader.documents import pool
from grader.documents.worksheets import write_worksheets
from tests.documents.support import printing_of, sheets_of

def progress(what, done, total):
    if done == 2:
        print("started", flush=True)
        sys.stdin.read()

pool._cores = lambda: 2
try:
    write_worksheets(Path(sys.argv[1]), sheets_of(14), printing_of(progress=progress))
except KeyboardInterrupt:
    pass
"""
WITHOUT = """
import cffi
dlopen = cffi.FFI.dlopen

def without(ffi, name, *flags):
    if {library!r} in name:
        raise OSError(name)
    return dlopen(ffi, name, *flags)

cffi.FFI.dlopen = without
from grader.documents.engine import ensure_pdf_support
ensure_pdf_support()
ensure_pdf_support()
"""


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(pool, "_cores", lambda: 2)


def test_a_crashed_worker_is_a_clear_error_and_the_next_build_goes_on(tmp_path):
    def crash(what, done, total):
        if done == 1:
            multiprocessing.active_children()[0].kill()

    sheets = sheets_of(30)
    with pytest.raises(InputError, match="stopped unexpectedly"):
        write_worksheets(tmp_path, sheets, printing_of(progress=crash))
    assert 0 < write_worksheets(tmp_path, sheets, printing_of()) < 30
    assert not multiprocessing.active_children()
    assert all(sheet.person.name in text_of(tmp_path / "worksheets" / f"{sheet.person.id}.pdf") for sheet in sheets)


def test_a_full_disk_is_a_clear_error(tmp_path, monkeypatch):
    def full(path, content):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(InputError, match="disk space"):
        write_worksheets(tmp_path, sheets_of(14), printing_of())
    assert not multiprocessing.active_children() and not list(tmp_path.rglob("*.pdf"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("how", ["Ctrl-C", "kill"])
def test_no_worker_outlives_the_build(tmp_path, how):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", BUILD, tmp_path], cwd=ROOT, start_new_session=True, **pipes) as build:
        assert build.stdout.readline() == b"started\n"
        os.killpg(build.pid, signal.SIGINT) if how == "Ctrl-C" else build.kill()
        _, errors = build.communicate(timeout=60)  # the pipes stay open as long as any worker lives
    assert b"Traceback" not in errors
    assert len(list(tmp_path.rglob("*.pdf"))) == 2


def run_without(library):
    command = [sys.executable, "-c", WITHOUT.format(library=library)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=ROOT)


def test_missing_pango_says_what_to_install():
    result = run_without("pango")
    assert not result.stdout
    assert all(advice in result.stderr for advice in ("InputError", "apt install libpango", "brew install", "pacman"))


def test_a_missing_subsetter_is_one_warning():
    result = run_without("harfbuzz-subset")
    assert (result.returncode, result.stdout, result.stderr.count("five times longer")) == (0, "", 1)
