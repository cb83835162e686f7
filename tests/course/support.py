"""A course on the web, driven by its own links and forms. Everyone's key is 1а = 2,5 and 1б = 30."""

import time
from io import BytesIO

import yaml
from lxml import html
from werkzeug.test import Client

from grader.web.course.app import CourseApp
from tests.support import sbornik
from tests.web.support import ON_TIME, text_of

FIXED = """
id: fixed
title: Четвъртина и утрояване
topic: waves
given: {g: {value: 10}}
statement: Дадено е {{ g }}.
steps:
  a: {formula: g / 4, ask: четвъртината}
  b: {formula: g * 3, ask: утроеното}
"""
CLASS = {
    "121299001": ("Мария Иванова Тестова", "41", "maria@example.com"),
    "121299002": ("Йордан Петров Пробен", "41", "yordan@example.com"),
    "121299003": ("Ивайло Георгиев Примеров", "42", "ivaylo@example.com"),
    "121299004": ("Ния Стоянова Образцова", "42", "nia@example.com"),
}
A, B, C, D = CLASS
ANSWERS = {100: "2,5;30", 50: "2,5;1", 0: "1;1"}


class Folder:
    """A course of a simulated class, made at the command line."""

    def __init__(self, path):
        self.path = path
        self.write("problems/fixed.yaml", FIXED)
        self.write("course.yaml", "# Моят курс\nheading: {course: Дълги линии, lecturer: Преподавател}\n")
        self.enrol(CLASS)

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(text, encoding="utf-8")
        return self.path / name

    def read(self, name):
        return (self.path / name).read_text(encoding="utf-8-sig")

    def enrol(self, students):
        rows = [";".join([number, *details]) for number, details in students.items()]
        self.write("roster.csv", "\n".join(["Фак. №;Име;Група;Имейл", *rows]))

    def add_to_settings(self, **settings):
        self.write("course.yaml", self.read("course.yaml") + yaml.safe_dump(settings, allow_unicode=True))

    def build(self, name, earned=None, **settings):
        content = {"id": name, "title": f"Работа {name}", "problems": ["fixed"]} | settings
        assignment = self.write(f"assignments/{name}.yaml", yaml.safe_dump(content, allow_unicode=True))
        sbornik("build", assignment, "-o", self.path / "output" / name, "--no-pdf")
        if earned:
            rows = [f"{student};{ANSWERS[percent]}" for student, percent in earned.items()]
            self.grade(name, self.write(f"{name}.csv", "\n".join(["Фак. №;1а;1б", *rows])))

    def grade(self, name, *files):
        return {
            one["student"]: one for one in sbornik("grade", self.path / "output" / name, *files, "--no-pdf", "--json")
        }

    def final(self):
        return {one["student"]: one for one in sbornik("final", self.path, "--no-pdf", "--json")}


class Visitor:
    """A browser without scripts."""

    def __init__(self, app):
        self.client = Client(app)

    def open(self, address, **options):
        return self._arrived(self.client.get(address, follow_redirects=True, **options))

    def _arrived(self, response):
        self.response = response
        if response.mimetype == "text/html":
            self.page, self.text = html.fromstring(response.text), text_of(response)
        return self

    def follow(self, caption):
        return self.open(self.page.xpath("//a[contains(., $text)]/@href", text=caption)[0])

    def press(self, caption, fields=None, **more):
        """Send the form of the first button with this caption, with `fields` in place of its own."""
        button = self.page.xpath("//button[contains(., $text) or contains(@aria-label, $text)]", text=caption)[0]
        form, data = next(button.iterancestors("form")), {}
        for name, value in [*form.form_values(), (button.get("name"), button.get("value"))]:
            data.setdefault(name, []).append(value)
        data.pop(None, None)
        return self._arrived(
            self.client.post(form.get("action"), data=data | (fields or {}) | more, follow_redirects=True)
        )

    def wait(self):
        """For the job whose page this is."""
        end = time.monotonic() + 300
        while self.page.xpath("//*[@data-job]") and time.monotonic() < end:
            time.sleep(0.05)
            self.follow("Обнови")
        return self


class Served:
    def __init__(self, folder):
        self.now = ON_TIME
        self.app = CourseApp(folder, lambda: self.now)
        self.lecturer = Visitor(self.app).open(f"/lecturer/enter/{self.app.secret}")

    def link(self, student):
        return next(f"/my/{one.link.token}" for one in self.app.site.opened.members() if one.person.id == student)

    def student(self, student):
        return Visitor(self.app).open(self.link(student))


def upload(name, content):
    return BytesIO(content.encode() if isinstance(content, str) else content), name
