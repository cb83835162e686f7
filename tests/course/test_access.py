import re
from datetime import timedelta

import pytest

from grader.record.database import Record
from grader.record.links import links_of
from tests.benchmarks.course import Lecturer
from tests.benchmarks.serving import hidden_fields, server_process, visit
from tests.course.support import A, Visitor
from tests.support import sbornik
from tests.web.test_server import status_of

PASSWORD = "дълга тайна фраза"


def with_password(served):
    return served.lecturer.follow("Настройки").press("Задай паролата", password=PASSWORD, again=PASSWORD)


def test_every_page_of_the_lecturers_needs_a_sign_in_and_every_form_its_token(course, serve):
    course.build("hw")
    served = serve(course.path)
    stranger, checked = Visitor(served.app).open(served.link(A)).client, 0
    for prefix, app in (("", served.app.pages), ("/w/hw", served.app.run_pages)):
        for rule in app.url_map.iter_rules():
            if rule.rule.startswith("/lecturer") and not re.search("enter|login", rule.rule):
                path = prefix + re.sub("<[^>]*>", "1", re.sub("<any[^>]*>", "pdf", rule.rule))
                if "GET" in rule.methods:
                    assert stranger.get(path).location == "/lecturer/login", path
                if "POST" in rule.methods:
                    assert [one.post(path).status_code for one in (stranger, served.lecturer.client)] == [403] * 2, path
                checked += 1
    assert checked > 50


def test_a_sign_in_outlives_a_restart_but_not_a_new_password_or_a_month(course, serve):
    served = serve(course.path)
    with_password(served)
    assert PASSWORD.encode() not in (course.path / "course.sqlite").read_bytes()
    visitor = Visitor(served.app).open("/lecturer").press("Влез", password=PASSWORD)
    restarted = serve(course.path)
    visitor.client.application = restarted.app
    assert "Нова работа" in visitor.open("/lecturer").text
    with_password(restarted)
    assert "Вход за преподавателя" in visitor.open("/lecturer").text
    restarted.now += timedelta(days=31)
    assert "Вход за преподавателя" in restarted.lecturer.open("/lecturer").text


def test_guessing_the_password_is_stopped_even_for_a_right_guess(course, serve):
    served = serve(course.path)
    with_password(served)
    visitor = Visitor(served.app).open("/lecturer")
    statuses = [visitor.press("Влез", password=guess).response.status_code for guess in [*"abcde", PASSWORD]]
    assert statuses == [403] * 5 + [429]
    served.now += timedelta(minutes=1)
    assert "Нова работа" in visitor.press("Влез", password=PASSWORD).text


@pytest.mark.parametrize(("host", "status"), [("other.invalid", 421), ("lines.invalid", 200), ("localhost:8000", 200)])
def test_only_the_courses_own_names_are_answered(course, serve, host, status):
    course.add_to_settings(url="https://lines.invalid/курс")
    assert serve(course.path).lecturer.client.get("/", headers={"Host": host}).status_code == status


def test_a_slip_in_the_courses_files_stops_no_student(course, serve):
    course.build("hw", opens="2027-01-01 10:00")
    served = serve(course.path)
    student = served.student(A)
    course.write("course.yaml", "heading: [")
    course.write("roster.csv", "")
    student.open(student.response.request.path).follow("Работа hw").press("Предай", {"1а": "2,5"})
    assert "Отговорите са предадени" in student.text
    assert "course.yaml" in served.lecturer.open("/lecturer").text


def test_kill_9_during_a_build_loses_no_hand_in_and_the_build_can_be_repeated(course):
    course.build("hw")
    exam = course.write("assignments/exam.yaml", "id: exam\ntitle: Изпит\nproblems: [fixed]")
    with Record(course.path / "output/hw") as record:
        token = links_of(record)[A].token
    with server_process(course.path) as server:
        Lecturer(server).start_building("exam")
        visit(server.address, token, {"1а": "2,5", "1б": "30"})
    assert course.grade("hw")[A]["points"] == 2
    assert "4 sheets" in sbornik("build", exam, "--no-pdf")


def test_only_the_lecturer_may_send_a_large_file(course):
    with server_process(course.path) as server:
        for path in (f"/s/{'0' * 32}", "/lecturer/restore"):
            assert status_of(server.address + path, "POST", {"Content-Length": str(10**8)}) == 413
        lecturer = Lecturer(server)
        form = hidden_fields(lecturer.open("/lecturer/settings")) | {"lecturer": "Нов", "other": "x" * 40 * 1024**2}
        assert "Промените са записани" in lecturer.open("/lecturer/settings", form)
