import threading
from datetime import timedelta

import pytest
from werkzeug import Response

from grader.workflows.course.lti import courier
from tests.course.support import A, B, C
from tests.lti.support import MARIA, Linked
from tests.support import sbornik


@pytest.fixture
def activity(course, moodle):
    """Marked and released, with nobody's launch to tell of the column or the students."""
    course.build("hw", {A: 100, B: 50})
    placed = moodle.place("hw")
    moodle.release("hw")
    return placed


def override(course, *arguments):
    sbornik("override", course.path / "output" / "hw", *arguments, "--reason", "Така")


def test_a_grade_goes_with_its_comment_once_it_is_released_and_only_once(course, moodle):
    course.build("hw")
    activity = moodle.place("hw")
    moodle.launch(MARIA, activity).press("Предай", {"1а": "2,5", "1б": "-30"})
    assert moodle.deliver() == 0
    moodle.release("hw")
    assert [moodle.deliver(), moodle.deliver()] == [1, 0]
    [(column, score)] = moodle.platform.scores
    assert (column, score["userId"], score["scoreGiven"], score["scoreMaximum"]) == (activity["column"], "11", 1, 2)
    assert "Точки: 1 от 2" in score["comment"] and "Знакът на резултата е обратен" in score["comment"]
    assert "пристигнали: 1" in moodle.page("Изпратени оценки").text


def test_a_passing_deadline_releases_but_not_to_a_student_with_more_time(course, moodle):
    course.build("hw", {A: 100, B: 50}, show_marks="after-deadline", deadline="2027-12-01 10:00")
    activity = moodle.place("hw")
    moodle.lecturer.open("/w/hw/lecturer").follow(B)
    [form] = moodle.lecturer.page.xpath("//form[.//input[@name='extension']]")
    moodle.lecturer.client.post(form.action, data=dict(form.form_values()) | {"extension": "10.12.2027 10:00"})
    for day, expected in ((1, {}), (5, {"11": 2}), (11, {"11": 2, "12": 1})):
        moodle.served.now = moodle.served.now.replace(2027, 12, day, 0)
        moodle.deliver()
        assert moodle.platform.grades(activity) == expected


def test_what_changes_at_the_command_line_is_sent_again(course, moodle, activity):
    assert moodle.deliver() == 2
    override(course, B, "1б", "--points", "0,5")
    assert moodle.deliver() == 1 and moodle.platform.grades(activity) == {"11": 2, "12": 1.5}
    course.grade("hw", course.write("later.csv", f"Фак. №;1а;1б\n{C};2,5;30"))
    assert moodle.deliver() == 1 and moodle.platform.grades(activity)["13"] == 2
    sbornik("correct", course.path / "output" / "hw", "--drop", "1б", "--reason", "Така")
    assert moodle.deliver() == 3
    assert {(score["scoreGiven"], score["scoreMaximum"]) for _, score in moodle.platform.scores[-3:]} == {(1, 1)}


def test_a_withdrawn_result_or_release_empties_the_cell(course, moodle, activity):
    moodle.deliver()
    override(course, A, "--absent")
    assert moodle.deliver() == 1 and moodle.platform.grades(activity) == {"12": 1}
    moodle.release("hw", "no")
    assert moodle.deliver() == 1 and moodle.platform.grades(activity) == {}
    assert "comment" not in moodle.platform.scores[-1][1]


def test_a_release_that_is_taken_back_stops_the_sending(moodle, activity):
    moodle.platform.instead["scores"] = lambda request: moodle.release("hw", "no")
    assert [moodle.deliver() for _ in range(3)] == [1, 1, 0] and moodle.platform.grades(activity) == {}


def test_failures_are_shown_and_tried_again_ever_later_and_after_a_restart(course, serve, moodle, activity):
    platform, start, tried = moodle.platform, moodle.served.now, []
    platform.instead["scores"] = lambda request: tried.append(moodle.served.now - start) or Response(status=503)
    for _ in range(8):
        moodle.deliver()
        moodle.served.now += timedelta(seconds=30)
    assert [wait.seconds for wait in tried] == [0, 30, 90, 210]
    restarted = Linked(serve(course.path), platform)
    shown = restarted.page("Изпратени оценки").text
    assert all(text in shown for text in ("непристигнали: 2", "код 503", "Следващ опит", A, B))
    platform.instead.clear()
    assert restarted.deliver() == 0
    restarted.lecturer.press("Опитай веднага")
    assert restarted.deliver() == 2 and "непристигнали" not in restarted.page("Изпратени оценки").text
    restarted.lecturer.press("Изпрати всички отново")
    assert restarted.deliver() == 2


def test_one_refused_student_holds_up_no_other(moodle, activity):
    moodle.platform.instead["scores"] = lambda request: b'"11"' in request.data and Response(status=400)
    assert moodle.deliver() == 1 and "записан там с роля на студент" in moodle.page("Изпратени оценки").text
    moodle.platform.users.remove(MARIA)
    moodle.served.now += timedelta(hours=1)
    assert moodle.deliver() == 0 and "Вече не са студенти" in moodle.page("Изпратени оценки").text


def test_a_score_that_may_have_arrived_is_taken_away_too(moodle, activity):
    platform = moodle.platform
    platform.instead["scores"] = lambda request: platform._scores(request) and Response(status=500)
    assert moodle.deliver() == 2
    platform.instead.clear()
    moodle.release("hw", "no")
    assert moodle.deliver() == 2 and platform.grades(activity) == {}


def test_a_token_is_kept_until_it_is_refused(course, moodle, activity):
    moodle.deliver()
    assert moodle.platform.calls.count("token") == 3  # one for each service
    moodle.platform.tokens.clear()
    override(course, A, "--absent")
    assert moodle.deliver() == 1


def test_a_deleted_activity_is_forgotten(moodle, activity):
    moodle.launch(MARIA, activity)
    moodle.platform.columns.clear()
    assert moodle.deliver() == 0 and "дейността е изтрита" in moodle.page("Изпратени оценки").text
    moodle.served.now += timedelta(hours=1)
    assert moodle.deliver() == 0 and "Не е известна дейност" in moodle.page("Изпратени оценки").text


def test_the_site_sends_by_itself_until_it_is_closed(course, serve, moodle, activity, monkeypatch):
    monkeypatch.setattr(courier, "_ROUND_SECONDS", 0.01)
    before, called = set(threading.enumerate()), threading.Event()
    moodle.platform.instead["scores"] = lambda request: called.set()
    restarted = serve(course.path)
    assert called.wait(60)
    restarted.app.close()
    assert moodle.platform.grades(activity) and set(threading.enumerate()) <= before
