import pytest

from grader.errors import InputError
from grader.files.course import Course
from grader.files.wording import fill, wording


def course_with(folder, text):
    path = folder / "templates" / "wording" / "doubts.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(text, encoding="utf-8")
    return Course(folder)


def test_a_course_rewords_one_phrase(tmp_path):
    assert wording(course_with(tmp_path, "date: Дата"), "doubts") == wording(Course(), "doubts") | {"date": "Дата"}


def test_phrases_must_have_names(tmp_path):
    with pytest.raises(InputError, match="name: text"):
        wording(course_with(tmp_path, "- Дата"), "doubts")


def test_fill_puts_in_plain_names_only():
    assert fill("{a} {a.real} {b} {", a="{b}") == "{b} {a.real} {b} {"
