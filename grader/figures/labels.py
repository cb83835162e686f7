"""What a figure needs to know about a variant."""

from typing import Protocol

from grader.bank.figure_schema import is_literal
from grader.figures.sketch import LABEL_SIZE
from grader.quantities.unit import Dimension, Unit
from grader.typeset.box import Box
from grader.typeset.latex import from_latex
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, equation

OHMS = Dimension(volt=1, ampere=-1)
VOLTS, METRES, SECONDS = Dimension(volt=1), Dimension(metre=1), Dimension(second=1)


class Labels(Protocol):
    """Each method takes the name of a given or a step."""

    def label(self, name: str) -> Math:
        """`symbol = value unit` for a given that students are told; for any other name, just what `symbol` returns."""

    def symbol(self, name: str) -> Math: ...

    def quantity(self, name: str) -> Math:
        """The number and its unit, as a solution prints them."""

    def value(self, name: str) -> complex:
        """In SI units."""

    def unit(self, name: str) -> Unit:
        """Raises KeyError for a name that the problem does not have."""


def label_math(label: str, labels: Labels) -> Math:
    return from_latex(label[1:-1]) if is_literal(label) else labels.label(label)


def named_value(name: str, labels: Labels, on: str) -> Math:
    """`symbol = value unit`; but on the sheet a step has only its symbol."""
    return labels.label(name) if on == "sheet" else equation(labels.symbol(name), labels.quantity(name))


def label_box(label: str, labels: Labels) -> Box:
    return layout(label_math(label, labels), LABEL_SIZE)


def told_value(label: str, labels: Labels) -> complex | None:
    """The value, if the label prints it. A circuit's shape must not depend on any other."""
    if is_literal(label) or labels.label(label) == labels.symbol(label):
        return None
    return labels.value(label)
