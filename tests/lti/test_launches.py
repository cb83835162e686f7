import time
from datetime import timedelta

import jwt
import pytest

from grader.files.course import Course
from grader.files.wording import wording
from grader.workflows.course.lti.protocol import launching
from tests.course.support import A, Visitor
from tests.lti.platform import DL, IN_COURSE, INSTRUCTOR, LEARNER, LTI, key, user
from tests.lti.support import MARIA, TEACHER, USERS, Linked

REFUSALS = wording(Course(), "lti")["refusals"]


def is_refused(visitor, reason):
    return visitor.response.status_code >= 400 and REFUSALS[reason] in visitor.text and "Тестова" not in visitor.text


def framers(response):
    return response.headers["Content-Security-Policy"].partition("frame-ancestors ")[2]


def test_each_student_lands_on_their_own_sheet_and_hands_in_without_cookies(course, moodle):
    course.build("hw")
    activity = moodle.place("hw")
    assert (activity["title"], activity["lineItem"]["scoreMaximum"]) == ("Работа hw", 2)
    for number, who in USERS.items():
        assert number in moodle.launch(who, activity).text
    student = moodle.launch(MARIA, activity).press("Предай", {"1а": "2,5"})
    assert "Отговорите са предадени" in student.text and course.grade("hw")[A]["points"] == 1
    assert moodle.platform.calls == ["certs"]
    assert "Текущи работи" in moodle.launch(MARIA, {}).text


def test_a_launch_is_checked_in_every_part(course, moodle):
    course.build("hw")
    activity, now = moodle.place("hw"), time.time()
    for reason, changes in (
        ("stranger", {"iss": "https://other.invalid"}),
        ("stranger", {"aud": "another"}),
        ("stranger", {"aud": ["cl", "another"], "azp": "cl"}),
        ("stranger", {"azp": "another"}),
        ("stranger", {"aud": []}),
        ("deployment", {f"{LTI}/claim/deployment_id": "4"}),
        ("deployment", {f"{LTI}/claim/deployment_id": None}),
        ("stale", {"nonce": "guessed"}),
        ("stale", {"nonce": None}),
        ("expired", {"exp": now - 1}),
        ("expired", {"iat": now + 3600, "exp": now + 3660}),
        ("malformed", {"exp": None}),
        ("malformed", {"sub": None}),
        ("malformed", {f"{LTI}/claim/version": "1.1"}),
        ("malformed", {f"{LTI}/claim/message_type": "LtiSubmissionReviewRequest"}),
        ("malformed", {f"{LTI}/claim/context": "5"}),
        ("other-course", {f"{LTI}/claim/context": {"id": "6"}}),
        ("other-course", {f"{LTI}/claim/context": None}),
        ("role", {f"{LTI}/claim/roles": []}),
        ("no-work", {f"{LTI}/claim/custom": {"work": "../output/hw"}}),
    ):
        assert is_refused(moodle.launch(MARIA, activity, changes), reason), changes
    for reason, sign in (
        ("signature", lambda claims: jwt.encode(claims, key("tool"), "RS256", {"kid": "first"})),
        ("signature", lambda claims: jwt.encode(claims, None, "none", {"kid": "first"})),
        ("signature", lambda claims: jwt.encode(claims, "x" * 32, "HS256", {"kid": "first"})),
        ("signature", lambda claims: jwt.encode(claims, key("first"), "RS256", {"kid": "unknown"})),
        ("malformed", lambda claims: "a.b"),
        ("stranger", lambda claims: "W10.W10.W10"),
    ):
        assert is_refused(moodle.launch(MARIA, activity, sign=sign), reason)
    assert A in moodle.launch(MARIA, activity, {"iat": now + 20}).text  # the platform's clock is a little ahead


