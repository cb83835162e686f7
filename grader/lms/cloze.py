"""The gaps of a Moodle cloze question."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from html import escape

from grader.lms.forms import CHOICE, Form, number_boxes
from grader.lms.targets import Target, number_text
from grader.presentation.questions import Question
from grader.presentation.rich import PLAIN

# Anyone can guess a part that is zero; but with no weight, any number there would earn full marks.
_SHARE_OF_A_ZERO = Fraction(1, 20)
_MOST_WEIGHT = 10_000  # in one question; Moodle's column holds five digits
# Moodle makes a box as wide as its longest listed answer, which would give away a key of 0.
_WIDENER = "-987654321.123:0"
_SYNTAX = re.compile(r"[{}~#\\]")
_LOOKS_LIKE_A_GAP = re.compile(r"\{(?=[\d.,]*:|#)")
# The Responses download drops whatever follows a < sign.
_WIDE_SIGNS = str.maketrans("<>", "＜＞")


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
    """What makes whole numbers of the gaps' points in all of `questions`, if those stay small enough."""
    distinct = {tuple(points) for points in questions}
    scale = Fraction(math.lcm(*(one.denominator for points in distinct for one in points)))
    for factor in (scale, scale / math.gcd(*(int(one * scale) for points in distinct for one in points))):
        if max(map(sum, distinct)) * factor <= _MOST_WEIGHT:
            return factor
    return None


def rough_weight_per_point(points: Fraction) -> Fraction:
    return _MOST_WEIGHT / points


def number_gap(weight: int, box: str, targets: Sequence[Target], not_marked: str) -> str:
    """The first alternative that fits counts, so the key goes before the mistakes."""
    key, *mistakes = targets
    if key.is_infinite:
        return _gap(weight, "NUMERICAL", [f"=0:0#{_escaped(not_marked)}", _WIDENER])
    alternatives: dict[str, str] = {}
    for target in (key, *mistakes):
        for window in target.windows(box, key.step.unit.scale):
            answer = f"{number_text(window.centre)}:{number_text(window.margin)}"
            alternatives.setdefault(answer, _alternative(answer, target))
    return _gap(weight, "NUMERICAL", [*alternatives.values(), _WIDENER])


def finiteness_gap(weight: int, key: Target, options: tuple[str, str]) -> str:
    marked = ("=" * (key.is_infinite == bool(index)) + _escaped(text) for index, text in enumerate(options))
    return _gap(weight, "MULTICHOICE", marked)


def choice_gap(weight: int, question: Question, targets: Sequence[Target]) -> str:
    """Each option begins with its number, by which the download is read back."""
    values = {option.key: option.value for option in question.step.options}
    by_value: Mapping[complex, Target] = {target.value: target for target in reversed(targets)}
    alternatives = []
    for option in question.options:
        text = _escaped(f"{option.number}) {PLAIN.line(option.text)}".translate(_WIDE_SIGNS))
        target = by_value.get(values[option.key])
        alternatives.append(_alternative(text, target) if target else text)
    return _gap(weight, "MULTICHOICE", alternatives)


def defused(html: str) -> str:
    """An author's text, in which nothing can be taken for a gap or for Moodle's own {#1}."""
    return _LOOKS_LIKE_A_GAP.sub("&#123;", html)


def _gap(weight: int, kind: str, alternatives: Iterable[str]) -> str:
    return f"{{{weight}:{kind}:{'~'.join(alternatives)}}}"


def _alternative(answer: str, target: Target) -> str:
    credit = "=" if target.credit == 1 else f"%{number_text(round(100 * target.credit, 5))}%" if target.credit else ""
    return credit + answer + (f"#{_escaped(PLAIN.line(target.explanation))}" if target.explanation else "")


def _escaped(text: str) -> str:
    """Moodle decodes a gap's text once on import, and then shows it as HTML."""
    twice = escape(escape(" ".join(text.split()), quote=False), quote=False)
    return _SYNTAX.sub(lambda found: f"&#{ord(found[0])};", twice)
