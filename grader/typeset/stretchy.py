"""The signs that grow with what they hold, drawn as outlines so that their strokes stay thin."""

from grader.typeset.box import Box, Outline, polyline, rectangle

RULE = 0.048  # the thickness of a fraction's bar, in ems
_MIRRORED = dict(zip(")]}⌋⌉⟩", "([{⌊⌈⟨", strict=True))


def rule(width: float, size: float) -> Box:
    """A bar centred on the baseline."""
    half = RULE * size / 2
    return Box(width, half, half, outlines=(rectangle(-half * 1j, width, 2 * half),))


def bracket(sign: str, ascent: float, descent: float, size: float) -> Box:
    height = (ascent + descent) / size
    width, outlines = _opening(_MIRRORED.get(sign, sign), height)

    def place(point: complex) -> complex:
        return complex(width - point.real if sign in _MIRRORED else point.real, point.imag) * size - ascent * 1j

    placed = tuple(tuple(tuple(map(place, segment)) for segment in outline) for outline in outlines)
    return Box(width * size, ascent, descent, outlines=placed)


def radical(inside: Box, size: float) -> Box:
    """The root sign with its bar. Its width is that of the sign alone."""
    top = -max(inside.ascent / size, 0.56) - 0.17
    bottom = max(inside.descent / size, 0.04) + 0.03
    width = min(0.5 + 0.07 * (bottom - top), 0.75)
    hook = bottom - min(0.5 * (bottom - top), 0.7)
    end = width + inside.width / size + 0.08
    corners = [
        (0.04, hook + 0.07),
        (0.19, hook - 0.03),
        (0.35, bottom - 0.14),
        (width - 0.04, top),
        (end, top),
        (end, top + RULE),
        (width, top + RULE),
        (0.35, bottom),
        (0.31, bottom),
        (0.125, hook + 0.06),
        (0.055, hook + 0.1),
    ]
    outline = polyline(*(complex(*corner) * size for corner in corners))
    return Box((width + 0.04) * size, -top * size, bottom * size, outlines=(outline,))


def _opening(sign: str, height: float) -> tuple[float, list[Outline]]:
    """The width and outlines of a left bracket, in ems from its top left corner."""
    foot, middle = height * 1j, height * 0.5j
    if sign == "(":
        tip = min(0.3 + 0.04 * height, 0.45)
        outer, inner, bend = -0.3 * tip + 0.1, -0.3 * tip + 0.2, height * 0.27j
        down = (outer + bend, outer + foot - bend, tip + foot)
        up = (inner + foot - bend, inner + bend, tip + 0.025 + 0.02j)
        return tip + 0.07, [((tip,), down, (tip + 0.025 + foot - 0.02j,), up)]
    if sign == "{":
        curves = [
            (0.1, 0.42 + middle, 0.08 + middle),
            (0.42 + middle, 0.1 + foot, 0.46 + foot),
            (0.2 + foot - 0.05j, 0.52 + middle + 0.05j, 0.14 + middle),
            (0.52 + middle - 0.05j, 0.2 + 0.05j, 0.46),
        ]
        return 0.56, [((0.46,), *curves)]
    if sign == "⟨":
        return 0.45, [polyline(0.34, 0.08 + middle, 0.34 + foot, 0.39 + foot, 0.14 + middle, 0.39)]
    stem = rectangle(0.12, RULE, height)
    if sign == "‖":
        return 0.44, [stem, rectangle(0.27, RULE, height)]
    serifs = {"[": (0, height - RULE), "⌈": (0,), "⌊": (height - RULE,)}.get(sign, ())
    return 0.38 if serifs else 0.29, [stem, *(rectangle(0.12 + y * 1j, 0.22, RULE) for y in serifs)]
