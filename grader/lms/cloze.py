"""The gaps of a Moodle cloze question."""

import math
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from html import escape
from typing import Literal, NamedTuple

from grader.lms.forms import Form, number_boxes
from grader.lms.targets import Expected, Target, listed_spellings, number_text, numbers_named
from grader.presentation.questions import Choice, Question
from grader.presentation.rich import PLAIN

# Anyone can guess a part that is zero; but with no weight, any number there would earn full marks.
_SHARE_OF_A_ZERO = Fraction(1, 20)
_MOST_WEIGHT = 10_000  # in one question; Moodle's column holds five digits
_SYNTAX = re.compile(r"[{}~#\\]")
_LOOKS_LIKE_A_GAP = re.compile(r"\{(?=[\d.,]*:|#)")
# The Responses download drops whatever follows a < sign.
_WIDE_SIGNS = str.maketrans("<>", "＜＞")
# That download also puts "; " between the ticked options.
_LIKE_A_NEXT_OPTION = re.compile(r";(?=\s*\d+\))")


class Alternative(NamedTuple):
    answer: str  # a number, or an option as HTML
    margin: str = ""  # of a number
    credit: Fraction = Fraction()
    feedback: str = ""  # HTML


class Gap(NamedTuple):
    kind: Literal["numerical", "multichoice"]  # Moodle's question type
    alternatives: Sequence[Alternative]  # the first that fits counts
    takes_several: bool = False  # checkboxes, whose credits Moodle adds up and keeps between 0 and 1

    def source(self, weight: int) -> str:
        """As it is written in a question's text."""
        kind = "MULTIRESPONSE" if self.takes_several else self.kind.upper()
        return f"{{{weight}:{kind}:{'~'.join(map(_source, self.alternatives))}}}"


# Moodle makes a box as wide as its longest listed answer, which would give away a key of 0.
_WIDENER = Alternative("-987654321.123", "0")


def shares_of(expected: Expected, form: Form) -> dict[str, Fraction]:
    """How the points of a part are split among its gaps. Students do not see it while they answer."""
    shares, boxes, finite = dict.fromkeys(form, Fraction()), number_boxes(form), expected.finite_keys
    if not boxes or not finite:
        return shares | {form[0]: Fraction(1)}
    zeros = [box for box in boxes if any(key.windows(box, 1)[0].holds_zero for key in finite)]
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


def number_gap(box: str, expected: Expected, not_marked: str) -> Gap:
    """Every solution's key goes before the mistakes."""
    if not expected.finite_keys:
        return Gap("numerical", [Alternative("0", "0", Fraction(1), _html(not_marked)), _WIDENER])
    # An empty gap earns nothing, so where only some solutions are infinite, the question asks for a 0 beside ∞.
    filler = [Alternative("0", "0", Fraction(1))] * (expected.finite_keys != expected.keys)

    def within(targets: Sequence[Target]) -> list[Alternative]:
        return [
            Alternative(number_text(centre), number_text(margin), target.credit, _feedback(target))
            for target in targets
            for centre, margin in target.windows(box, target.step.unit.scale)
        ]

    return _numerical([*within(expected.finite_keys), *filler, *within(expected.mistakes)])


def listed_gap(question: Question, expected: Expected) -> Gap:
    return _numerical(
        Alternative(spelling, "0", target.credit, _feedback(target))
        for target in (*expected.keys, *expected.mistakes)
        for spelling in listed_spellings(question, target)
    )


def _numerical(alternatives: Iterable[Alternative]) -> Gap:
    distinct: dict[tuple[str, str], Alternative] = {}
    for one in alternatives:
        distinct.setdefault((one.answer, one.margin), one)
    return Gap("numerical", [*distinct.values(), _WIDENER])


def finiteness_gap(expected: Expected, options: tuple[str, str]) -> Gap:
    right = {key.is_infinite for key in expected.keys}
    credits = (Fraction(is_infinite in right) for is_infinite in (False, True))
    return Gap("multichoice", [Alternative(_html(text), "", one) for text, one in zip(options, credits, strict=True)])


def choice_gap(question: Question, expected: Expected) -> Gap:
    by_number = {numbers_named(question, one)[0]: one for one in reversed([*expected.keys, *expected.mistakes])}
    alternatives = []
    for option in question.options:
        text, target = _html(_label(option)), by_number.get(option.number)
        alternatives.append(Alternative(text, "", target.credit, _feedback(target)) if target else Alternative(text))
    return Gap("multichoice", alternatives)


def ticks_gap(question: Question, key: Target) -> Gap:
    """One wrong tick cancels all the right ones. Moodle cannot withhold the share of a right tick that is alone."""
    right = numbers_named(question, key)
    alternatives = [
        Alternative(
            _html(_LIKE_A_NEXT_OPTION.sub(",", _label(option))),
            credit=Fraction(1, len(right)) if option.number in right else Fraction(-1),
        )
        for option in question.options
    ]
    return Gap("multichoice", alternatives, takes_several=True)


def _label(option: Choice) -> str:
    """It begins with the option's number, by which the download is read back."""
    return f"{option.number}) {PLAIN.line(option.text)}".translate(_WIDE_SIGNS)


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
