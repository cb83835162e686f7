"""A caption, drawn as part of its plot so that no medium can lose it or part the two."""

import re
from collections.abc import Callable, Iterator

from grader.bank.figure_schema.caption import Mention, caption_pieces
from grader.figures.sketch import LABEL_SIZE, Sketch, stacked
from grader.typeset.box import Box, side_by_side
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, text
from grader.typeset.plain import to_text

_SPACE = Box(0.25 * LABEL_SIZE)
_LEAST_WIDTH = 150.0


class Caption:
    def __init__(self, source: str, printed: Callable[[str], Math]) -> None:
        """`printed` gives what {{ name }} stands for."""
        self._pieces = [
            printed(piece.name) if isinstance(piece, Mention) else piece for piece in caption_pieces(source)
        ]

    @property
    def text(self) -> str:
        return " ".join("".join(piece if isinstance(piece, str) else to_text(piece) for piece in self._pieces).split())

    def write_under(self, sketch: Sketch) -> None:
        area = sketch.bounds()
        words = list(self._words())
        width = max(area.right - area.left, _LEAST_WIDTH)
        lines = _wrapped(words, width)
        while len(lines) > 1 and width > 40 and len(narrower := _wrapped(words, width := width * 0.93)) == len(lines):
            lines = narrower  # lines of even length
        sketch.write(stacked(lines, centred=True), complex((area.left + area.right) / 2, area.bottom + 5), 1j)

    def _words(self) -> Iterator[Box]:
        word: list[Box] = []
        for piece in self._pieces:
            for part in re.split(r"([\0- ]+)", piece) if isinstance(piece, str) else [piece]:
                if not isinstance(part, str) or part[:1] > " ":
                    word.append(layout(text(part) if isinstance(part, str) else part, LABEL_SIZE))
                elif part and word:
                    yield side_by_side(*word)
                    word = []
        if word:
            yield side_by_side(*word)


def _wrapped(words: list[Box], width: float) -> list[Box]:
    lines: list[list[Box]] = []
    used = width
    for word in words:
        if used + _SPACE.width + word.width > width:
            lines.append([word])
            used = word.width
        else:
            lines[-1] += (_SPACE, word)
            used += _SPACE.width + word.width
    return [side_by_side(*line) for line in lines]
