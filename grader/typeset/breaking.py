"""Where a long row of maths may be broken: at = first, then at + and −, then at ·."""

from grader.typeset.layout import layout_row
from grader.typeset.spacing import PRODUCTS, RELATIONS, SIGNS, Spaced


def pieces(items: list[Spaced], size: float, width: float, level: int = 0) -> list[list[Spaced]]:
    """The row cut until each piece fits `width` or cannot be cut. Each piece but the first begins with its sign."""
    levels = (RELATIONS, SIGNS, PRODUCTS)
    if level == len(levels) or layout_row(items, size).width <= width:
        return [items]
    parts: list[list[Spaced]] = [[]]
    for gap, item in items:
        if item.tag == "mo" and item.text in levels[level] and parts[-1] and parts[-1][-1][1].tag != "mo":
            parts.append([])
        parts[-1].append((gap, item))
    return [piece for part in parts for piece in pieces(part, size, width, level + 1)]
