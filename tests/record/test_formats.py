"""Records of every released format open whole. The fixtures are never regenerated."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from grader.errors import InputError
from grader.record.database import Record
from grader.record.links import links_of
from grader.record.schema import FORMAT_VERSION
from tests.support import sbornik

DATA = Path(__file__).parent / "data"
RUNS = sorted(path.parent.relative_to(DATA).as_posix() for path in DATA.glob("*/*/record.sqlite"))


def within(stored, now):
    """Whether `now` says all that `stored` does. Later releases may add keys."""
    if isinstance(stored, dict):
        return all(name in now and within(value, now[name]) for name, value in stored.items())
    if isinstance(stored, list):
        return len(stored) == len(now) and all(map(within, stored, now))
    return now == (pytest.approx(stored, rel=1e-9) if isinstance(stored, float) else stored)


@pytest.fixture
def run(tmp_path):
    return shutil.copytree(DATA / "format-1/sheets", tmp_path / "run")


def change(run, statement):
    with closing(sqlite3.connect(run / "record.sqlite", isolation_level=None)) as record:
        record.execute(statement)


def test_every_version_has_a_fixture():
    assert {name.partition("/")[0] for name in RUNS} == {f"format-{n}" for n in range(1, FORMAT_VERSION + 1)}


@pytest.mark.parametrize("name", RUNS)
def test_keys_and_marks_are_as_when_it_was_written(name, tmp_path):
    run = shutil.copytree(DATA / name, tmp_path / "run")
    for command, flags in (("key", []), ("grade", ["--no-pdf"])):
        stored = [json.loads(line) for line in (run / f"{command}.jsonl").read_text(encoding="utf-8").splitlines()]
        assert within(stored, sbornik(command, run, *flags, "--json"))


def test_a_newer_format_is_refused_unchanged(run):
    change(run, f"PRAGMA user_version = {FORMAT_VERSION + 1}")
    before = (run / "record.sqlite").read_bytes()
    for command in ("key", "grade", "review", "serve"):
        with pytest.raises(InputError, match=r"newer than this sbornik.*Upgrade"):
            sbornik(command, run)
    assert (run / "record.sqlite").read_bytes() == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: content[:9000],
        lambda content: content.replace(b'"Z_C": [', b'"Z_C"; ['),
        lambda content: b"not a database" * 99,
    ],
)
def test_a_damaged_record_is_a_clear_error(run, damage):
    (run / "record.sqlite").write_bytes(damage((run / "record.sqlite").read_bytes()))
    with pytest.raises(InputError, match=r"record\.sqlite.*backup"):
        sbornik("key", run)


@pytest.mark.parametrize("statement", ["DELETE FROM submissions", "UPDATE issued SET given = '{}'"])
def test_what_was_issued_or_handed_in_cannot_be_changed(run, statement):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        change(run, statement)


@pytest.mark.parametrize("name", [name for name in RUNS if (DATA / name / "links.json").exists()])
def test_links_are_as_when_it_was_written(name, tmp_path):
    run = shutil.copytree(DATA / name, tmp_path / "run")
    with Record(run) as record:
        assert {student: list(link) for student, link in links_of(record).items()} == json.loads(
            (run / "links.json").read_text(encoding="utf-8")
        )


def test_what_format_1_replaced_without_a_word_is_now_listed(tmp_path):
    run = shutil.copytree(DATA / "format-1/routes", tmp_path / "run")
    listed = {(item["concern"], item["student"]) for item in sbornik("review", run, "--json")}
    assert listed == {("import", None), ("draft", "000005"), *(("two-answers", f"00000{n}") for n in (1, 2, 3))}


def test_an_upgrade_that_fails_leaves_the_old_record_whole(run, monkeypatch):
    before = (run / "record.sqlite").read_bytes()
    monkeypatch.setattr("grader.record.upgrades._keep_timely_drafts", lambda *_: int("damaged"))
    with pytest.raises(InputError, match="damaged"):
        Record(run)
    assert (run / "record.sqlite").read_bytes() == before


def test_an_old_record_that_cannot_be_written_is_still_read(run, monkeypatch):
    before, connect = (run / "record.sqlite").read_bytes(), sqlite3.connect

    def read_only(path, *arguments, **options):
        return connect(path if path == ":memory:" else f"{path.as_uri()}?mode=ro", *arguments, uri=True, **options)

    monkeypatch.setattr("sqlite3.connect", read_only)
    assert len(sbornik("key", run, "--json")) == 20
    assert (run / "record.sqlite").read_bytes() == before
