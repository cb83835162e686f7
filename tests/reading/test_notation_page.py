"""The tables of docs/notation.md are true."""

import re
from pathlib import Path

import pytest

from grader.quantities.printing import quantity_text
from grader.quantities.unit_names import parse_unit
from grader.reading.answer import Unreadable
from grader.reading.typed import read_typed
from tests.reading.support import read

PAGE = (Path(__file__).parents[2] / "docs/notation.md").read_text(encoding="utf-8")
ROWS = re.findall(r"^\| (`.+`) \|(.*)\| (.+) \|$", PAGE, re.MULTILINE)
EXAMPLES = [(text, box.strip(), meaning) for texts, box, meaning in ROWS for text in re.findall("`(.+?)`", texts)]


def test_no_row_is_skipped():
    assert len(ROWS) == PAGE.count("\n| `") > 0


@pytest.mark.parametrize(("text", "box", "meaning"), EXAMPLES)
def test_example(text, box, meaning):
    result = read(text, box)
    if isinstance(result, Unreadable):
        assert meaning == f"`{result.reason}`"
    else:
        assert meaning == " or ".join(quantity_text(v, parse_unit(box), polar=result.polar) for v in result.values)


def test_students_spellings():
    rows = re.findall(r"^\| \w[^|]* \| (`.+`) \|(.*)\| (\d.+) \|$", PAGE, re.MULTILINE)
    assert len(rows) == 11
    for texts, box, meaning in rows:
        for text in re.findall("`(.+?)`", texts):
            reading = read_typed(text, unit := parse_unit(box))
            assert quantity_text(reading.values[0], unit, polar=reading.polar) == meaning, text