def test_a_state_works_once_for_its_own_nonce_and_not_for_long(moodle):
    first, second, third = (moodle.form(MARIA, {}) for _ in range(3))
    assert is_refused(moodle.post(first | {"state": "guessed"}), "stale")
    assert is_refused(moodle.post(first | {"state": second["state"]}), "stale")
    assert A in moodle.post(first).text
    assert is_refused(moodle.post(first), "stale")
    moodle.served.now += timedelta(minutes=11)
    assert is_refused(moodle.post(third), "stale")


def test_a_login_is_begun_only_for_the_registered_platform(course, serve, platforms):
    linked = Linked(serve(course.path), platform := platforms())
    visitor, start = Visitor(linked.served.app), {"iss": platform.issuer, "login_hint": "1"}
    assert is_refused(visitor.open("/lti/login", query_string=start), "unregistered")
    linked.register()
    for changes in ({"iss": "https://other.invalid"}, {"client_id": "another"}):
        assert is_refused(visitor.open("/lti/login", query_string=start | changes), "stranger")
    start["target_link_uri"] = "https://other.invalid"
    assert "other.invalid" not in visitor.client.get("/lti/login", query_string=start).location
    assert is_refused(linked.post({"oauth_consumer_key": "x"}), "old-version")


def test_a_new_key_of_the_platforms_is_fetched_but_not_at_every_request(moodle, monkeypatch):
    monkeypatch.setattr(launching, "REFETCH_SECONDS", 3600)
    assert A in moodle.launch(MARIA, {}).text
    moodle.platform.key_name = "tool"
    assert is_refused(moodle.launch(MARIA, {}), "signature") and moodle.platform.calls == ["certs"]
    monkeypatch.setattr(launching, "REFETCH_SECONDS", 0)
    assert A in moodle.launch(MARIA, {}).text


def test_only_an_instructor_of_the_linked_course_gets_to_the_lecturers_pages(course, moodle):
    course.build("hw")
    activity = moodle.place("hw")
    doorway = moodle.launch(TEACHER, activity)
    [form] = doorway.page.xpath("//form[@target='_blank']")
    assert doorway.press("Към страниците").response.request.path == "/w/hw/lecturer"
    again = Visitor(moodle.served.app)
    assert again.client.post("/lti/enter", data=dict(form.form_values())).status_code == 403
    assert "Вход за преподавателя" in again.open("/lecturer").text
    assert is_refused(moodle.launch(TEACHER, activity, {f"{LTI}/claim/context": {"id": "6"}}), "other-course")
    elsewhere = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
    for roles in ([LEARNER], [LEARNER, elsewhere], [INSTRUCTOR, f"{IN_COURSE}/Instructor#TeachingAssistant"]):
        assert not moodle.launch(MARIA | {"roles": roles}, activity).page.xpath("//input[@name='ticket']")
        assert is_refused(moodle.launch(MARIA | {"roles": roles}), "role")


def test_a_choice_is_sent_back_only_to_the_platform(moodle):
    settings = moodle.platform.claims(TEACHER, "", None)[name := f"{DL}/claim/deep_linking_settings"]
    elsewhere = {name: settings | {"deep_link_return_url": f"{moodle.platform.address}.other.invalid/"}}
    assert is_refused(moodle.launch(TEACHER, None, elsewhere), "malformed")
    policy = moodle.launch(TEACHER).response.headers["Content-Security-Policy"]
    assert f"form-action 'self' {moodle.platform.address};" in policy


