"""Parts laid out from left to right along two rails, each given the room that its labels measure."""

from collections.abc import Iterator, Sequence

from grader.bank.figure_schema import ENDS, Part
from grader.figures.elements import HALF_WIDTH, draw_element, draw_junction, draw_terminal, element_for, ending
from grader.figures.labels import Labels, label_box
from grader.figures.sketch import GUIDE, LINE, THIN, WIRE, Sketch, stacked
from grader.typeset.box import Box, side_by_side

_LEAD = 9.0
_GAP = 4.0  # between a label and what it names
_LEAST_HEIGHT = 40.0
_LEAST_LINE = 84.0
_LINE_ROWS = 3


def draw_ladder(parts: Sequence[Part], labels: Labels) -> Sketch:
    ladder = _Ladder(labels, max(_LEAST_HEIGHT, *(height + 2 * _GAP for height in _inner_heights(parts, labels))))
    if parts[0].kind != "source":
        ladder.terminals()
    return ladder.draw(parts)


def _boxes(names: Sequence[str], labels: Labels) -> list[Box]:
    return [label_box(name, labels) for name in names if name not in ENDS]


def _line_labels(part: Part, labels: Labels) -> Box:
    boxes = _boxes(part.line, labels)
    if len(boxes) <= _LINE_ROWS:
        return stacked(boxes, centred=True)
    half = (len(boxes) + 1) // 2
    return side_by_side(stacked(boxes[:half]), Box(3 * _GAP), stacked(boxes[half:]))


def _inner_heights(parts: Sequence[Part], labels: Labels) -> Iterator[float]:
    """The heights of the labels that stand between the rails."""
    for part in parts:
        yield _line_labels(part, labels).height if part.line else 0
        if names := part.shunt or part.voltage:
            yield stacked(_boxes(names, labels)).height
        for arm in part.branch:
            yield from _inner_heights(arm, labels)


