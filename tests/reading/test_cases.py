"""The course's list of typed answers, with the marker's 2 % rule restated here."""

from pathlib import Path

import pytest
import yaml

from grader.reading.answer import Unreadable
from tests.reading.support import fits, read

GROUPS = yaml.safe_load((Path(__file__).parent / "data/typed-answers.yaml").read_text(encoding="utf-8"))
TOLERANCE = 0.02 + 1e-12


def cases(verdict):
    return [(text, key(group), group.get("unit", "")) for group in GROUPS for text in group.get(verdict, [])]


def key(group):
    formula = str(group["formula"])
    return 0 if formula == "(0.1 + 0.2) - 0.3" else complex(formula.replace(" ", ""))


@pytest.mark.parametrize(("text", "value", "box"), cases("correct"))
def test_correct(text, value, box):
    assert fits(read(text, box), value, box, TOLERANCE)


@pytest.mark.parametrize(("text", "value", "box"), cases("wrong"))
def test_wrong(text, value, box):
    assert not fits(read(text, box), value, box, TOLERANCE)


@pytest.mark.parametrize(("text", "value", "box"), cases("unreadable"))
def test_unreadable(text, value, box):
    assert isinstance(read(text, box), Unreadable)
