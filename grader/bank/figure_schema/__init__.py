"""What a problem's `circuit:` and `plots:` may say. docs/figures.md describes each key."""

from grader.bank.figure_schema.circuit import MOST_PARTS, Circuit, Part
from grader.bank.figure_schema.common import ENDS, is_literal
from grader.bank.figure_schema.cross_sections import CROSS_SECTIONS, Coaxial, CrossSection, Microstrip, TwoWire
from grader.bank.figure_schema.plot import Plot
from grader.bank.figure_schema.plot_parts import Curve, HorizontalAxis, Mark, VerticalAxis

__all__ = [
    "CROSS_SECTIONS",
    "ENDS",
    "MOST_PARTS",
    "Circuit",
    "Coaxial",
    "CrossSection",
    "Curve",
    "HorizontalAxis",
    "Mark",
    "Microstrip",
    "Part",
    "Plot",
    "TwoWire",
    "VerticalAxis",
    "is_literal",
]
