"""An equation on lines of its own, for a PDF."""

from grader.typeset.box import Box
from grader.typeset.breaking import pieces
from grader.typeset.layout import layout_row
from grader.typeset.mathml import Math
from grader.typeset.spacing import Spaced, spaced
from grader.typeset.svg import box_markup, size_attributes, svg_element

_MOST_INDENT = 4  # ems


def display_lines(math: Math, width_pt: float, size: float = 10.5) -> list[str]:
    """An <svg> per line, none wider than `width_pt`. As in Bulgarian books, the sign at a break is on both lines."""
    items = spaced(math)
    whole = layout_row(items, size)
    if whole.width <= width_pt:
        return [_line(whole, 0, width_pt, size)]
    sign_room = size
    first, *rest = pieces(items, size, width_pt - (_MOST_INDENT + 1) * size)
    left_side = layout_row(first, size).width
    is_symbol = left_side <= _MOST_INDENT * size
    indent = left_side if is_symbol else 2 * size
    lines: list[list[Spaced]] = [first]
    for piece in rest:
        room = width_pt - (indent if len(lines) > 1 else 0) - (0 if piece is rest[-1] else sign_room)
        if (is_symbol and piece is rest[0]) or layout_row(lines[-1] + piece, size).width <= room:
            lines[-1] = lines[-1] + piece
        else:
            lines[-1] = [*lines[-1], piece[0]]
            lines.append(piece)
    return [_line(layout_row(line, size), indent if index else 0, width_pt, size) for index, line in enumerate(lines)]


def _line(box: Box, indent: float, most_width: float, size: float) -> str:
    ascent, descent = max(box.ascent, 0.75 * size) + 0.2 * size, max(box.descent, 0.25 * size) + 0.2 * size
    width, height = max(indent + box.width, 1), ascent + descent
    shrink = min(1, most_width / width)
    attributes = f'class="equation" {size_attributes(width * shrink, height * shrink)}'
    return svg_element(box_markup(box), -indent, -ascent, width, height, attributes)
