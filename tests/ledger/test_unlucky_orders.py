"""Files, forms and decisions in orders that could lose or replace an answer."""

import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.ledger.test_mishaps import FORM, HEAD, NAMES, bring, concerns, enrol, override, press, review, typed, web
from tests.lms.moodle import attempt
from tests.lms.support import Quiz
from tests.support import Classroom, sbornik
from tests.web.support import FIRST, LATE, PROBLEM, SECOND, Web, values_in

__all__ = ["web"]
THIRD = "000003"


def folder(web, name, files):
    (path := web.room.folder / name).mkdir(exist_ok=True)
    for file, text in files.items():
        (path / file).write_text(text, encoding="utf-8")
    return sbornik("grade", web.room.run, path, "--no-pdf")


@pytest.fixture
def quiz(tmp_path):
    return Quiz(tmp_path, ["sample-syntax", "sample-angle"])


@pytest.mark.parametrize(
    "times", [("11.01.2026 10:00",) * 2, ("11.01.2026",) * 2, ("11.01.2026 10:00:00", "11.01.2026 10:00:41")]
)
def test_another_groups_file_with_the_same_time_and_answers_takes_nothing_away(web, times):
    bring(web, "group-41.csv", FORM, [times[0], FIRST, NAMES[FIRST], "5", "6"], [times[0], THIRD, "", "1", "2"])
    bring(web, "group-42.csv", FORM, [times[1], SECOND, NAMES[SECOND], "5", "6"])
    assert typed(web) == ["5", "6"], review(web)


@pytest.mark.parametrize("how", ["absent", "discard"])
def test_a_real_row_after_a_withdrawn_one_counts_whole(web, how):
    bring(web, "monday.csv", HEAD, [FIRST, "7", "8"])
    override(web, "--absent") if how == "absent" else sbornik("history", web.room.run, FIRST, "--discard", 1)
    bring(web, "make-up.csv", HEAD, [FIRST, "7", "9"])
    assert typed(web) == ["7", "9"] or review(web)


def test_a_cell_changed_back_in_a_renamed_file(web):
    for name, text, other in (("list.csv", "5", "1"), ("list (1).csv", "7", "2"), ("list (2).csv", "5", "3")):
        bring(web, name, HEAD, [FIRST, text, "6"], [SECOND, other, "1"])
    assert typed(web) == ["5", "6"] or review(web)


def test_a_student_who_goes_back_to_her_first_answer_in_a_third_text_file(web):
    for name, text in (("mon", "1а: 5\n1б: 1"), ("tue", "1а: 7\n1б: 2"), ("wed", "1а: 5\n1б: 3")):
        folder(web, name, {f"{FIRST}.txt": text})
    assert typed(web) == ["5", "3"] or review(web)


def test_an_unread_file_stays_in_review_when_another_folder_lacks_it(web):
    folder(web, "mon", {f"{FIRST}.txt": "1а: 5\n1б: 1", f"{SECOND}.docx": "x"})
    assert concerns(web) == ["import"]
    folder(web, "tue", {f"{FIRST}.txt": "1а: 5\n1б: 2"})
    assert concerns(web) == ["import"]


def test_an_unread_column_stays_in_review_when_a_small_correction_comes(web):
    bring(
        web,
        "list.csv",
        ["Фак. №", "1а", "втори отговор"],
        [FIRST, "5", "6,5"],
        [SECOND, "5", "7,5"],
        [THIRD, "5", "8,5"],
    )
    assert concerns(web) == ["import"]
    bring(web, "fix.csv", HEAD, [FIRST, "5", "6,5"], [SECOND, "5", "7,5"])
    assert concerns(web) == ["import"]


def test_an_old_tab_does_not_erase_a_newer_draft(web):
    web.post({"1а": "1"})
    tab = values_in(web.open())
    web.post({"1а": "5"}, to="/draft")
    web.post({"1б": "6"}, form=tab)
    assert typed(web)[0] == "5" or values_in(web.open())["1а"] == "5"


def test_a_draft_accepted_once_is_not_accepted_again_after_absent(web):
    web.post({"1а": "5", "1б": "6"}, to="/draft")
    web.now = LATE
    press(web, "Приеми всички")
    override(web, "--absent")
    web.post({"1а": "9"}, to="/draft")
    press(web, "Приеми всички")
    assert typed(web) is None


def test_a_timely_draft_cleared_after_the_deadline_is_listed(web):
    web.post({"1а": "5", "1б": "6"}, to="/draft")
    web.now = LATE
    web.post({"1а": "", "1б": ""}, to="/draft")
    assert concerns(web) == ["draft"]


def test_undoing_a_pick_leaves_the_earlier_pick(web):
    for text in "123":
        web.post({"1а": text})
    for flags in (["--pick", 1], ["--pick", 2], ["--pick", 2, "--undo"]):
        sbornik("history", web.room.run, FIRST, *flags)
    assert typed(web)[0] == "1"


def test_picking_the_timely_hand_in_drops_what_only_the_late_one_has(web):
    web.post({"1а": "5"})
    web.post({"1а": "7", "1б": "8"})
    sbornik("history", web.room.run, FIRST, "--pick", 1)
    assert typed(web) == ["5", ""]


