import logging
import re
from datetime import timedelta
from urllib.parse import unquote

import pytest
from lxml import html

from grader.record.links import links_of
from grader.web.throttle import MOST_MISSES
from tests.benchmarks.serving import hidden_fields
from tests.web.support import FIRST, SECOND, right_answers, text_of, values_in

MARKUP = '"><script>alert(1)</script>{{ 7*7 }}'


def lecturer_routes(web):
    for rule in web.app.url_map.iter_rules():
        if rule.rule.startswith("/lecturer") and "enter" not in rule.rule:
            path = rule.rule.replace("<code>", web.code()).replace("<name>", "links.csv")
            yield from ((method, path) for method in rule.methods & {"GET", "POST"})


def test_one_students_link_opens_nothing_of_anothers(serve):
    web = serve()
    web.post({"1а": "424242"}, SECOND)
    web.post({"1б": "535353"}, SECOND, "/draft")
    page = web.open().text
    other = links_of(web.record)[SECOND]
    assert not any(secret in page for secret in ("424242", "535353", "Студент 2", other.token, other.code))
    assert web.client.get(f"{web.address()}/receipt/1").status_code == 404
    assert web.post({"1а": "5"}, SECOND, form=web.form(FIRST)).status_code == 403


def test_every_lecturers_page_needs_the_secret_and_every_form_its_token(serve):
    web = serve()
    web.client.get(f"/lecturer/enter/{links_of(web.record)[FIRST].token}")
    routes = list(lecturer_routes(web))
    assert len(routes) > 15
    for method, path in routes:
        assert web.client.open(path, method=method).status_code == 403, path
        if method == "POST":
            assert web.lecturer.post(path, data={"csrf": "грешен"}).status_code == 403, path


@pytest.mark.parametrize("headers", [{"Sec-Fetch-Site": "cross-site"}, {"Origin": "https://elsewhere.invalid"}])
def test_a_form_from_another_site_is_refused(serve, headers):
    web = serve()
    assert web.post({"1а": "5"}, headers=headers).status_code == 403
    assert web.client.post(web.address(), data={"1а": "5", "edition": "0-1"}).status_code == 403
    assert web.submissions() == 0


def test_pages_escape_text_and_keep_to_a_strict_policy(serve):
    web = serve(title=MARKUP, instructions=MARKUP, practice=True)
    web.room.table("roster.csv", ["Фак. №", "Име"], [[FIRST, MARKUP]])
    web.room.build()
    receipt = web.post({"1а": MARKUP}, follow_redirects=True)
    assert values_in(web.open())["1а"] == MARKUP
    web.decide(f"students/{web.code()}/override", label="1б", decision="none", reason=MARKUP)
    web.release("marks")
    replies = [receipt, web.open(), web.client.post("/", data={"code": MARKUP}), web.client.get("/none")]
    replies += [web.client.get("/practice"), web.lecturer.get("/lecturer/paper", query_string={"student": MARKUP})]
    replies += [web.lecturer.get(path) for method, path in lecturer_routes(web) if method == "GET" and "." not in path]
    for reply in replies:
        page, policy = html.fromstring(reply.text), reply.headers["Content-Security-Policy"]
        assert MARKUP in page.text_content() or page.findtext("head/title") == "Упражнения"
        assert not page.xpath("//script[not(@src)] | //style | //@style")
        assert all(address.startswith("/") for address in page.xpath("//@src | //@href | //@action"))
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        assert (reply.headers["Cache-Control"], reply.headers["Referrer-Policy"]) == ("no-store", "no-referrer")


def test_sizes_are_limited(serve):
    web = serve()
    assert web.post({"1а": "1" * 300_000}).status_code == 413
    web.post({"1а": "1" * 100_000}, to="/draft")
    assert web.record.execute("SELECT length(answers) < 2100 FROM drafts") == [(1,)]


@pytest.mark.parametrize("name", ["web/sheet.html", "wording/web.yaml", "web/../documents/print.css", "demo.yaml"])
def test_only_styles_scripts_and_fonts_are_static(serve, name):
    assert serve().client.get(f"/static/{name}").status_code == 404


def test_a_short_code_forgives_case_spaces_and_cyrillic(serve):
    web = serve()
    web.record.execute("UPDATE links SET code = 'AB3E-KMHP-CTX9' WHERE student = ?", FIRST)
    for typed in ("ab3ekmhpctx9", " АВЗЕ КМНР СТХ9 ", "ав3е–кмнр–стх9"):
        assert web.client.post("/", data={"code": typed}).location == web.address()


def test_wrong_codes_are_throttled_while_right_ones_work(serve):
    web = serve()
    replies = [web.client.post("/", data={"code": "2222"}).status_code for _ in range(MOST_MISSES)]
    assert set(replies) == {404}
    assert web.client.get("/s/0").status_code == web.client.get("/lecturer/enter/0").status_code == 429
    assert web.client.get("/s/0", environ_base={"REMOTE_ADDR": "127.0.0.2"}).status_code == 404
    assert web.client.post("/", data={"code": links_of(web.record)[FIRST].code}).status_code == 303
    assert web.open().status_code == 200
    web.now += timedelta(minutes=1)
    assert web.client.get("/s/0").status_code == 404


def test_a_failure_is_logged_without_the_link(serve, monkeypatch, caplog):
    web = serve()
    monkeypatch.setattr("grader.web.student.problem_view", lambda task: 1 / 0)
    with caplog.at_level(logging.DEBUG):
        assert web.open().status_code == 500
    assert "ZeroDivisionError" in caplog.text
    assert links_of(web.record)[FIRST].token not in caplog.text


def test_a_student_is_told_nothing_of_suspected_copying(serve):
    web = serve(problems=["trial", "loaded-lossless-line", "waves-from-load"], show_marks="after-submission")
    web.post(web.copied_from(SECOND))
    assert "не е окончателен" not in text_of(web.open())
    assert "Чужд вариант" in text_of(web.lecturer.get("/lecturer/review"))
    web.release("marks")
    assert not re.search(f"{SECOND}|Студент 2|чужд|препис|съвпад|задърж", text_of(web.open()), re.IGNORECASE)


@pytest.mark.parametrize("passed_on", ["/курс/hw", ""])
def test_pages_live_under_the_path_of_the_url(serve, passed_on):
    web = serve(url="https://lines.invalid/курс/hw")
    prefix, host = "/%D0%BA%D1%83%D1%80%D1%81/hw", "http://lines.invalid"
    page = web.client.get(passed_on + web.address(), base_url=host)
    addresses = html.fromstring(page.text).xpath("//@src | //@href | //@action")
    assert all(unquote(address).startswith("/курс/hw/") for address in addresses)
    form = hidden_fields(page.text) | right_answers(web.room, FIRST)
    assert web.client.post(passed_on + web.address(), data=form).location.startswith(f"{prefix}/s/")
    cookie = web.client.get(f"{passed_on}/lecturer/enter/{web.site.secret}", base_url=host).headers["Set-Cookie"]
    assert {"Secure", "HttpOnly", "SameSite=Lax", f"Path={prefix}/lecturer"} <= set(cookie.split("; "))
