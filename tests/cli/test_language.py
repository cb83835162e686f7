import re
import tempfile

import pytest
from typer.testing import CliRunner

from grader.cli.main import app
from tests.support import Classroom, sbornik, spawned

PROBLEM = """
    given: {x: {from: 10, to: 900, unit: V}}
    statement: Дадено е {{ x }}.
    steps:
      a: {formula: 2 * x, unit: V, ask: а}
"""
ENGLISH = re.compile(r"\b(?:the|and|is|of|to|for|Note|Error|Usage|Options|Arguments|default|required|wrong)\b")


@pytest.fixture
def room(tmp_path):
    room = Classroom(tmp_path, ["trial"])
    room.write_problem(PROBLEM)
    room.build("--seed", 1)
    return room


def answers(room, *rows):
    path = room.folder / "a.csv"
    path.write_text("\n".join(["Фак. №;1а", *rows]), encoding="utf-8")
    return path


def test_the_flag_stands_anywhere_and_outranks_the_variable(monkeypatch):
    command = ["mark", "loaded-lossless-line", "--answer", "SWR=-7"]
    assert "SWR: грешен, 0 от 1 т." in sbornik("--lang", "bg", *command) == sbornik(*command, "--lang=BG")
    assert "SWR: wrong, 0 of 1" in sbornik(*command)
    monkeypatch.setenv("SBORNIK_LANG", "bg")
    assert "SWR: грешен" in sbornik(*command)
    assert "SWR: wrong" in sbornik(*command, "--lang", "en")


def test_marking_is_told_in_bulgarian_and_json_stays(room):
    table = answers(room, "000001;не знам", "000002;1", "999999;1")
    commands = [
        ["grade", room.run, table, "--no-pdf"],
        ["review", room.run],
        ["override", room.run, "000002", "1а", "--points", "0,5", "--reason", "така"],
        ["key", room.run],
        ["check", room.assignment],
    ]
    output = "".join(sbornik("--lang", "bg", *command) for command in commands).replace(str(room.folder), "")
    assert "Неразчетен отговор" in output
    assert "0/1 → 0,5/1" in output
    assert ENGLISH.findall(output) == []
    assert sbornik("review", room.run, "--json", "--lang", "bg") == sbornik("review", room.run, "--json")


def test_grades_are_told_from_their_counts(room):
    table = answers(room, "000001;1", "000002;1", "000003;1")
    assert "Grades: 2 (3 students)." in sbornik("grade", room.run, table, "--no-pdf")


def test_help_is_bulgarian_only_on_request():
    bulgarian = sbornik("--lang", "bg", "-h") + sbornik("show", "-h", "--lang", "bg")
    assert "по подразбиране" in bulgarian
    assert ENGLISH.findall(bulgarian) == []
    assert "[default: 1]" in sbornik("show", "-h")


@pytest.mark.parametrize(
    ("command", "fault"),
    [
        ("show", "липсва ЗАДАЧА"),
        ("bild", "няма команда „bild“. Може да напишете: build."),
        ("show a --sed", "няма опция --sed"),
        ("show a --seed", "след --seed трябва да има стойност"),
        ("show a --seed x", "стойността на --seed трябва да е цяло число"),
        ("show a --count 0", "стойността на --count трябва да е поне 1"),
        ("key a --json=1", "--json се пише без стойност"),
        ("key Моят курс", "„курс“ е излишно"),
        ("list --lang de", "Може да напишете: en, bg."),
    ],
)
def test_a_mistyped_command(command, fault):
    result = CliRunner().invoke(app, ["--lang", "bg", *command.split()])
    assert result.exit_code == 2
    assert fault in result.output


def test_an_error_in_a_file(tmp_path):
    (tmp_path / "a.yaml").write_text("id: a\ntitle: A\nproblems: [b]\ndeadline: утре\n", encoding="utf-8")
    result = spawned("--lang", "bg", "build", tmp_path / "a.yaml", "--variants", 1, "-o", tmp_path, "--no-pdf")
    assert result.returncode == 1
    error = result.stderr.decode()
    assert error.startswith("Грешка: ")
    assert "трябва да е дата и час" in error
    assert ENGLISH.findall(error.replace(str(tmp_path), "")) == []


def test_a_flood_is_cut_short_and_nothing_is_lost(room, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(room.folder))
    strangers = [str(number) for number in range(770000, 770150)]
    output = sbornik("grade", room.run, answers(room, "000001;не знам", *(f"{one};1" for one in strangers)), "--no-pdf")
    [notes] = room.folder.glob("sbornik-notes-*.txt")
    assert f"130 more like those above. All the notes are in {notes}" in output
    assert "new answers from 1 student" in output
    assert all(one in notes.read_text(encoding="utf-8") for one in strangers)
    short, whole = sbornik("review", room.run), sbornik("review", room.run, "--all")
    assert "130 more are like those above" in short
    assert "не знам" in short
    assert [sum(one in text for one in strangers) for text in (short, whole)] == [20, 150]


def test_some_dozens_of_like_notes_are_all_printed(room):
    strangers = [str(number) for number in range(770000, 770040)]
    output = sbornik("grade", room.run, answers(room, *(f"{one};1" for one in strangers)), "--no-pdf")
    assert all(one in output for one in strangers)
