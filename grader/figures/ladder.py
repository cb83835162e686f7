"""Parts laid out from left to right along two rails, each given the room that its labels measure."""

import math
from collections.abc import Sequence

from grader.bank.figure_schema import ENDS, Part
from grader.figures.elements import (
    HALF_WIDTH,
    draw_crossing,
    draw_element,
    draw_junction,
    draw_terminal,
    element_for,
    ending,
)
from grader.figures.labels import Labels, label_box
from grader.figures.part_labels import inner_heights, line_labels, stacked_labels
from grader.figures.sketch import GUIDE, LINE, THIN, WIRE, Sketch
from grader.figures.upright_line import upright_line
from grader.typeset.box import Box

_LEAD = 9.0
_GAP = 4.0  # between a label and what it names
_LEAST_HEIGHT = 40.0
_LEAST_LINE = 96.0
_STUB_FOOT = -12j


def draw_ladder(parts: Sequence[Part], labels: Labels) -> Sketch:
    ladder = _Ladder(labels, max(_LEAST_HEIGHT, *(height + 2 * _GAP for height in inner_heights(parts, labels))))
    if parts[0].kind != "source":
        ladder.open_start()
    return ladder.draw(parts)


class _Ladder:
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

    def draw(self, parts: Sequence[Part]) -> Sketch:
        for part in parts:
            if part.kind not in ("current", "load"):
                self.x = max(self.x, self.free_between)
            getattr(self, f"_{part.kind}")(part)
            if part.kind not in ("input", "current", "line"):
                self.port = None
        if parts[-1].kind not in ("load", "branch"):
            self._open_end()
        return self.sketch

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
            self.x += _LEAD
        self._terminals()

    def _stack(self, names: Sequence[str], centred: bool = False) -> Box:
        return stacked_labels(names, self.labels, centred)

    def _across(self, element: str, label: Box, side: int = 1) -> float:
        """An element between the rails. Returns how far it and its label reach to that side."""
        draw_element(self.sketch, element, self.x, self.x + self.down)
        reach = HALF_WIDTH[element] + _GAP
        self.sketch.write(label, self.x + side * reach + self.down / 2, side)
        return reach + label.width

    def _along(self, names: Sequence[str], element: str) -> None:
        label = self._stack(names, centred=True)
        start = max(self.x, self.free_above)
        self.x = self.free_above = start + max(label.width + 3 * _GAP, 46)
        self._break_upper_rail(start, self.x)
        draw_element(self.sketch, element, start, self.x)
        self.sketch.write(label, (start + self.x) / 2 - (max(HALF_WIDTH[element], 4.5) + 2) * 1j, -1j)

    def _source(self, part: Part) -> None:
        self._across("source", self._stack(part.source[:1]), side=-1)
        if part.source[1:]:
            self._along(part.source[1:], element_for(part.source[1:], self.labels))
        self.x = max(self.x, HALF_WIDTH["source"] + _LEAD)

    def _input(self, part: Part) -> None:
        if part.input:
            self.is_clear_on_left = False
            label = self._stack(part.input, centred=True)
            tip, length = self.down * 0.6 - _GAP, max(label.width + _GAP, 30)
            self.sketch.arrow(tip - length, tip)
            self.sketch.write(label, tip - length / 2 - 2 - 2.5j, -1j)

    def _series(self, part: Part) -> None:
        self._along(part.series, element_for(part.series, self.labels, part.element))

    def _shunt(self, part: Part) -> None:
        element = element_for(part.shunt, self.labels, part.element)
        self.x += _LEAD + HALF_WIDTH[element]
        draw_junction(self.sketch, self.x)
        draw_junction(self.sketch, self.x + self.down)
        self.x += self._across(element, self._stack(part.shunt)) + _GAP

    def _line(self, part: Part) -> None:
        label = line_labels(part, self.labels)
        length = label_box(part.length, self.labels) if part.length else Box()
        if self.terminals_at == self.x and self.x:  # two lines in a row: show where one ends
            self.x += _LEAD
        self._terminals()
        start, self.x = self.x, self.x + max(_LEAST_LINE, label.width + 6 * _GAP, length.width + 9 * _GAP)
        self.sketch.line(LINE, start, self.x)
        self.sketch.line(LINE, start + self.down, self.x + self.down)
        self.wired = [self.x, self.x]
        self._terminals()
        self.sketch.write(label, (start + self.x + self.down) / 2)
        if part.length:
            level = self.down + (max(length.height / 2, 5) + 5) * 1j
            for x in (start, self.x):
                self.sketch.line(THIN, x + self.down + 4j, x + level + 3j)
            self.sketch.dimension(start + level, self.x + level, gap=length.width + 2 * _GAP)
            self.sketch.write(length, (start + self.x) / 2 + level)

    def _stub(self, part: Part) -> None:
        ends = (part.end or "",)
        end = ending(ends, self.labels)
        bridge = element_for(ends, self.labels) if end == "load" else end
        label = self._stack([*ends, *part.stub, *filter(None, [part.length])])
        left = max(self.x + _LEAD + _GAP, self.free_above + _GAP)
        right = left + (36 if bridge not in ENDS else 22)
        self.sketch.line(WIRE, left, left + _STUB_FOOT)
        if part.connection == "series":
            self._break_upper_rail(left, right)
            self.sketch.line(WIRE, right, right + _STUB_FOOT)
        else:
            draw_junction(self.sketch, left)
            draw_junction(self.sketch, right + self.down)
            draw_crossing(self.sketch, right + _STUB_FOOT, right + self.down, 0)
        length = self._stack([part.length]) if part.length else None
        stub = upright_line(right - left, bridge, label, length)
        self.sketch.include(stub, left + _STUB_FOOT)
        self.x, self.free_above = right + _LEAD + _GAP, left + stub.bounds().right + 3 * _GAP

    def _branch(self, part: Part) -> None:
        lower_bus = max(self.x + 2 * _LEAD, self.free_above - 2 * _LEAD)
        upper_bus = lower_bus + 2 * _LEAD
        self.x = upper_bus + 2 * _LEAD
        self._wire()
        level, bottom = 0j, 0.0
        for index, parts in enumerate(part.branch):
            arm = _Ladder(self.labels, self.down.imag).draw(parts)
            area = arm.bounds()
            if index:
                above, level = level, (bottom - area.top + _LEAD + _GAP) * 1j
                for bus, rail in ((upper_bus, 0), (lower_bus, self.down)):
                    draw_junction(self.sketch, bus + above + rail)
                    self.sketch.line(WIRE, bus + level + rail, self.x + level + rail)
                draw_crossing(self.sketch, upper_bus + above, upper_bus + level, (above + self.down).imag)
                self.sketch.line(WIRE, lower_bus + above + self.down, lower_bus + level + self.down)
            self.sketch.include(arm, self.x + level)
            bottom = level.imag + area.bottom

    def _load(self, part: Part) -> None:
        end, label = ending(part.load, self.labels), self._stack(part.load)
        if label.height > self.down.imag:
            self.x = max(self.x, self.free_above, self.free_between)
        if end == "load":
            self.x = max(self.x + 2 * _LEAD, self.free_between + _LEAD)
            self._wire()
            self._across(element_for(part.load, self.labels, part.element), label)
            return
        if end == "open":
            self._open_end()
        else:
            self.x = max(self.x + _LEAD, self.free_between)
            self._wire()
            self.sketch.line(WIRE, self.x, self.x + self.down)
        self.sketch.write(label, max(self.x, self.free_between) + 1.5 * _GAP + self.down / 2, 1)

    def _voltage(self, part: Part) -> None:
        label = self._stack(part.voltage)
        x = self.x + _GAP if self.port is None else self.port
        self.x = max(self.x, x)
        self.sketch.arrow(x + 6j, x + self.down - 6j, THIN)
        if self.is_clear_on_left and not x:
            self.sketch.write(label, self.down / 2 - _GAP, -1)
        else:
            self.sketch.write(label, x + _GAP + self.down / 2, 1)
            self.free_between = x + label.width + 2 * _GAP

    def _current(self, part: Part) -> None:
        label = self._stack(part.current, centred=True)
        reach = label.width / 2 + _GAP
        middle = max(self.x + _LEAD + _GAP, self.free_above + reach)
        self.x, self.free_above = middle + _LEAD + _GAP, middle + reach
        self.sketch.head(middle + 3, 1)
        self.sketch.write(label, middle - _GAP * 1j, -1j)

    def _section(self, part: Part) -> None:
        label = self._stack(part.section)
        x = max(self.x + _LEAD, self.free_above + 2)
        self.sketch.line(GUIDE, x - 9j, x + self.down + 5j)
        self.sketch.arrow(x - 9j, x + 17 - 9j, THIN)
        self.sketch.write(label, x - 12j, 1 - 1j)
        self.x, self.free_above = x + _LEAD, x + max(label.width, 17) + _GAP