def test_the_platform_alone_may_frame_the_students_pages_and_nobody_the_lecturers(course, moodle):
    course.build("hw")
    sheet = moodle.launch(MARIA, moodle.place("hw")).response
    assert framers(sheet) == moodle.platform.address and "X-Frame-Options" not in sheet.headers
    assert "form-action 'self';" in sheet.headers["Content-Security-Policy"]
    assert moodle.lecturer.client.post(sheet.request.path, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    for path in ("/lecturer", "/lecturer/login", "/lecturer/moodle", "/w/hw/lecturer"):
        response = moodle.lecturer.open(path).response
        assert (framers(response), response.headers["X-Frame-Options"]) == ("'none'", "DENY")
    moodle.lecturer.open("/lecturer/moodle").press("Прекъсни връзката")
    assert framers(moodle.lecturer.open(sheet.request.path).response) == "'none'"


@pytest.mark.parametrize("settings", [{"hand_in": "paper"}, {"rows": 2}, {"opens": "2099-01-01 10:00"}])
def test_a_launch_shows_no_problem_that_the_assignment_withholds(course, moodle, settings):
    course.build("test", **settings)
    student = moodle.launch(MARIA, moodle.place("test"))
    assert A in student.text and "четвъртината" not in student.text and not student.page.xpath("//form")


def test_closing_and_hiding_hold_in_moodle_too(course, moodle):
    course.build("hw")
    activity = moodle.place("hw")
    moodle.lecturer.open("/w/hw/lecturer").press("Затвори сега")
    assert not moodle.launch(MARIA, activity).page.xpath("//button[contains(., 'Предай')]")
    moodle.lecturer.press("Покажи на студентите").open("/lecturer/works/hw").press("Скрий я")
    assert is_refused(moodle.launch(MARIA, activity), "hidden")


def test_a_course_of_canvas_is_linked_only_by_the_signed_in_lecturer(course, serve, platforms):
    course.build("hw", {A: 50})
    canvas = Linked(serve(course.path), platforms(is_canvas=True)).register()
    assert is_refused(canvas.launch(MARIA, {}), "unlinked")
    for _ in range(2):
        offered = canvas.launch(TEACHER, {})
        assert REFUSALS["offered"] in offered.text and not offered.page.xpath("//form")
    assert "„Линии <2027>“, отворен от Преподавател Пробен" in canvas.lecturer.open("/lecturer/moodle").text
    canvas.lecturer.press("Свържи този курс")
    activity = canvas.place("hw")
    for number, who in USERS.items():
        sheet = canvas.launch(who, activity)
        assert number in sheet.text and framers(sheet.response) == canvas.platform.address
    canvas.platform.users += [user("15", "Напуснал", "9", status="Inactive"), user("16", "Нов", "$Person.sourcedId")]
    listed = canvas.page("Кой кой е").press("Вземи списъка").text
    assert "4 студенти" in listed and "Нов не влиза" in listed and "Напуснал" not in listed
    canvas.release("hw")
    assert canvas.deliver() == 1 and canvas.platform.grades(activity) == {"11": 1}


def test_what_is_pasted_wrongly_is_explained_and_changes_nothing(moodle):
    editing = "/mod/lti/coursetooledit.php?course=5&typeid=3"
    for page, client, fault in (
        ("https://moodle.invalid/course/view.php?id=5", "cl", "не е адресът на страницата"),
        ("https://moodle.invalid/mod/lti/coursetooledit.php?course=5", "cl", "не е адресът на страницата"),
        (f"http://moodle.invalid{editing}", "cl", "https://"),
        (f"https://moodle.invalid;script-src{editing}", "cl", "https://"),
        (f"https://moodle.invalid:порт{editing}", "cl", "https://"),
        (f"https://moodle.invalid{editing}", "Client ID: cl", "идентификатор"),
    ):
        shown = moodle.lecturer.open("/lecturer/moodle").press("Свържи", page=page, client=client).page
        assert fault in shown.xpath("string(//p[@class='notice bad'])") and shown.xpath("//*[@value=$it]", it=page)
    assert A in moodle.launch(MARIA, {}).text


def test_a_site_under_a_path_gives_its_addresses_in_ascii_and_is_launched_there(course, moodle):
    course.add_to_settings(url="https://lines.invalid/юг")
    course.build("hw")
    activity = moodle.place("hw")
    assert activity["url"] == "https://lines.invalid/%D1%8E%D0%B3/lti/launch"
    sheet = moodle.launch(MARIA, activity)
    assert A in sheet.text and sheet.response.request.path.startswith("/юг/s/")
