"""Hand-ins through the browser among answers from paper, tables and Moodle."""

from contextlib import closing
from io import BytesIO
from types import SimpleNamespace

import pytest
from lxml import html

from grader.classroom import Submission, Typed
from grader.errors import InputError
from grader.record.submissions import add_submission
from tests.benchmarks.serving import hidden_fields
from tests.lms.moodle import attempt, download
from tests.lms.support import Quiz
from tests.support import sbornik
from tests.web.support import DEADLINE, FIRST, LATE, Web, right_answers, text_of, values_in


@pytest.mark.parametrize("route", ["paper", "table", "another window"])
def test_an_outdated_form_does_not_blank_answers_that_came_meanwhile(serve, route):
    web = serve()
    form, right = web.form(), right_answers(web.room, FIRST)
    if route == "paper":
        web.decide(f"paper/{web.code()}", **{"1а": right["1а"]})
    elif route == "table":
        web.room.grade({FIRST: {"1а": right["1а"]}})
    else:
        web.post({"1а": right["1а"]})
    refused = web.post({"1а": "", "1б": right["1б"]}, form=form)
    assert refused.status_code == 409
    assert web.post(values_in(refused)).status_code == 303
    assert web.room.grade()[FIRST]["points"] == 3


@pytest.mark.parametrize("action", ["save", "hand-in"])
def test_the_empty_fields_of_an_outdated_form_stay_out_of_the_draft(serve, action):
    web = serve(deadline=DEADLINE)
    form = web.form()
    web.post({"1а": "5"})
    web.now = LATE
    web.post({"1а": "", "1б": "6", "action": action}, form=form)
    offered = values_in(web.lecturer.get(f"/lecturer/paper/{web.code()}?draft"))
    assert (offered["1а"], offered["1б"]) == ("5", "6")


def test_paper_entry_does_not_blank_what_was_handed_in_meanwhile(serve):
    web = serve()
    right, address = right_answers(web.room, FIRST), f"/lecturer/paper/{web.code()}"
    form = hidden_fields(web.lecturer.get(address).text)
    web.post({"1а": right["1а"]})
    refused = web.lecturer.post(address, data=form | {"1а": "", "1б": right["1б"]})
    assert refused.status_code == 409
    assert [web.lecturer.post(address, data=values_in(refused)).status_code for _ in range(2)] == [303, 303]
    assert (web.submissions(), web.room.grade()[FIRST]["points"]) == (2, 3)


def test_an_answer_in_doubt_keeps_waiting_when_another_is_typed_from_paper(serve):
    web = serve()
    add_submission(web.record, "answers.csv", Submission(FIRST, {"1а": Typed("1.5", "gaps")}))
    web.decide(f"paper/{web.code()}", **{"1а": "1.5", "1б": "6"})
    assert web.room.grade()[FIRST]["answers"]["1а"]["verdict"] == "unreadable"


def test_a_receipt_says_that_it_was_replaced_only_if_it_was(serve):
    web = serve()
    receipt = web.post({"1а": "5"}).location
    older = web.room.table("form.csv", ["Timestamp", "Фак. №", "1а"], [["2027-01-14 10:00:00", FIRST, "4"]])
    sbornik("grade", web.room.run, older, "--no-pdf")
    assert "по-ново" not in text_of(web.client.get(receipt))
    assert web.post({"1а": "5"}).location == receipt
    web.room.grade({FIRST: {"1а": "6"}})
    assert "по-ново" in text_of(web.client.get(receipt))


def test_a_draft_that_only_repeats_the_hand_in_is_not_flagged(serve):
    web = serve()
    web.post({"1а": "5"})
    for text, is_flagged in (("5", False), ("6", True)):
        web.post({"1а": text}, to="/draft")
        assert ("чернова" in text_of(web.lecturer.get("/lecturer"))) == is_flagged


@pytest.fixture
def exported(tmp_path):
    quiz = Quiz(tmp_path, ["sample-syntax"], practice=True)
    web = Web(SimpleNamespace(run=quiz.run))
    with closing(web.site):
        yield quiz, web


def test_every_page_and_download_of_an_export_opens_before_anyone_has_answered(exported):
    _, web = exported
    files = html.fromstring(web.lecturer.get("/lecturer/files").text).xpath("//li/a/@href")
    pages = ["/", "/practice", *(f"/lecturer/{name}" for name in ("", "review", "paper", "charts"))]
    assert [address for address in pages + files if web.lecturer.get(address).status_code != 200] == []


@pytest.mark.parametrize("route", ["upload", "command line"])
def test_moodle_attempts_are_marked_on_their_own_variants_while_serving(exported, route):
    quiz, web = exported
    for index in range(2):
        file = download(quiz.folder / "responses.csv", [attempt("011", quiz.cells(index), day=20 + index)])
        if route == "upload":
            page = text_of(web.decide("files", table=(BytesIO(file.read_bytes()), file.name)))
            assert "Нови предавания: 1" in page and "results.xlsx" in page
        else:
            quiz.grade_file(file)
        assert "Отличен 6" in text_of(web.lecturer.get("/lecturer"))
        assert "3 от 3" in text_of(web.lecturer.get(f"/lecturer/students/{web.code('011')}"))


def test_an_export_without_students_says_where_they_come_from(exported):
    quiz, web = exported
    assert "Още няма студенти" in text_of(web.lecturer.get("/lecturer"))
    with pytest.raises(InputError, match="no students yet"):
        sbornik("links", quiz.run)
