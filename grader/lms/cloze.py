"""The gaps of a Moodle cloze question."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from html import escape
from typing import Literal, NamedTuple

from grader.lms.forms import CHOICE, Form, number_boxes
from grader.lms.targets import Target, number_text
from grader.presentation.questions import Question
from grader.presentation.rich import PLAIN

# Anyone can guess a part that is zero; but with no weight, any number there would earn full marks.
_SHARE_OF_A_ZERO = Fraction(1, 20)
_MOST_WEIGHT = 10_000  # in one question; Moodle's column holds five digits
_SYNTAX = re.compile(r"[{}~#\\]")
_LOOKS_LIKE_A_GAP = re.compile(r"\{(?=[\d.,]*:|#)")
# The Responses download drops whatever follows a < sign.
_WIDE_SIGNS = str.maketrans("<>", "＜＞")


class Alternative(NamedTuple):
    answer: str  # a number, or an option as HTML
    margin: str = ""  # of a number
    credit: Fraction = Fraction()
    feedback: str = ""  # HTML


class Gap(NamedTuple):
    kind: Literal["numerical", "multichoice"]  # Moodle's question type
    alternatives: Sequence[Alternative]  # the first that fits counts

    def source(self, weight: int) -> str:
        """As it is written in a question's text."""
        return f"{{{weight}:{self.kind.upper()}:{'~'.join(map(_source, self.alternatives))}}}"


# Moodle makes a box as wide as its longest listed answer, which would give away a key of 0.
_WIDENER = Alternative("-987654321.123", "0")


def shares_of(key: Target, form: Form) -> dict[str, Fraction]:
    """How the points of a part are split among its gaps. Students do not see it while they answer."""
    shares = dict.fromkeys(form, Fraction())
    if CHOICE in form or key.is_infinite:
        return shares | {form[0]: Fraction(1)}
    boxes = number_boxes(form)
    zeros = [box for box in boxes if key.windows(box, 1)[0].holds_zero]
    if len(zeros) in (0, len(boxes)):
        return shares | dict.fromkeys(boxes, Fraction(1, len(boxes)))
    return shares | {box: _SHARE_OF_A_ZERO if box in zeros else 1 - _SHARE_OF_A_ZERO for box in boxes}


def weight_per_point(questions: Iterable[Sequence[Fraction]]) -> Fraction | None:
    """What makes whole numbers of the gaps' points in all of `questions`, if those stay small enough.

    Students see the weights in their review, so a power of ten is best.
    """
    distinct = {tuple(points) for points in questions}
    scale = Fraction(math.lcm(*(one.denominator for points in distinct for one in points)))
    least = scale / math.gcd(*(int(one * scale) for points in distinct for one in points))
    for factor in (*(Fraction(power) for power in (1, 10, 100, 1000) if power % scale == 0), scale, least):
        if max(map(sum, distinct)) * factor <= _MOST_WEIGHT:
            return factor
    return None


def rough_weight_per_point(points: Fraction) -> Fraction:
    return _MOST_WEIGHT / points


def number_gap(box: str, targets: Sequence[Target], not_marked: str) -> Gap:
    """The key goes before the mistakes."""
    key, *mistakes = targets
    if key.is_infinite:
        return Gap("numerical", [Alternative("0", "0", Fraction(1), _html(not_marked)), _WIDENER])
    alternatives: dict[tuple[str, str], Alternative] = {}
    for target in (key, *mistakes):
        for window in target.windows(box, key.step.unit.scale):
            centre, margin = number_text(window.centre), number_text(window.margin)
            alternatives.setdefault((centre, margin), Alternative(centre, margin, target.credit, _feedback(target)))
    return Gap("numerical", [*alternatives.values(), _WIDENER])


def finiteness_gap(key: Target, options: tuple[str, str]) -> Gap:
    finite, infinite = options
    credit = Fraction(key.is_infinite)
    return Gap("multichoice", [Alternative(_html(finite), "", 1 - credit), Alternative(_html(infinite), "", credit)])


def choice_gap(question: Question, targets: Sequence[Target]) -> Gap:
    """Each option begins with its number, by which the download is read back."""
    values = {option.key: option.value for option in question.step.options}
    by_value: Mapping[complex, Target] = {target.value: target for target in reversed(targets)}
    alternatives = []
    for option in question.options:
        text = _html(f"{option.number}) {PLAIN.line(option.text)}".translate(_WIDE_SIGNS))
        target = by_value.get(values[option.key])
        alternatives.append(Alternative(text, "", target.credit, _feedback(target)) if target else Alternative(text))
    return Gap("multichoice", alternatives)


def defused(html: str) -> str:
    """An author's text, in which nothing can be taken for a gap or for Moodle's own {#1}."""
    return _LOOKS_LIKE_A_GAP.sub("&#123;", html)


def _feedback(target: Target) -> str:
    return _html(PLAIN.line(target.explanation))


def _html(text: str) -> str:
    return escape(" ".join(text.split()), quote=False)


def _source(alternative: Alternative) -> str:
    answer, margin, credit, feedback = alternative
    share = "=" if credit == 1 else f"%{number_text(round(100 * credit, 5))}%" if credit else ""
    return share + (f"{answer}:{margin}" if margin else _escaped(answer)) + (feedback and f"#{_escaped(feedback)}")


def _escaped(html: str) -> str:
    """Moodle decodes a gap's text once on import."""
    return _SYNTAX.sub(lambda found: f"&#{ord(found[0])};", escape(html, quote=False))
