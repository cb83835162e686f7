"""When marks and solutions appear."""

import pytest

from tests.web.support import DEADLINE, FIRST, LATE, SECOND, right_answers, shows_number, text_of

PROMPT = {"show_marks": "after-submission", "show_solutions": "after-submission"}
MISTAKE = "Резултатът е удвоен."


def hand_in_doubled(web, student=FIRST):
    """Returns the key of 1а, which the student has not typed."""
    key = right_answers(web.room, student)["1а"]
    web.post({"1а": str(2 * int(key))}, student)
    return key


@pytest.mark.parametrize("moment", ["on-release", "after-deadline"])
def test_no_response_has_a_key_or_a_verdict_before_its_time(serve, moment):
    web = serve(deadline=DEADLINE, attempts=1, show_marks=moment, show_solutions=moment)
    replies = [web.open(), web.client.get("/"), web.post({"label": "1а", "text": "5"}, to="/reading")]
    key = hand_in_doubled(web)
    replies += [web.open(), web.post({"1а": "1"}), web.post({}, to="/finish", follow_redirects=True)]
    replies += [web.client.get(web.address() + path) for path in ("/receipt/1", "/receipt/2", "?solutions=1")]
    for reply in replies:
        assert not shows_number(reply, key)
        assert 'class="mark' not in reply.text
    web.release("solutions")
    assert shows_number(web.open(), key)


def test_marks_and_solutions_are_released_separately(serve):
    web = serve()
    key = hand_in_doubled(web)
    web.release("marks")
    page = web.open()
    assert "Слаб 2" in text_of(page)
    assert MISTAKE in text_of(page)
    assert not shows_number(page, key)


def test_with_attempts_left_only_verdicts_show_until_the_student_finishes(serve):
    web = serve(attempts=3, **PROMPT)
    key = hand_in_doubled(web)
    page = web.open()
    assert "Грешен" in text_of(page)
    assert MISTAKE not in text_of(page)
    assert not shows_number(page, key)
    assert shows_number(web.post({}, to="/finish", follow_redirects=True), key)
    assert web.post({"1а": key}).status_code == 409


def test_options_cannot_be_ruled_out_between_attempts(serve):
    web = serve(problems=["question"], attempts=2, **PROMPT)
    web.post({"1а": "1"})
    assert 'class="mark' not in web.open().text
    assert 'class="total' not in web.open().text
    web.post({"1а": "2"})
    assert "Верен отговор" in text_of(web.open())


def test_after_the_deadline_means_the_students_own(serve):
    web = serve(deadline=DEADLINE, show_solutions="after-deadline")
    keys = {student: hand_in_doubled(web, student) for student in (FIRST, SECOND)}
    web.allow(extension="2027-01-20")
    web.now = LATE
    assert [shows_number(web.open(student), key) for student, key in keys.items()] == [False, True]


def test_a_release_stops_all_but_those_with_an_extension(serve):
    web = serve()
    key = hand_in_doubled(web)
    web.allow(extension="2027-01-20")
    web.release("solutions")
    assert not shows_number(web.open(), key)
    assert [web.post({"1а": "5"}, student).status_code for student in (FIRST, SECOND)] == [303, 409]


def test_whoever_saw_the_solutions_cannot_hand_in_once_they_are_withdrawn(serve):
    web = serve()
    key = hand_in_doubled(web)
    web.release("solutions")
    web.open()
    web.release("solutions", "no")
    assert not shows_number(web.open(), key)
    assert [web.post({"1а": key}, student).status_code for student in (FIRST, SECOND)] == [409, 303]
