"""A backup is the rows of Moodle's tables as XML. Restoring gives each a new id, so ours need only be distinct."""

from fractions import Fraction
from html import escape

from grader.lms.cloze_questions import LONGEST_NAME
from grader.lms.packaging import leaf, tag
from grader.lms.targets import number_text

Value = str | int | Fraction | None

HTML = 1  # the code of that text format
QUIZ_ID = 1  # also of its course module
QUIZ_CONTEXT = 3  # after the site's and the course's
_NULL = "$@NULL@$"


def fields(**values: Value) -> str:
    return "".join(leaf(name, _text(value)) for name, value in values.items())


def row(table: str, number: int, /, *children: str, **values: Value) -> str:
    """Moodle reads a row when its first child begins, so the fields go first."""
    return tag(table, fields(**values), *children, id=number)


def name_text(name: str) -> str:
    """Moodle strips from a name whatever looks like a tag."""
    return escape(" ".join(name.split()), quote=False)[:LONGEST_NAME]


def _text(value: Value) -> str:
    if value is None:
        return _NULL
    if isinstance(value, str):
        return value
    return number_text(value) if isinstance(value, Fraction) else str(int(value))
