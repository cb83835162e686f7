"""Every text that the views suggest, weighed by all of them and by the ink."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from grader.scanning.handwriting.decoding import log_chances
from grader.scanning.handwriting.glyphs import Line
from grader.scanning.handwriting.spelling import Spelling
from grader.scanning.pixels import Pixels

# Logarithms of odds. The model drops signs, and commas most of all, far more often than it invents them.
_PER_SIGN, _PER_COMMA = 1.5, 1.2
_AGAINST_INK = -3
_PRIOR_WEIGHT = 0.7


@dataclass(frozen=True)
class Candidate:
    signs: str
    text: str  # as one would type it
    share: float  # of the probability of all candidates
    fit: float  # the logarithm of its probability to the model; low if it leaves ink unexplained


def candidates(texts: set[str], views: Sequence[Pixels], spelling: Spelling, line: Line) -> list[Candidate]:
    """The likeliest first. `views` holds the chances of the spelling's signs in each view."""
    if not (first := _weighed(texts, views, spelling, line)):
        return []
    return _weighed({*(one.signs for one in first[:20]), *_slips(first[0].signs)}, views, spelling, line)


def _weighed(texts: set[str], views: Sequence[Pixels], spelling: Spelling, line: Line) -> list[Candidate]:
    priors = {text: prior for text in sorted(texts) if (prior := spelling.prior(text)) is not None}
    if not priors:
        return []
    logs = np.array([log_chances(chances, spelling, list(priors)) for chances in views])
    fits = 2 * np.log(np.exp(logs / 2).mean(axis=0))  # between both means: one blind view does not veto the rest
    written = [spelling.written(signs, bool(line.raised)) for signs in priors]
    scores = fits + [
        _PRIOR_WEIGHT * prior + _by_ink(signs, text, line)
        for (signs, prior), text in zip(priors.items(), written, strict=True)
    ]
    shares = np.exp(scores - scores.max())
    found = map(Candidate, priors, written, (shares / shares.sum()).tolist(), fits.tolist())
    return sorted(found, key=lambda one: -one.share)


def _by_ink(signs: str, text: str, line: Line) -> float:
    unread_commas = max(0, line.commas - signs.count(",") - signs.count("×"))
    wrongly_raised = bool(line.raised) != ("^" in text or "°" in text)
    return _PER_SIGN * len(signs) + _PER_COMMA * signs.count(",") + _AGAINST_INK * (unread_commas + wrongly_raised)


def _slips(signs: str) -> Iterator[str]:
    """With a comma or a sign elsewhere: were one of these written, the reading could hide a student's slip."""
    yield signs.removeprefix("-") if signs.startswith("-") else f"-{signs}"
    for number in re.finditer(r"[\d,]+", signs):
        digits = number[0].replace(",", "")
        for place in range(1, len(digits) + 1):
            moved = f"{digits[:place]},{digits[place:]}".rstrip(",")
            yield signs[: number.start()] + moved + signs[number.end() :]
