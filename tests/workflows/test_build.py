import openpyxl
import pytest

from grader.errors import InputError
from tests.support import Classroom, sbornik

PICK = {"pick": 1, "from": ["two-lines-in-cascade", "two-stubs-in-parallel", "waves-from-load"]}


def test_the_same_seed_gives_the_same_sheets_in_any_order_of_the_roster(tmp_path):
    rooms = [Classroom(tmp_path / name, ["reflection-at-load", PICK], 30) for name in "abc"]
    rooms[1].enrol(rooms[1].students[::-1])
    for room, flags in zip(rooms, [("--seed", 5), ("--seed", 5), ()], strict=True):
        room.build(*flags)
    assert rooms[0].key() == rooms[1].key() != rooms[2].key()


def test_nothing_issued_changes(room):
    before = room.key()
    room.rewrite("3 * x")
    room.enrol(["000000", *room.students[:0:-1]])
    room.assign(["reflection-at-load", "trial"])
    remarks = room.build()
    after = room.key()
    assert all(row in after for row in before)
    late = [row for row in after if row["student"] == "000000"]
    assert [list(row["labels"].values()) for row in late] == [["1а", "1б"], ["2а"]]
    assert late[0]["answers"]["a"] == 2 * late[0]["given"]["x"]
    assert "edited after issue" in remarks
    assert "but kept: 000001" in remarks


def test_a_roster_that_lost_its_zeros_adds_nobody(room):
    before = room.key()
    room.enrol([student.lstrip("0") for student in room.students])
    assert "is taken as 000001" in room.build()
    assert room.key() == before


def test_picks_differ_on_one_sheet_and_add_up_alike(tmp_path):
    room = Classroom(tmp_path, [PICK | {"pick": 2}, "waves-from-load"], 20)
    room.build()
    for student in room.students:
        assert len({row["problem"] for row in room.key() if row["student"] == student}) == 3
    assert len({row["out_of"] for row in room.grade().values()}) == 1


def test_sheets_without_names(room, tmp_path):
    sbornik("build", room.assignment, "--variants", 3, "-o", tmp_path / "exam", "--no-pdf")
    key = sbornik("key", tmp_path / "exam", "--json")
    table = room.table("exam.csv", ["Вариант", "1а"], [[key[1]["code"], key[1]["answers"]["a"]]])
    (tmp_path / "003.txt").write_text(f"1а: {key[2]['answers']['a']}", encoding="utf-8")
    results = sbornik("grade", tmp_path / "exam", table, tmp_path / "003.txt", "--no-pdf", "--json")
    assert [(row["student"], row["points"]) for row in results] == [("001", 0), ("002", 1), ("003", 1)]


def test_the_blank_table_is_text_and_is_never_replaced_once_typed_in(room):
    path = room.run / "answers.xlsx"
    room.enrol([*room.students, "000005"])
    room.build()
    book = openpyxl.load_workbook(path)
    assert [cell.value for cell in book.active["A"]][1:] == room.students
    assert {cell.number_format for row in book.active.iter_rows() for cell in row} == {"@"}
    book.active["E2"] = "-j74"
    book.save(path)
    typed = path.read_bytes()
    room.enrol([*room.students, "000006"])
    assert "answers-2.xlsx" in room.build()
    assert path.read_bytes() == typed


def test_a_failed_build_issues_nothing(room):
    before = room.key()
    room.enrol([*room.students, "000009"])
    room.assign(["trial"], credits={"sing": 0.5})
    with pytest.raises(InputError, match="Did you mean 'sign'"):
        room.build()
    room.assign(["trial"], id="another")
    with pytest.raises(InputError, match="already holds the assignment 'trial'"):
        room.build()
    assert room.key() == before


def test_init_keeps_what_is_there_and_its_course_works(tmp_path, monkeypatch):
    (tmp_path / "roster.csv").write_text("ФН,Име\n77001,Студент\n", encoding="utf-8")
    sbornik("init", tmp_path)
    monkeypatch.chdir(tmp_path)
    sbornik("build", "assignments/homework-1.yaml", "--roster", "roster.csv", "--no-pdf")
    assert {row["student"] for row in sbornik("key", "output/homework-1", "--json")} == {"77001"}
    sbornik("copy", "reflection-at-load", "mine")
    assert {"mine", "my-first-problem"} <= {row["id"] for row in sbornik("list", "--json")}
    with pytest.raises(InputError, match="already holds"):
        sbornik("copy", "waves-from-load", "mine")


def test_a_table_whose_columns_were_deleted_is_not_taken_for_blank(room):
    book = openpyxl.load_workbook(room.run / "answers.xlsx")
    book.active.delete_cols(3, 2)
    book.active["C2"] = "38,3"
    book.save(room.run / "answers.xlsx")
    room.enrol([*room.students, "000005"])
    room.build()
    assert openpyxl.load_workbook(room.run / "answers.xlsx").active["C2"].value == "38,3"


def test_a_lost_record_is_not_silently_started_again(room):
    (room.run / "record.sqlite").write_bytes(b"")
    with pytest.raises(InputError, match="backup"):
        room.build()


def test_build_warns_of_what_check_would_fault(tmp_path):
    room = Classroom(tmp_path, ["trial"])
    room.write_problem("given: {f: {from: 1, to: 99, unit: Hz}}\nsteps: {l: {formula: f / 4, unit: cm, ask: л}}")
    remarks = room.build()
    assert "the formula gives 1/s" in remarks
    assert "does not print" in remarks


def test_a_removed_student_returns_with_the_same_sheet_and_answers(room):
    before = room.key()
    room.grade({"000002": {"1а": "7"}})
    sbornik("override", room.run, "000002", "--remove", "--reason", "Отписан.")
    assert list(room.grade()) == ["000001", "000003", "000004"]
    room.build()
    assert (room.key(), room.grade()["000002"]["answers"]["1а"]["typed"]) == (before, "7")


@pytest.mark.parametrize(
    ("key", "time", "remark"),
    [
        ("deadline", "2027-03-28 03:30", "The deadline, 28.03.2027 03:30, is in the hour that summer time skips"),
        ("opens", "2027-03-28 03:00", "so it is taken as 04:00."),
        ("deadline", "2027-03-28 04:00", None),
        ("deadline", "2027-10-31 03:30", None),
    ],
)
def test_a_time_that_summer_time_skips_is_remarked(room, key, time, remark):
    room.assign(["trial"], **{key: time})
    remarks = room.build()
    assert remark in remarks if remark else "summer time" not in remarks