def test_the_uncorrected_download_after_a_corrected_one(web):
    own, wrong = ["11.01.2026 10:00", FIRST, "", "5", "6"], ["11.01.2026 11:00", FIRST, "", "7", "8"]
    bring(web, "form.csv", FORM, own, wrong)
    bring(web, "form.csv", FORM, own, [wrong[0], SECOND, *wrong[2:]])
    bring(web, "form (1).csv", FORM, own, wrong, ["11.01.2026 12:00", THIRD, "", "1", "2"])
    assert (typed(web), typed(web, SECOND)) == (["5", "6"], ["7", "8"]) or review(web)


def test_a_classmate_with_the_same_first_name(web):
    enrol(web, [FIRST, "Мария Петрова Пробна", ""], [SECOND, NAMES[SECOND], ""])
    bring(
        web,
        "form.csv",
        FORM,
        ["11.01.2026 10:00", FIRST, "Мария Пробна", "5", "6"],
        ["11.01.2026 11:00", FIRST, "Мария", "7", "8"],
    )
    assert typed(web) == ["5", "6"] or review(web)


@pytest.mark.parametrize("name", ["Mariya Ivanova"])
def test_a_classmate_with_two_names_in_common(web, name):
    enrol(web, [FIRST, "Мария Иванова Пробна", ""], [SECOND, NAMES[SECOND], ""])
    bring(
        web,
        "form.csv",
        FORM,
        ["11.01.2026 10:00", FIRST, "Мария Пробна", "5", "6"],
        ["11.01.2026 11:00", FIRST, name, "7", "8"],
    )
    assert typed(web) == ["5", "6"] or review(web)


def test_old_table_after_exchanged_numbers(web):
    enrol(web, [FIRST, NAMES[FIRST], "y@example.com"], [SECOND, NAMES[SECOND], "m@example.com"])
    bring(web, "list.csv", HEAD, [FIRST, "1", "2"], [SECOND, "3", "4"], [THIRD, "1", "1"])
    enrol(web, [SECOND, NAMES[FIRST], "y@example.com"], [FIRST, NAMES[SECOND], "m@example.com"])
    assert typed(web, SECOND) == ["1", "2"]
    bring(web, "list.csv", HEAD, [FIRST, "1", "2"], [SECOND, "3", "4"], [THIRD, "1", "1"])
    assert typed(web, SECOND) == ["1", "2"] or review(web)


def test_xlsx_after_csv(web):
    bring(web, "list.csv", HEAD, [FIRST, "1,50", "0,00001"], [SECOND, "+5", "1e3"], [THIRD, "12 000", "50%"])
    for one in (FIRST, SECOND, THIRD):
        web.post({"1а": "5", "1б": "6"}, one)
    book = openpyxl.Workbook()
    for row in (HEAD, [1, 1.5, 0.00001], [2, 5, 1000], [3, 12000, "50%"]):
        book.active.append(row)
    book.save(path := web.room.folder / "list.xlsx")
    sbornik("grade", web.room.run, path, "--no-pdf")
    assert [typed(web, one) for one in (FIRST, SECOND, THIRD)] == [["5", "6"]] * 3, concerns(web)


def test_quiz_pick_of_a_paper_correction_after_a_pick_of_another_attempt(quiz):
    quiz.grade(
        attempt("011", quiz.cells(0), quiz.cells(3), day=10), attempt("011", quiz.cells(1, b=1), quiz.cells(4), day=11)
    )
    (table := quiz.folder / "t.csv").write_text(f"Фак. №;1а\n011;{quiz.key(1)['b'].real}", encoding="utf-8")
    quiz.grade_file(table)
    for entry in (1, 3):
        sbornik("history", quiz.run, "011", "--pick", entry)
    assert 3 in [one["entry"] for one in sbornik("history", quiz.run, "011", "--json") if one["counts"]]


def test_an_empty_attempt_before_the_paper_sheet_is_typed_in(quiz):
    (roster := quiz.folder / "r.csv").write_text("Фак. №;Име\n011;Иван Петров", encoding="utf-8")
    sbornik("build", quiz.folder / "assignment.yaml", "--roster", roster, "-o", quiz.run, "--no-pdf")
    right = 2 * sbornik("key", quiz.run, "--json")[0]["given"]["a"]
    quiz.grade(attempt("011", quiz.questions[0].cells(None), quiz.questions[3].cells(None)))
    (table := quiz.folder / "paper.csv").write_text(f"Фак. №;1а\n011;{right}", encoding="utf-8")
    assert quiz.grade_file(table)["011"].points == 1, [one.concern for one in quiz.marked.review]


@pytest.mark.parametrize("name", ["two-attempts", "two-way-date", "other-name"])
def test_absent_in_a_record_of_format_1_survives_the_same_file(tmp_path, name):
    run = shutil.copytree(Path(__file__).parent / "data" / name, tmp_path / "run")
    assert sbornik("grade", run, "--no-pdf", "--json")[0]["absent"]
    assert sbornik("grade", run, run / "f.csv", "--no-pdf", "--json")[0]["absent"]


def test_a_zero_is_blamed_on_excel_only_if_it_came_in_a_table(tmp_path):
    room = Classroom(tmp_path, ["trial"], 2)
    room.write_problem(PROBLEM.replace("A - 3j * X", "-3j * X"))
    room.build()
    served = Web(room)
    served.post({"1б": "0"}, FIRST)
    served.site.close()
    room.grade({SECOND: {"1б": "0"}})
    listed = [(item["student"], item["concern"]) for item in sbornik("review", room.run, "--json")]
    assert listed == [(SECOND, "lost-imaginary")]
