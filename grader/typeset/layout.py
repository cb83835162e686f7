"""Maths laid out from the fonts' measurements, much as TeX does it."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate, groupby

from grader.typeset.box import Box, Run, combined, side_by_side
from grader.typeset.fonts import glyph, printed_form
from grader.typeset.mathml import SCRIPTED, TOKENS, Math, is_tall
from grader.typeset.spacing import CLOSING, OPENING, Spaced, spaced
from grader.typeset.stretchy import bracket, radical, rule

SCRIPT_SCALE = 0.72
AXIS = 0.31  # the height of a minus sign and of a fraction's bar, in ems
_INNER_FRACTION_SCALE = 0.88
_SMALLEST = 0.56
_SLANT = 0.21
_STRETCHY = OPENING | CLOSING | {"|", "‖"}
_SUBSCRIPT_TUCKS = {"Γ": 0.12, "T": 0.08, "P": 0.08, "V": 0.14, "W": 0.12, "Y": 0.14, "U": 0.08, "F": 0.08, "f": 0.08}


def layout(math: Math, size: float) -> Box:
    """`size` is the font size in pt."""
    return _layout(math, size, 1.0, False)


def layout_row(items: Iterable[Spaced], size: float, scale: float = 1.0, cramped: bool = False) -> Box:
    placed: list[tuple[complex, Box]] = []
    x = 0.0
    for gap, item in items:
        box = _layout(item, size, scale, cramped)
        x += gap * size * (scale if scale > SCRIPT_SCALE else scale / 3)
        placed.append((x, box))
        x += box.width
    return combined(placed, x)


@lru_cache(maxsize=8192)
def _layout(math: Math, size: float, scale: float, cramped: bool) -> Box:
    """`scale` is how much smaller than `size` it is set; `cramped`, whether it is inside a fraction."""
    em = size * scale
    if math.tag in TOKENS:
        return _letters(*printed_form(math.text, math.is_italic), em * (1.35 if math.text in ("∑", "∏", "∫") else 1))
    if math.tag in SCRIPTED:
        return _scripted(math, size, scale, cramped)
    if math.tag == "mfrac":
        inner = max(scale * _INNER_FRACTION_SCALE, _SMALLEST) if cramped else scale
        above, below = (_layout(child, size, inner, True) for child in math.children)
        return _fraction(above, below, size * inner)
    if math.tag == "mtable":
        cells = [[_layout(cell, size, scale, cramped) for cell in line.children] for line in math.children]
        return _table(cells, em, left=bool(math.attributes))
    if math.is_fenced:
        return _fenced(math, _layout(math.children[1], size, scale, cramped), em)
    if math.tag == "mrow":
        return layout_row(spaced(math), size, scale, cramped)
    inside = _layout(math.children[0], size, scale, cramped)
    if math.tag in ("msqrt", "mroot"):
        return _root(inside, [_layout(index, size, _SMALLEST, True) for index in math.children[1:]], em)
    if math.tag == "munder":
        return combined([(0, inside), ((inside.descent + 0.12 * em) * 1j, rule(inside.width, em))], inside.width)
    return _accented(math, inside, em) if math.tag == "mover" else inside


def _letters(text: str, italic: bool, em: float) -> Box:
    glyphs = [glyph(letter, italic) for letter in text]
    if not glyphs:
        return Box()
    # Italics lean out of their cells, into a neighbouring bar or bracket.
    start, overhang = (max(0, -glyphs[0].left), max(0, glyphs[-1].right - glyphs[-1].advance)) if italic else (0, 0)
    *offsets, end = accumulate((measure.advance * em for measure in glyphs), initial=start * em)
    runs = []
    inked = (letter for letter in zip(text, offsets, glyphs, strict=True) if not letter[0].isspace())
    for face, group in groupby(inked, key=lambda letter: letter[2].face):
        letters, places, _ = zip(*group, strict=True)
        runs.append(Run(0, "".join(letters), places, face, em))
    ascent, descent = max(measure.ascent for measure in glyphs), max(measure.descent for measure in glyphs)
    return Box(end + overhang * em, ascent * em, descent * em, tuple(runs))


def _scripted(math: Math, size: float, scale: float, cramped: bool) -> Box:
    em = size * scale
    base = _layout(math.base, size, scale, cramped)
    smaller = max(scale * SCRIPT_SCALE, _SMALLEST)
    below, above = (script and _layout(script, size, smaller, False) for script in math.scripts)
    letter = (math.base.children[0] if math.base.tag == "mover" else math.base).text
    drop = rise = 0.0
    if below:
        drop = max(0.2 * em, 0 if letter else base.descent - 0.05 * em, below.ascent - 0.4 * em)
    if above:
        rise = max(0.4 * em, 0 if letter else base.ascent - 0.36 * em, above.descent + 0.15 * em)
    if below and above and (lack := 0.12 * em - (rise - above.descent) - (drop - below.ascent)) > 0:
        drop, rise = drop + lack / 2, rise + lack / 2
    placed: list[tuple[complex, Box]] = [(0, base)]
    if below:
        placed.append((complex(base.width - _SUBSCRIPT_TUCKS.get(letter, 0) * em, drop), below))
    if above:
        placed.append((complex(base.width + 0.03 * em, -rise), above))
    return combined(placed, max(at.real + box.width for at, box in placed) + 0.04 * em)


def _fraction(above: Box, below: Box, em: float) -> Box:
    bar, margin = max(above.width, below.width) + 0.2 * em, 0.1 * em
    rise = AXIS * em + max(above.descent + 0.14 * em, 0.36 * em)
    drop = -AXIS * em + max(below.ascent + 0.16 * em, 0.92 * em)
    placed = [
        (complex(margin + (bar - above.width) / 2, -rise), above),
        (complex(margin, -AXIS * em), rule(bar, em)),
        (complex(margin + (bar - below.width) / 2, drop), below),
    ]
    return combined(placed, bar + 2 * margin)


def _fenced(math: Math, inside: Box, em: float) -> Box:
    opening, content, closing = math.children
    grows = inside.height > 1.45 * em or (is_tall(content) and inside.height > 1.15 * em)
    ascent, descent = inside.ascent + 0.06 * em, inside.descent + 0.06 * em
    left, right = (
        bracket(sign, ascent, descent, em) if grows and sign in _STRETCHY else _letters(sign, False, em)
        for sign in (opening.text, closing.text)
    )
    return side_by_side(left, inside, right)


def _root(inside: Box, indices: list[Box], em: float) -> Box:
    sign = radical(inside, em)
    start = max([0.0, *(index.width - 0.3 * em for index in indices)])
    index_baseline = sign.descent - min(0.5 * sign.height, 0.7 * em) - 0.12 * em
    placed = [(complex(0.05 * em, index_baseline), index) for index in indices]
    placed += [(start, sign), (start + sign.width, inside)]
    return combined(placed, start + sign.width + inside.width + 0.1 * em)


def _accented(math: Math, base: Box, em: float) -> Box:
    letter, sign = math.children[0], math.children[1].text
    if sign == "¯" and len(letter.text) != 1:
        return combined([(0, base), (-(base.ascent + 0.14 * em) * 1j, rule(base.width, em))], base.width)
    mark_em = em * (SCRIPT_SCALE if sign == "→" else 1)
    mark, ink = _letters(sign, False, mark_em), glyph(sign)
    centre = base.width / 2
    if letter.is_italic:
        shape = glyph(letter.text, True)
        centre = (max(0, -shape.left) + shape.advance / 2 + _SLANT * (shape.ascent - 0.17)) * em
    at = complex(centre - (ink.left + ink.right) / 2 * mark_em, -base.ascent - 0.08 * em - ink.descent * mark_em)
    return combined([(0, base), (at, mark)], base.width)


def _table(cells: list[list[Box]], em: float, left: bool) -> Box:
    columns = max(map(len, cells), default=0)
    widths = [max(line[column].width for line in cells if column < len(line)) + em for column in range(columns)]
    starts = list(accumulate(widths, initial=-0.35 * em))
    placed: list[tuple[complex, Box]] = []
    y = 0.0
    for line in cells:
        y += max([0.75 * em, *(cell.ascent for cell in line)])
        for cell, start, width in zip(line, starts, widths, strict=False):
            placed.append((complex(start + (em if left else width - cell.width) / 2, y), cell))
        y += max([0.25 * em, *(cell.descent for cell in line)]) + 0.25 * em
    centring = ((y - 0.25 * em) / 2 + AXIS * em) * 1j
    return combined([(at - centring, cell) for at, cell in placed], max(0, starts[-1] - 0.35 * em))
