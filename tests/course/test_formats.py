"""Courses of every released format open whole. The fixtures are never regenerated."""

import json
import shutil
from pathlib import Path

import pytest

from grader.course.store import Store
from tests.course.support import Visitor
from tests.record.test_formats import within
from tests.support import sbornik

DATA = Path(__file__).parent / "data"


@pytest.mark.parametrize("version", range(1, len(Store.formats) + 1))
def test_grades_links_and_the_password_are_as_when_it_was_written(version, tmp_path, serve):
    folder = shutil.copytree(DATA / f"format-{version}", tmp_path / "course")
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    final = {row["student"]: row for row in sbornik("final", folder, "--no-pdf", "--json")}
    assert final.keys() == expected["final"].keys() and within(expected["final"], final)
    visitor = Visitor(serve(folder).app)
    assert all(student in visitor.open(link).text for student, link in expected["links"].items())
    assert "Нова работа" in visitor.open("/lecturer").press("Влез", password="дълга тайна фраза").text