class _Ladder:
    """The upper rail is at y = 0. Labels above it may reach over a following line, which has none there."""

    def __init__(self, labels: Labels, height: float) -> None:
        self.labels = labels
        self.down = height * 1j
        self.sketch = Sketch()
        self.x = 0.0
        self.free_above = 0.0  # where the labels above the upper rail end
        self.terminals_at: float | None = None
        self.wired = [0.0, 0.0]  # how far the upper and the lower rail are drawn

    def draw(self, parts: Sequence[Part]) -> Sketch:
        for part in parts:
            getattr(self, f"_{part.kind}")(part)
        if parts[-1].kind not in ("load", "branch"):
            self._open_end()
        return self.sketch

    def terminals(self) -> None:
        if self.terminals_at != self.x:
            self._wire()
            draw_terminal(self.sketch, self.x)
            draw_terminal(self.sketch, self.x + self.down)
            self.terminals_at = self.x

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
        if self.terminals_at != self.x:
            self.x += _LEAD
            self.terminals()

    def _stack(self, names: Sequence[str], centred: bool = False) -> Box:
        return stacked(_boxes(names, self.labels), centred)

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
        label = _line_labels(part, self.labels)
        length = label_box(part.length, self.labels) if part.length else Box()
        if self.terminals_at == self.x and self.x:  # two lines in a row: show where one ends
            self.x += _LEAD
        self.terminals()
        start, self.x = self.x, self.x + max(_LEAST_LINE, label.width + 6 * _GAP, length.width + 9 * _GAP)
        self.sketch.line(LINE, start, self.x)
        self.sketch.line(LINE, start + self.down, self.x + self.down)
        self.wired = [self.x, self.x]
        self.terminals()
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
        label = self._stack([*ends, *part.stub, *filter(None, [part.length])])
        left = max(self.x + _LEAD, self.free_above + _GAP)
        right = left + (36 if end == "load" else 18)
        foot, top = -8j, -(8 + max(34, label.height)) * 1j
        if part.connection == "series":
            self._break_upper_rail(left, right)
        else:
            draw_junction(self.sketch, left)
            draw_junction(self.sketch, right + self.down)
        self.sketch.line(WIRE, left, left + foot)
        self.sketch.line(WIRE, right + (0 if part.connection == "series" else self.down), right + foot)
        for x in (left, right):
            self.sketch.line(LINE, x + foot, x + top)
            draw_terminal(self.sketch, x + foot)
            draw_terminal(self.sketch, x + top)
        if end != "open":
            bridge = top - 9j
            self.sketch.line(WIRE, left + top, left + bridge, *([right + bridge] if end == "short" else []))
            self.sketch.line(WIRE, right + top, right + bridge)
            if end == "load":
                draw_element(self.sketch, element_for(ends, self.labels), left + bridge, right + bridge)
        beside = right + _GAP + 2
        if part.length:
            for level in (foot, top):
                self.sketch.line(THIN, right + 4 + level, right + 12 + level)
            self.sketch.dimension(right + 9 + foot, right + 9 + top)
            beside = right + 12 + _GAP
        self.sketch.write(label, beside + (foot + top) / 2, 1)
        self.x, self.free_above = right + _LEAD, beside + label.width + 3 * _GAP

    def _branch(self, part: Part) -> None:
        lower_bus = max(self.x + _LEAD, self.free_above - 2 * _LEAD)
        upper_bus = lower_bus + _LEAD
        self.x = upper_bus + _LEAD + _GAP
        self._wire()
        level, bottom = 0j, 0.0
        for index, parts in enumerate(part.branch):
            arm = _Ladder(self.labels, self.down.imag).draw(parts)
            area = arm.bounds()
            if index:
                above, level = level, (bottom - area.top + _LEAD) * 1j
                for bus, rail in ((upper_bus, 0), (lower_bus, self.down)):
                    draw_junction(self.sketch, bus + above + rail)
                    self.sketch.line(WIRE, bus + above + rail, bus + level + rail, self.x + level + rail)
            self.sketch.include(arm, self.x + level)
            bottom = level.imag + area.bottom

    def _load(self, part: Part) -> None:
        end, label = ending(part.load, self.labels), self._stack(part.load)
        if label.height > self.down.imag:
            self.x = max(self.x, self.free_above)
        if end == "load":
            self.x += 2 * _LEAD
            self._wire()
            self._across(element_for(part.load, self.labels, part.element), label)
            return
        if end == "open":
            self._open_end()
        else:
            self.x += _LEAD
            self._wire()
            self.sketch.line(WIRE, self.x, self.x + self.down)
        self.sketch.write(label, self.x + 1.5 * _GAP + self.down / 2, 1)

    def _voltage(self, part: Part) -> None:
        label = self._stack(part.voltage)
        if self.terminals_at != self.x:
            self.x += _GAP
        self.sketch.arrow(self.x + 6j, self.x + self.down - 6j, THIN)
        self.sketch.write(label, self.x + _GAP + self.down / 2, 1)
        self.x += label.width + 2 * _GAP

    def _current(self, part: Part) -> None:
        label = self._stack(part.current, centred=True)
        start = max(self.x, self.free_above)
        self.x = self.free_above = start + max(label.width + 2 * _GAP, 20)
        self.sketch.head((start + self.x) / 2 + 3, 1)
        self.sketch.write(label, (start + self.x) / 2 - _GAP * 1j, -1j)

    def _section(self, part: Part) -> None:
        label = self._stack(part.section)
        x = max(self.x + _LEAD, self.free_above + 2)
        self.sketch.line(GUIDE, x - 9j, x + self.down + 5j)
        self.sketch.arrow(x - 9j, x + 17 - 9j, THIN)
        self.sketch.write(label, x - 12j, 1 - 1j)
        self.x, self.free_above = x + _LEAD, x + max(label.width, 17) + _GAP
