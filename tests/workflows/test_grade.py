import csv

import openpyxl
import pytest

from grader.errors import InputError
from tests.support import Classroom, number_of, sbornik

A, B, C, D = (f"{number:06}" for number in range(1, 5))


def verdicts(result):
    return [answer["verdict"] for answer in result["answers"].values()]


def stored(room):
    return (room.run / "record.sqlite").read_bytes()


def test_results(room):
    x = room.x
    results = room.grade({A: {"1а": 2 * x[A], "1б": 2 * x[A] + 5}, B: {"1а": 7, "1б": 12}, C: {"1а": "=1+", "1б": "-"}})
    assert [(row["points"], row["grade"], verdicts(row)) for row in results.values()] == [
        (2, 6, ["correct", "correct"]),
        (0.5, 2, ["wrong", "carried"]),
        (0, 2, ["unreadable", "blank"]),
        (0, None, ["blank", "blank"]),
    ]
    text = (room.run / "results.csv").read_text(encoding="utf-8")
    rows = list(csv.reader(text.splitlines(), delimiter=";"))
    assert text.startswith("\ufeffФак. №;")
    assert rows[2][4:9] == ["0,5", "2", "25", "2", "Слаб"]
    book = openpyxl.load_workbook(room.run / "results.xlsx")
    assert [cell.value for cell in book["Оценки"][3]][:5:4] == [B, 0.5]
    assert (book["Отговори"]["C4"].value, book["Отговори"]["C4"].data_type) == ("=1+", "s")
    assert "=1+" in book["За преглед"]["E2"].value


def test_importing_again_changes_nothing_but_an_edit_does(room):
    room.grade({A: {"1а": "5"}})
    room.grade({A: {"1а": "6", "1б": "8"}}, "later.csv")
    before = stored(room)
    room.grade({A: {"1а": "5"}})
    room.grade({A: {"1а": "5"}}, "copy of answers.csv")
    assert stored(room) == before
    for text in ("7", "5"):
        assert [answer["typed"] for answer in room.grade({A: {"1а": text}})[A]["answers"].values()] == [text, "8"]


def test_an_older_download_does_not_displace_a_newer_one(room):
    room.assign(["trial"], deadline="2027-01-14")
    room.build()
    for name, day, text in (("new.csv", 15, "6"), ("old.csv", 13, "5")):
        table = room.table(name, ["Timestamp", "Фак. №", "1а"], [[f"2027-01-{day} 10:00:00", A, text]])
        results = sbornik("grade", room.run, table, "--no-pdf", "--json")
    assert results[0]["answers"]["1а"]["typed"] == "6"
    assert [(item["concern"], item["student"]) for item in sbornik("review", room.run, "--json")] == [("late", A)]


def test_an_unknown_student_stays_on_the_review_list_until_the_file_is_mended(room):
    room.grade({"900001": {"1а": "38,3"}, B: {"1а": "1"}})
    [item] = sbornik("review", room.run, "--json")
    assert "900001" in item["text"]
    assert "38,3" in item["text"]
    room.grade({A: {"1а": "38,3"}, B: {"1а": "1"}})
    assert sbornik("review", room.run, "--json") == []


def test_one_bad_file_records_none(room):
    room.grade()
    before, good = stored(room), room.answer_table({A: {"1а": "5"}})
    for bad, clue in ((room.folder / "missing.csv", "no such file"), (room.run / "results.csv", "holds results")):
        with pytest.raises(InputError, match=clue):
            sbornik("grade", room.run, good, bad, "--no-pdf")
    assert stored(room) == before


def test_overrides_survive_regrading_and_can_be_undone(room):
    room.grade({A: {"1а": "седем", "1б": "12"}, B: {"1а": "1"}})
    assert "1б: wrong 0/1 → carried 0.5/1" in sbornik(
        "override", room.run, A, "1a", "--read-as", "7", "--reason", "С думи."
    )
    sbornik("override", room.run, B, "1б", "--points", "75%", "--reason", "Устно.")
    assert [row["points"] for row in room.grade({C: {"1а": "1"}}, "more.csv").values()][:2] == [0.5, 0.75]
    sbornik("override", room.run, B, "1б", "--undo")
    results = room.grade({A: {"1а": 2 * room.x[A]}}, "again.csv")
    assert (results[B]["points"], verdicts(results[A])[0]) == (0, "correct")
    assert [item["concern"] for item in sbornik("review", room.run, "--json")] == ["answer-changed"]


@pytest.mark.parametrize(
    ("arguments", "clue"),
    [
        ([A, "1а", "--points", "1"], "needs a reason"),
        ([A, "1а", "--points", "3", "--reason", "x"], "more than 1а is worth"),
        ([A, "7а", "--points", "1", "--reason", "x"], "1а, 1б"),
        (["000011", "1а", "--points", "1", "--reason", "x"], "Did you mean"),
        ([A, "1а", "--copied", "--reason", "x"], "say what to decide"),
    ],
)
def test_bad_overrides(room, arguments, clue):
    with pytest.raises(InputError, match=clue):
        sbornik("override", room.run, *arguments)


@pytest.mark.parametrize("how", [["1а", "--formula", "3 * x"], ["trial"], ["1"], ["problems/own.yaml"]])
def test_a_corrected_formula_regrades_on_the_same_givens(room, how, monkeypatch):
    monkeypatch.chdir(room.folder)
    room.grade({A: {"1а": 3 * room.x[A]}, B: {"1а": 2 * room.x[B]}})
    room.rewrite("3 * x")
    listed = sbornik("correct", room.run, *how)
    assert "1а: wrong 0/1 → correct 1/1" in listed
    assert "1а: correct 1/1 → wrong 0/1" in listed
    assert {row["student"]: row["answers"]["b"] for row in room.key()} == {one: 3 * x + 5 for one, x in room.x.items()}


