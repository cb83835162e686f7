"""What Moodle 4.5.6 and 5.1.3 wrote for a quiz taken by simulated students. The record is of format 1."""

import shutil

import pytest

from grader.classroom import Person
from grader.documents.views import person_view
from grader.marking.review import Concern, review_items
from grader.record.database import RECORD_NAME, Record
from grader.record.history import ledgers_of
from grader.workflows.grade import grade_run
from grader.workflows.run import Run
from tests.lms.support import DATA, Remarks
from tests.lms.test_gradebook import gradebook, rows_of

QUIZ = DATA / "quiz"


def graded(tmp_path, download):
    folder = tmp_path / "run"
    folder.mkdir()
    shutil.copy(QUIZ / RECORD_NAME, folder)
    with Record(folder) as record:
        return folder, grade_run(Run(record), [QUIZ / download], {}, Remarks(), pdf=False)


def points_of(marked):
    return {one.sheet.person.id[:2]: None if one.absent else one.points for one in marked.results}


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    return graded(tmp_path_factory.mktemp("quiz"), "responses-4.5.xlsx")


def test_the_responses_of_moodle_4_5(quiz):
    assert points_of(quiz[1]) == {"s1": 16, "s2": 12.5, "s3": 9, "s4": 10.5, "s5": None, "s6": 16, "s7": None}


def test_the_responses_of_moodle_5_1(tmp_path):
    points = points_of(graded(tmp_path, "responses-5.1.ods")[1])
    assert (points["s2"], points["s5"], points["s6"]) == (12.5, None, 16)


def test_a_gap_of_zero_is_not_blamed_on_excel(quiz):
    folder, marked = quiz
    with Record(folder) as record:
        items = review_items(marked.results, marked.statistics, [], {}, 0.02, ledgers=ledgers_of(record))
    assert [part.typed for one in marked.results for part in one.parts if part.label == "4б"].count("0") == 1
    assert [item.concern for item in items] == [Concern.UNREADABLE]


def test_grades_go_back_by_e_mail_and_say_what_waits(quiz):
    file, output = gradebook(quiz[0], "moodle", "--into", QUIZ / "participants-5.1.csv")
    rows = {row[1][:2]: row for row in rows_of(file)[1:]}
    assert {who: row[3] for who, row in rows.items()} == {"s1": "16", "s2": "12.5", "s3": "9", "s4": "10.5", "s6": "16"}
    assert "by ID number would fail" in output and "'Map to' to 'Email address'" in output
    assert "3в: очаква решение на преподавателя, засега 0 от 0,5 т." in rows["s4"][4]
    assert "очаква" not in rows["s2"][4]


def test_an_e_mail_or_a_name_is_no_faculty_number(quiz):
    people = [quiz[1].results[0].sheet.person, Person("Ана Тестова", "Ана Тестова"), Person("012345", "Ана Тестова")]
    assert [person_view(person)["has_number"] for person in people] == [False, False, True]


def test_the_worksheet_of_moodle_5_1(quiz):
    file, _ = gradebook(quiz[0], "moodle-worksheet", "--into", QUIZ / "worksheet-5.1.csv")
    assert [row[4] for row in rows_of(file)[1:]] == ["100", "78.13", "56.25", "65.63", "", "100"]
