"""A small run on the web, with a clock that tests move. Its keys can be worked out in the head."""

import random
import re
from datetime import UTC, datetime

from lxml import html

from grader.record.database import Record
from grader.record.links import links_of
from grader.simulation import answers_to
from grader.web.app import create_app
from grader.web.site import Site
from tests.benchmarks.serving import hidden_fields
from tests.support import Classroom

PROBLEM = """
given:
  R: {from: 1001, to: 1400, step: 1, unit: Ω}
  X: {from: 101, to: 190, step: 1, unit: Ω}
statement: Дадени са {{ R }} и {{ X }}.
steps:
  A:
    formula: 7 * R
    unit: Ω
    ask: седем пъти по-голямото съпротивление
    points: 2
    mistakes:
      doubled: {formula: 14 * R, say: Резултатът е удвоен.}
  Z: {formula: A - 3j * X, unit: Ω, ask: комплексното съпротивление}
"""
QUESTION = """
id: question
title: Въпрос
statement: Линия без загуби е дадена на късо.
steps:
  power:
    ask: Поглъща ли мощност?
    options: {never: никога, always: винаги, sometimes: понякога}
    formula: never
"""
FIRST, SECOND = "000001", "000002"
DEADLINE = "2027-01-15 18:00"
ON_TIME = datetime(2027, 1, 15, 16, 0, 0, tzinfo=UTC)  # Sofia is two hours ahead in January
LATE = datetime(2027, 1, 15, 16, 0, 1, tzinfo=UTC)


def built_room(folder, problems=("trial",), size=3, **settings):
    room = Classroom(folder, list(problems), size, **settings)
    room.write_problem(PROBLEM)
    (folder / "problems/question.yaml").write_text(QUESTION, encoding="utf-8")
    room.build("--seed", 1)
    return room


def links_in(room):
    with Record(room.run) as record:
        return links_of(record)


def right_answers(room, student):
    [given] = [row["given"] for row in room.key() if (row["student"], row["problem"]) == (student, "trial")]
    return {"1а": f"{7 * given['R']:.0f}", "1б": f"{7 * given['R']:.0f} - j{3 * given['X']:.0f}"}


def text_of(response):
    return " ".join(html.fromstring(response.text).text_content().split())


def values_in(response):
    return dict(html.fromstring(response.text).get_element_by_id("answers").form_values())


def shows_number(response, digits):
    """Whether a page's words, formulas or fields have the number, however its thousands are parted."""
    page = html.fromstring(response.text)
    pieces = [*page.itertext(), *page.xpath("//input[@name != 'csrf']/@value")]
    return any(digits in re.findall(r"\d+", re.sub(r"\s", "", piece)) for piece in pieces)


class Web:
    def __init__(self, room):
        self.room, self.now = room, ON_TIME
        self.site = Site(room.run, lambda: self.now)
        self.record = self.site.live.record
        self.app = create_app(self.site)
        self.client, self.lecturer = self.app.test_client(), self.app.test_client()
        self.lecturer.get(f"/lecturer/enter/{self.site.secret}")

    def address(self, student=FIRST):
        return f"/s/{links_of(self.record)[student].token}"

    def open(self, student=FIRST):
        return self.client.get(self.address(student))

    def form(self, student=FIRST):
        return hidden_fields(self.open(student).text)

    def post(self, fields, student=FIRST, to="", form=None, **options):
        return self.client.post(self.address(student) + to, data=(form or self.form(student)) | fields, **options)

    def code(self, student=FIRST):
        return self.site.live.latest.sheet_of[student].person.code

    def decide(self, path, **fields):
        """Post one of the lecturer's forms, and follow it to the next page."""
        form = hidden_fields(self.lecturer.get("/lecturer/files").text)
        return self.lecturer.post(f"/lecturer/{path}", data=form | fields, follow_redirects=True)

    def allow(self, student=FIRST, **fields):
        return self.decide(f"students/{self.code(student)}/allowance", **fields)

    def release(self, what, released="yes"):
        return self.decide("release", what=what, released=released)

    def submissions(self):
        return self.record.execute("SELECT count(*) FROM submissions")[0][0]

    def copied_from(self, student):
        return answers_to(self.site.live.latest.sheet_of[student], random.Random(1))