def test_tolerance_and_dropping(room):
    room.grade({A: {"1а": 2.08 * room.x[A], "1б": "1"}})
    sbornik("correct", room.run, "trial.a", "--tolerance", "5%")
    sbornik("correct", room.run, "1б", "--drop")
    assert [room.grade()[A][name] for name in ("points", "out_of", "grade")] == [1, 1, 6]
    sbornik("correct", room.run, "1б", "--restore")
    assert room.grade()[A]["out_of"] == 2


@pytest.mark.parametrize(
    ("arguments", "clue"),
    [
        (["1а", "--formula", "3 * y"], "unknown name 'y'"),
        (["1а", "--formula", "0 / 0"], "no value"),
        (["1а", "--tolerance", "много"], "cannot read"),
        (["1а", "--tolerance", "5"], "Write 5%"),
        (["1", "--drop"], "nothing to be graded on"),
        (["5", "--drop"], "no problem 5"),
        (["trial"], "differ from those issued"),
    ],
)
def test_a_bad_correction_leaves_no_trace(room, arguments, clue):
    before = stored(room)
    room.write_problem("given: {x: {value: 1, unit: mV}}\nsteps: {a: {formula: x, ask: а}}")
    with pytest.raises(InputError, match=clue):
        sbornik("correct", room.run, *arguments)
    assert stored(room) == before


@pytest.mark.exhaustive
def test_the_demo_shows_every_kind_of_student_and_can_be_repeated(tmp_path):
    sbornik("demo", "-o", tmp_path, "--no-pdf")
    results = sbornik("grade", tmp_path, "--no-pdf", "--json")
    answers = [answer for row in results for answer in row["answers"].values()]
    assert {answer["verdict"] for answer in answers} == {"correct", "carried", "wrong", "unreadable", "blank"}
    assert [row["grade"] for row in results[:8]] == [6] * 8
    assert (sum(bool(row["matches"]) for row in results), sum(row["absent"] for row in results)) == (2, 2)
    assert all(any(answer[name] for answer in answers) for name in ("mistake", "overridden", "held"))
    sbornik("demo", "-o", tmp_path, "--no-pdf")
    assert sbornik("grade", tmp_path, "--no-pdf", "--json") == results


def test_an_edit_to_one_cell_leaves_another_files_answer_alone(room):
    room.grade({A: {"1а": "111", "1б": "222"}})
    room.grade({A: {"1а": "999"}}, "fix.csv")
    assert [one["typed"] for one in room.grade({A: {"1а": "111", "1б": "333"}})[A]["answers"].values()] == [
        "999",
        "333",
    ]
    assert room.grade({A: {"1а": "111"}, B: {"1а": "1"}}, "back.csv")[A]["answers"]["1а"]["typed"] == "111"


def test_a_row_typed_for_the_wrong_student(room):
    room.grade({A: {"1а": "7"}})
    assert "--absent" in sbornik("grade", room.run, room.answer_table({A: {}, B: {"1а": "7"}}), "--no-pdf")
    assert not room.grade()[A]["absent"]
    sbornik("override", room.run, A, "--absent", "--reason", "Чужд ред.")
    assert [row["absent"] for row in room.grade().values()] == [True, False, True, True]
    sbornik("override", room.run, A, "--undo")
    assert not room.grade()[A]["absent"]


@pytest.fixture
def mixed(tmp_path):
    """A run in which some students have a problem of one part and others one of two."""
    room = Classroom(
        tmp_path, [{"pick": 1, "from": ["reflection-at-load", "lossy-input-impedance"]}, "waves-from-load"], 8
    )
    room.build("--seed", 1)
    room.short = next(row["student"] for row in room.key() if row["problem"] == "reflection-at-load")
    return room


def test_an_answer_under_a_part_that_the_sheet_lacks_needs_a_look(mixed):
    assert mixed.grade({mixed.short: {"1б": "1122"}})[mixed.short]["provisional"]
    [item] = sbornik("review", mixed.run, "--json")
    assert (item["concern"], "1б: 1122" in item["text"]) == ("stray", True)
    assert not mixed.grade({mixed.short: {"1б": "-"}})[mixed.short]["provisional"]


def test_a_label_is_dropped_for_every_problem_under_it_and_moodle_gets_one_maximum(mixed):
    sbornik("correct", mixed.run, "1а", "--drop")
    answers = {student: {} for student in mixed.students}
    for row in mixed.key():
        answers[row["student"]] |= {
            row["labels"][step]: str(number_of(value)) for step, value in row["answers"].items()
        }
    results = mixed.grade(answers)
    assert {row["out_of"] for row in results.values()} == {5, 7}
    sbornik("gradebook", mixed.run, "--format", "moodle", "-o", mixed.folder / "grades.csv")
    with (mixed.folder / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        assert {row["Проба"] for row in csv.DictReader(file)} == {"7"}


def test_a_correction_cannot_turn_issued_nepers_into_decibels(tmp_path):
    room = Classroom(tmp_path, ["trial"])
    room.write_problem("given: {a: {from: 1, to: 20, unit: dB}}\nsteps: {k: {formula: exp(-a), ask: к}}")
    room.build()
    with pytest.raises(InputError, match="nepers or decibels"):
        sbornik("correct", room.run, "1а", "--formula", "10**(-a/20)")
