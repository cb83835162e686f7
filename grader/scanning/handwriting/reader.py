"""What a box says, and whether that is sure. The key is not known here.

A confident reading is accepted only if it also marks as right, so a misreading does harm only where it undoes a
student's slip. Doubt about a comma or a sign therefore weighs most, and doubt about a last digit not at all.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from grader.quantities.unit import NO_UNIT
from grader.quantities.unit_names import parse_unit
from grader.reading.answer import Reading, read_answer
from grader.scanning.crossing_out import MOST_SIGNS_OF_SHORT, count_signs, is_lightly_crossed_out
from grader.scanning.handwriting.decoding import likely_texts
from grader.scanning.handwriting.glyphs import Line, line_of, sharpened
from grader.scanning.handwriting.model import model
from grader.scanning.handwriting.spelling import folded, spelling_of
from grader.scanning.handwriting.views import View
from grader.scanning.handwriting.weighing import Candidate, candidates
from grader.scanning.ink import ink_in
from grader.scanning.layout import Kind
from grader.scanning.outcome import Doubt, Handwriting
from grader.scanning.pixels import Pixels

# Most boxes are plain after the first round.
_ROUNDS = (
    (View(), View(sharp=True, gap=0.12, levelled=True, fill=0.85)),
    (
        View(slant=0.2, fill=0.9, stretch=1.1, weight=0.7),
        View(sharp=True, gap=0.2, levelled=True, fill=0.75, stretch=1.25, slant=0.12, weight=0.7),
    ),
)
_PLAIN_SHARE, _PLAIN_FIT = 0.9, -2
_LEAST_SHARE: dict[Kind, float] = {"number": 0.3, "option": 0.9, "faculty-number": 0.9}
_MOST_SLIP_SHARE = 0.12
_LEAST_FIT, _LEAST_FIT_PER_SIGN = -8, -1
_LEAST_FIT_OF_SHORT = -1.5  # the model reads a short answer with ease, unless it is crossed out
_WIDEST_SIGN = 1.3  # in digit heights
_ILLEGIBLE_FIT = -14
_SAME_VALUE = 0.005  # a quarter of the usual tolerance
_MOST_RUNNERS_UP = 3
_WHOLE_NUMBER = re.compile(r"(?<![\d,])\d{2,}(?![\d,])")


def read_box(crop: Pixels, kind: Kind, unit: str = "") -> Handwriting:
    """`crop` is a straight box with its margin, and `unit` is what is printed beside it."""
    ink = ink_in(crop)
    handwriting = _read(ink.strokes, kind, unit) if ink.strokes.size else Handwriting()
    handwriting = replace(handwriting, doubt=ink.doubt or handwriting.doubt)
    if (
        handwriting.confident
        and ink.marks
        and is_lightly_crossed_out(ink.marks, handwriting.text, line_of(ink.strokes).size)
    ):
        return replace(handwriting, doubt="crossed-out")
    return handwriting


def _read(strokes: Pixels, kind: Kind, unit: str) -> Handwriting:
    plain = line_of(strokes)
    *before, last = plain.glyphs
    if not before and last.is_infinity and kind == "number":  # the model takes it for an 8
        return Handwriting("∞")
    if not before and last.width > 3 * last.height:
        return Handwriting("-", doubt="illegible")
    sharp, spelling = line_of(sharpened(strokes)), spelling_of(kind, unit)
    seen: list[Pixels] = []
    suggested: set[str] = set()
    for views in _ROUNDS:
        for view in views:
            chances = model().chances(view.of(sharp if view.sharp else plain))
            seen.append(folded(chances, spelling))
            suggested.update(likely_texts(seen[-1], spelling))
        found = candidates(suggested, seen, spelling, sharp)
        if found and found[0].share > _PLAIN_SHARE and found[0].fit > _PLAIN_FIT:
            break
    texts = [one.text for one in found if one is found[0] or one.share > 0.002]
    doubt: Doubt = ""
    if not found or found[0].fit < _ILLEGIBLE_FIT:
        texts, doubt = [_as_it_stands(chances), *texts], "illegible"
    elif not (_is_sure(found, kind, unit) and _explains(found[0], plain, sharp)):
        doubt = "unsure"
    if doubt and kind == "number" and not before and last.width > 1.4 * last.height:
        texts.insert(1, "∞")
    best, *others = dict.fromkeys(filter(None, texts)) or [""]
    return Handwriting(best, tuple(others[:_MOST_RUNNERS_UP]), doubt)


def _is_sure(found: Sequence[Candidate], kind: Kind, unit: str) -> bool:
    best = found[0]
    rivals = [one for one in found[1:] if one.share > 0.001 and not (kind == "number" and _same(one, best, unit))]
    slips = [one for one in rivals if _digits(one) == _digits(best)]
    signs = count_signs(best.text)
    least_fit = _LEAST_FIT_OF_SHORT if signs <= MOST_SIGNS_OF_SHORT else min(_LEAST_FIT, _LEAST_FIT_PER_SIGN * signs)
    return (
        best.fit > least_fit
        and 1 - sum(one.share for one in rivals) > _LEAST_SHARE[kind]
        and sum(one.share for one in slips) < _MOST_SLIP_SHARE
    )


def _explains(best: Candidate, plain: Line, sharp: Line) -> bool:
    """Whether the reading accounts for the ink, by checks that owe nothing to the model."""
    signs, first = best.signs, sharp.glyphs[0]
    large = [glyph for glyph in plain.glyphs if max(glyph.width, glyph.height) > 0.5 * plain.size]
    length = sum(glyph.width for glyph in large) / plain.size
    return (
        len(large) <= len(signs)
        and (length < _WIDEST_SIGN * len(signs) or best.text.startswith("∞"))
        and min(plain.commas, sharp.commas) <= signs.count(",") + signs.count("×") + signs.count("j")
        and (plain.widest_gap < 0.8 or not signs.isdigit())
        and (
            sharp.tails <= signs.count(",") + signs.count("j") or not _WHOLE_NUMBER.search(best.text.partition("·")[0])
        )
        and not re.match(r"-?\d{3,}·", best.text)
        and (signs.startswith("-") or not sharp.is_dash(first))
        and (not sharp.raised or "^" in best.text or "°" in best.text)
    )


def _same(one: Candidate, other: Candidate, unit: str) -> bool:
    mine, theirs = (read_answer(candidate.text, parse_unit(unit) or NO_UNIT) for candidate in (one, other))
    if not (isinstance(mine, Reading) and isinstance(theirs, Reading)):
        return False
    value, wanted = mine.values[0], theirs.values[0]
    return value == wanted or abs(value - wanted) < _SAME_VALUE * abs(wanted)


def _digits(candidate: Candidate) -> str:
    """Without commas, signs and the power of ten."""
    return re.sub(r"·10\^-?\d+|\D", "", candidate.text).lstrip("0")


def _as_it_stands(chances: Pixels) -> str:
    """The model's own text, for what is no answer that we know: a fraction, a word."""
    return "".join(model().characters[index] for index, _ in groupby(chances.argmax(axis=1))).strip()
