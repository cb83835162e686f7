from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.files.course import Course
from grader.files.wording import wording
from grader.reading.answer import Reading, read_answer
from grader.record.drafts import draft_of
from tests.support import sbornik
from tests.web.support import DEADLINE, FIRST, LATE, SECOND, right_answers, text_of, values_in


def test_a_hand_in_gives_a_receipt_and_is_graded_on_the_command_line(serve):
    web = serve()
    answers = right_answers(web.room, FIRST)
    receipt = text_of(web.post(answers, follow_redirects=True))
    assert "15.01.2027 г., 18:00:00" in receipt
    assert answers["1б"] in receipt
    assert web.room.grade()[FIRST]["points"] == 3


def test_drafts_from_two_devices_add_up_and_are_not_graded(serve):
    web = serve()
    web.post({"1а": "12,5"}, to="/draft")
    web.post({"1б": "3 - j4", "action": "save", "9я": "no such part"})
    assert draft_of(web.record, FIRST).answers == {"1а": "12,5", "1б": "3 - j4"}
    assert values_in(web.open()).items() >= {"1а": "12,5", "1б": "3 - j4"}.items()
    assert web.submissions() == 0


def test_a_double_click_is_one_attempt(serve):
    web = serve(attempts=3)
    address, form = web.address(), web.form() | {"1а": "5"}
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(lambda _: web.app.test_client().post(address, data=form), range(8)))
    assert {reply.location for reply in replies} == {f"{address}/receipt/1"}
    assert web.submissions() == 1


def test_a_form_sent_again_after_the_deadline_still_gets_its_receipt(serve):
    web = serve(deadline=DEADLINE, attempts=1)
    form = web.form()
    first = web.post({"1а": "5"}, form=form)
    web.now = LATE
    assert web.post({"1а": "5"}, form=form).location == first.location


def test_going_back_to_earlier_answers_is_a_new_attempt(serve):
    web = serve()
    for text in ("5", "6", "5"):
        reply = web.post({"1а": text})
    assert reply.location.endswith("/receipt/3")


@pytest.mark.parametrize(
    ("case", "told"),
    [("late", "Срокът"), ("attempts", "Нямате повече"), ("stale", "друг прозорец"), ("long", "по-дълъг от 200")],
)
def test_a_refused_hand_in_is_shown_again_and_kept(serve, case, told):
    web = serve(deadline=DEADLINE, attempts=1 if case == "attempts" else 5)
    form, text = web.form(), "77,7" + " + 0" * (60 if case == "long" else 1)
    if case in ("attempts", "stale"):
        web.post({"1а": "1"})
    if case == "late":
        web.now = LATE
    before = web.submissions()
    reply = web.post({"1а": text}, form=form)
    assert reply.status_code == 409
    assert told in text_of(reply)
    assert text in reply.text
    assert text in web.open().text
    assert web.submissions() == before


def test_an_empty_form_spends_no_attempt(serve):
    web = serve(attempts=1)
    assert web.post({"1а": " "}).status_code == 409
    assert web.post({"1а": "5"}).status_code == 303


def test_an_extension_is_for_one_student_and_is_not_late(serve):
    web = serve(deadline=DEADLINE)
    web.allow(extension="16.01.2027 9:00")
    web.now = LATE
    assert web.post({"1а": "5"}).status_code == 303
    assert web.post({"1а": "5"}, SECOND).status_code == 409
    assert [item["concern"] for item in sbornik("review", web.room.run, "--json") if item["student"] == FIRST] == []
    web.allow(extension="")
    assert "След срока" in text_of(web.lecturer.get("/lecturer/review"))


def test_an_extra_attempt_reopens_the_sheet(serve):
    web = serve(attempts=1, show_solutions="after-submission")
    web.post({"1а": "5"})
    assert web.post({"1а": "6"}).status_code == 409
    web.allow(extra_attempts="1")
    assert [web.post({"1а": text}).status_code for text in "67"] == [303, 409]


@pytest.mark.parametrize("fields", [{"extension": "утре"}, {"extension": "0001-01-01"}, {"extra_attempts": "-1"}])
def test_a_bad_allowance_changes_nothing(serve, fields):
    web = serve()
    assert "Нищо не е променено" in text_of(web.allow(**fields))
    assert web.record.execute("SELECT * FROM decisions") == []


def test_the_live_reading_says_how_an_answer_is_read_or_why_not(serve):
    web = serve()
    read = web.post({"label": "1б", "text": "0,0383 - 0.166j kΩ"}, to="/reading").json
    assert "38,3" in read["reading"]
    assert "166" in read["reading"]
    unread = web.post({"label": "1б", "text": "(3 + j4"}, to="/reading").json
    assert unread["unreadable"]
    assert "скоба" in unread["reading"]


def test_every_example_in_the_help_can_be_read():
    examples = wording(Course(), "web")["notation"]["examples"].values()
    assert all(isinstance(read_answer(text), Reading) for pair in examples for text in pair.split(" или "))


def test_the_live_reading_is_the_same_whatever_the_key(serve):
    web = serve()
    real, imaginary = map(float, right_answers(web.room, FIRST)["1б"].split(" - j"))
    for text in (f"{real} - j{imaginary}", f"{real}<{-imaginary / real:.4f}"):  # the second is right in radians
        own, other = (web.post({"label": "1б", "text": text}, one, "/reading").json for one in (FIRST, SECOND))
        assert own == other


def test_changes_on_the_command_line_show_while_serving(serve):
    web = serve(show_marks="after-submission")
    web.post({"1а": "5"})
    sheets = web.site.live.latest.sheets
    sbornik("override", web.room.run, FIRST, "1а", "--points", "1,5", "--reason", "по листа")
    assert "1,5 от 3" in text_of(web.open())
    assert web.site.live.latest.sheets is sheets
    sbornik("correct", web.room.run, "1б", "--drop", "--reason", "неясно")
    assert "1,5 от 2" in text_of(web.open())


def test_a_problem_added_by_build_makes_open_forms_stale(serve):
    web = serve(attempts=1)
    form = web.form()
    web.room.assign(["trial", "question"], attempts=1)
    web.room.enrol([*web.room.students, "000009"])
    web.room.build()
    reply = web.post({"1а": "5"}, form=form)
    assert reply.status_code == 409
    assert "Поглъща ли мощност?" in text_of(reply)
    assert web.open("000009").status_code == 200
