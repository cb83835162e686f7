"""The tool calls only its platform, and does not wait for ever or read without end."""

import json
import subprocess
import sys
from threading import Event

import pytest
from werkzeug import Response

from grader.workflows.course.lti.protocol import services, transport
from tests.course.support import A
from tests.lti.platform import NRPS
from tests.lti.support import MARIA, TEACHER
from tests.lti.test_launches import is_refused
from tests.support import ROOT

NOT_OURS = "не е адрес на свързания Moodle"


@pytest.fixture
def other(platforms):
    yield (platform := platforms())
    assert platform.calls == []


def class_list(moodle):
    return moodle.page("Кой кой е").press("Вземи списъка").text


def page_leading_to(url):
    return lambda request: Response(json.dumps({"members": []}), headers={"Link": f'<{url}>; rel="next"'})


def test_services_at_another_address_are_not_called(course, moodle, other):
    course.build("hw", {A: 100})
    activity = moodle.place("hw") | {"column": other.column_url(1)}
    moodle.release("hw")
    for url in (f"{other.address}/members", f"{moodle.platform.address}@{other.address[7:]}/members"):
        moodle.launch(MARIA, activity, {f"{NRPS}/claim/namesroleservice": {"context_memberships_url": url}})
        assert NOT_OURS in class_list(moodle)
    moodle.deliver()
    assert NOT_OURS in moodle.page("Изпратени оценки").page.xpath("string(//section)")


def test_neither_a_next_page_nor_a_redirect_nor_a_proxy_leads_elsewhere(moodle, other, monkeypatch):
    monkeypatch.setenv("http_proxy", other.address)
    monkeypatch.setenv("no_proxy", "")
    moodle.launch(TEACHER)
    moodle.platform.instead["members"] = page_leading_to(f"{other.address}/members")
    assert NOT_OURS in class_list(moodle)
    moodle.platform.instead["members"] = lambda request: Response(status=307, headers={"Location": other.address})
    assert "препраща към друг адрес" in class_list(moodle)


def test_keys_are_not_taken_from_elsewhere(moodle, other):
    moodle.platform.instead["certs"] = lambda request: Response(status=302, headers={"Location": other.url("certs")})
    assert is_refused(moodle.launch(MARIA, {}), "no-keys")


def test_an_endless_senseless_or_missing_answer_is_explained(moodle, monkeypatch):
    monkeypatch.setattr(services, "_MOST_PAGES", 5)
    monkeypatch.setattr(transport, "MOST_BYTES", 10_000)
    assert "още не е дал достъп" in class_list(moodle)
    moodle.launch(TEACHER)
    for answer, fault in (
        (page_leading_to(f"{moodle.platform.address}/members"), "твърде дълъг"),
        (lambda request: Response(" " * 20_000), "твърде дълъг"),
        (lambda request: Response("<html>"), "неразбираем"),
        (lambda request: Response('{"members": [{"name": 5}]}'), "неразбираем"),
        (lambda request: Response(status=403), "„Services“"),
    ):
        moodle.platform.instead["members"] = answer
        assert fault in class_list(moodle)
    monkeypatch.setattr(transport, "SILENCE_SECONDS", 0.05)
    over = Event()
    moodle.platform.instead["members"] = lambda request: over.wait(60) and None
    assert "не отговаря" in class_list(moodle)
    over.set()


def test_a_wrong_public_key_in_moodle_is_named(moodle):
    moodle.launch(TEACHER)
    moodle.platform.instead["token"] = lambda request: Response(status=400)
    moodle.deliver()
    assert "„Public key“" in moodle.page("Изпратени оценки").text


def test_a_site_starts_without_the_library():
    check = "import sys, grader.web.server; sys.exit(bool({'pylti1p3', 'requests', 'jwt'} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", check], cwd=ROOT).returncode == 0
