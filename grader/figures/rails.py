"""The two wires of a circuit, and how far along them the parts and their labels have come."""

import math
from collections.abc import Sequence

from grader.figures.elements import HALF_WIDTH, draw_element, draw_junction, draw_terminal
from grader.figures.labels import Labels
from grader.figures.part_labels import stacked_labels
from grader.figures.sketch import WIRE, Sketch
from grader.typeset.box import Box

LEAD = 9.0
GAP = 4.0  # between a label and what it names


class Rails:
    """The upper rail is at y = 0. Labels above it may reach over a following line, which has none there."""

    def __init__(self, labels: Labels, height: float) -> None:
        self.labels = labels
        self.down = height * 1j
        self.sketch = Sketch()
        self.x = 0.0
        self.free_above = 0.0  # where the labels above the upper rail end
        self.free_between = 0.0  # where a voltage's label ends; only a current's arrow may stand over it
        self.is_clear_on_left = False
        self.terminals_at: float | None = None
        self.port: float | None = None  # the last terminals, while only a current's arrow has followed them
        self.wired = [0.0, 0.0]  # how far the upper and the lower rail are drawn

    def open_start(self) -> None:
        self._terminals()
        self.is_clear_on_left, self.free_above = True, -math.inf

    def _terminals(self) -> None:
        if self.terminals_at != self.x:
            self._wire()
            draw_terminal(self.sketch, self.x)
            draw_terminal(self.sketch, self.x + self.down)
            self.terminals_at = self.port = self.x

    def _wire(self) -> None:
        for start, y in zip(self.wired, (0, self.down), strict=True):
            if start < self.x:
                self.sketch.line(WIRE, start + y, self.x + y)
        self.wired = [self.x, self.x]

    def _break_upper_rail(self, start: float, end: float) -> None:
        if self.wired[0] < start:
            self.sketch.line(WIRE, self.wired[0], start)
        self.wired[0] = end

    def _open_end(self) -> None:
        if self.terminals_at != self.x and self.free_between <= self.x:  # a voltage is shown at the terminals
            self.x += LEAD
        self._terminals()

    def _stack(self, names: Sequence[str], centred: bool = False) -> Box:
        return stacked_labels(names, self.labels, centred)

    def _across(self, element: str, label: Box, side: int = 1) -> float:
        """An element between the rails. Returns how far it and its label reach to that side."""
        draw_element(self.sketch, element, self.x, self.x + self.down)
        reach = HALF_WIDTH[element] + GAP
        self.sketch.write(label, self.x + side * reach + self.down / 2, side)
        return reach + label.width

    def _along(self, names: Sequence[str], element: str) -> None:
        start = self._gap_under(self._stack(names, centred=True), max(HALF_WIDTH[element], 4.5))
        # An EMF drives towards the start of its symbol, which is to be the load's side.
        draw_element(self.sketch, element, *((self.x, start) if element == "source" else (start, self.x)))

    def _gap_under(self, label: Box, reach: float) -> float:
        """Leaves room in the upper rail for a symbol that reaches so far up. Returns where the room starts."""
        start = max(self.x, self.free_above)
        self.x = self.free_above = start + max(label.width + 3 * GAP, 46)
        self._break_upper_rail(start, self.x)
        self.sketch.write(label, (start + self.x) / 2 - (reach + 2) * 1j, -1j)
        return start

    def _tap(self, clearance: float) -> None:
        """Junctions on both rails, for something that goes between them."""
        self.x += LEAD + clearance
        draw_junction(self.sketch, self.x)
        draw_junction(self.sketch, self.x + self.down)
