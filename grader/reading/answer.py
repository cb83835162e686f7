"""Read what a student typed into a box. docs/notation.md lists what can be typed."""

from grader.quantities.unit import NO_UNIT, Unit
from grader.reading.agreement import read_agreeing
from grader.reading.characters import plain_text
from grader.reading.outcome import CannotRead, Reading, Unreadable
from grader.reading.plain import read_plain
from grader.reading.statement import forms_of

__all__ = ["LONGEST_ANSWER", "Reading", "Unreadable", "read_answer"]

LONGEST_ANSWER = 200


def read_answer(text: str, unit: Unit = NO_UNIT) -> Reading | Unreadable | None:
    """The value of `text` typed in a box for `unit`, or why it has none. None means blank. Never raises."""
    text = text.strip()
    if len(text) > LONGEST_ANSWER:
        return Unreadable("too-long")
    return read_plain(text, unit) or read_by_grammar(text, unit)


def read_by_grammar(text: str, unit: Unit) -> Reading | Unreadable | None:
    text = plain_text(text)
    if not text.strip("-' "):
        return None
    try:
        return read_agreeing(*forms_of(text, unit))
    except CannotRead as error:
        return Unreadable(error.reason)
    except ZeroDivisionError:
        return Unreadable("division-by-zero")
    except (OverflowError, ValueError):  # ValueError: outside a function's domain, as ln 0 is
        return Unreadable("out-of-range")
