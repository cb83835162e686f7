"""Parts laid out from left to right along two rails, each given the room that its labels measure."""

from collections.abc import Sequence

from grader.bank.figure_schema import ENDS, Part
from grader.figures.elements import (
    HALF_WIDTH,
    SWITCH_REACH,
    draw_crossing,
    draw_element,
    draw_junction,
    draw_switch,
    element_for,
    ending,
    source_symbol,
)
from grader.figures.labels import Labels, label_box
from grader.figures.part_labels import inner_heights, line_labels, switch_labels
from grader.figures.rails import GAP, LEAD, Rails
from grader.figures.sketch import GUIDE, LINE, THIN, WIRE, Sketch
from grader.figures.upright_line import upright_line
from grader.typeset.box import Box

_LEAST_HEIGHT = 40.0
_LEAST_LINE = 96.0
_STUB_FOOT = -12j


def draw_ladder(parts: Sequence[Part], labels: Labels) -> Sketch:
    ladder = _Ladder(labels, max(_LEAST_HEIGHT, *(height + 2 * GAP for height in inner_heights(parts, labels))))
    if parts[0].kind != "source":
        ladder.open_start()
    return ladder.draw(parts)


class _Ladder(Rails):
    def draw(self, parts: Sequence[Part]) -> Sketch:
        for part in parts:
            if part.kind not in ("current", "load"):
                self.x = max(self.x, self.free_between)
            is_far_source = part.kind == "second_source" and part is parts[-1]
            (self._far_source if is_far_source else getattr(self, f"_{part.kind}"))(part)
            if part.kind not in ("input", "current", "line"):
                self.port = None
        if parts[-1].kind not in ("load", "branch", "second_source"):
            self._open_end()
        return self.sketch

    def _source(self, part: Part) -> None:
        self._across(source_symbol(part), self._stack(part.source[:1]), side=-1)
        if part.source[1:]:
            self._along(part.source[1:], element_for(part.source[1:], self.labels))
        self.x = max(self.x, HALF_WIDTH["source"] + LEAD)

    def _far_source(self, part: Part) -> None:
        emf, impedance = part.second_source[:1], part.second_source[1:]
        if impedance:
            self._along(impedance, element_for(impedance, self.labels))
        self.x = max(self.x + (GAP if impedance else HALF_WIDTH["source"] + LEAD), self.free_above)
        self._wire()
        self._across(source_symbol(part), self._stack(emf))

    def _second_source(self, part: Part) -> None:
        """Between the rails, under its internal impedance."""
        self._tap(HALF_WIDTH["source"])
        elements = [source_symbol(part), element_for(part.second_source[1:], self.labels)][
            : len(part.second_source) or 1
        ]
        step, aside, widest = self.down / len(elements), HALF_WIDTH["source"] + GAP, 0.0
        for index, element in enumerate(elements):
            foot, label = self.x + self.down - index * step, self._stack(part.second_source[index : index + 1])
            draw_element(self.sketch, element, foot - step, foot)
            self.sketch.write(label, foot - step / 2 + aside, 1)
            widest = max(widest, label.width)
        self.x += aside + widest + GAP

    def _switch(self, part: Part) -> None:
        label, closes = switch_labels(part, self.labels), part.action == "closes"
        if part.is_switch_across:
            self._tap(GAP)
            draw_switch(self.sketch, closes, self.x, self.x + self.down)
            self.sketch.write(label, self.x + SWITCH_REACH + GAP + self.down / 2, 1)
            self.x += SWITCH_REACH + label.width + 2 * GAP
        else:
            start = self._gap_under(label, SWITCH_REACH)
            draw_switch(self.sketch, closes, start, self.x)

    def _input(self, part: Part) -> None:
        if part.input:
            self.is_clear_on_left = False
            label = self._stack(part.input, centred=True)
            tip, length = self.down * 0.6 - GAP, max(label.width + GAP, 30)
            self.sketch.arrow(tip - length, tip)
            self.sketch.write(label, tip - length / 2 - 2 - 2.5j, -1j)

    def _series(self, part: Part) -> None:
        self._along(part.series, element_for(part.series, self.labels, part.element))

    def _shunt(self, part: Part) -> None:
        element = element_for(part.shunt, self.labels, part.element)
        self._tap(HALF_WIDTH[element])
        self.x += self._across(element, self._stack(part.shunt)) + GAP

    def _line(self, part: Part) -> None:
        label = line_labels(part, self.labels)
        length = label_box(part.length, self.labels) if part.length else Box()
        if self.terminals_at == self.x and self.x:  # two lines in a row: show where one ends
            self.x += LEAD
        self._terminals()
        start, self.x = self.x, self.x + max(_LEAST_LINE, label.width + 6 * GAP, length.width + 9 * GAP)
        self.sketch.line(LINE, start, self.x)
        self.sketch.line(LINE, start + self.down, self.x + self.down)
        self.wired = [self.x, self.x]
        self._terminals()
        self.sketch.write(label, (start + self.x + self.down) / 2)
        if part.length:
            level = self.down + (max(length.height / 2, 5) + 5) * 1j
            for x in (start, self.x):
                self.sketch.line(THIN, x + self.down + 4j, x + level + 3j)
            self.sketch.dimension(start + level, self.x + level, gap=length.width + 2 * GAP)
            self.sketch.write(length, (start + self.x) / 2 + level)

    def _stub(self, part: Part) -> None:
        ends = (part.end or "",)
        end = ending(ends, self.labels)
        bridge = element_for(ends, self.labels) if end == "load" else end
        label = self._stack([*ends, *part.stub, *filter(None, [part.length])])
        left = max(self.x + LEAD + GAP, self.free_above + GAP)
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
        self.x, self.free_above = right + LEAD + GAP, left + stub.bounds().right + 3 * GAP

    def _branch(self, part: Part) -> None:
        lower_bus = max(self.x + 2 * LEAD, self.free_above - 2 * LEAD)
        upper_bus = lower_bus + 2 * LEAD
        self.x = upper_bus + 2 * LEAD
        self._wire()
        level, bottom = 0j, 0.0
        for index, parts in enumerate(part.branch):
            arm = _Ladder(self.labels, self.down.imag).draw(parts)
            area = arm.bounds()
            if index:
                above, level = level, (bottom - area.top + LEAD + GAP) * 1j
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
            self.x = max(self.x + 2 * LEAD, self.free_between + LEAD)
            self._wire()
            self._across(element_for(part.load, self.labels, part.element), label)
            return
        if end == "open":
            self._open_end()
        else:
            self.x = max(self.x + LEAD, self.free_between)
            self._wire()
            self.sketch.line(WIRE, self.x, self.x + self.down)
        self.sketch.write(label, max(self.x, self.free_between) + 1.5 * GAP + self.down / 2, 1)

    def _voltage(self, part: Part) -> None:
        label = self._stack(part.voltage)
        x = self.x + GAP if self.port is None else self.port
        self.x = max(self.x, x)
        self.sketch.arrow(x + 6j, x + self.down - 6j, THIN)
        if self.is_clear_on_left and not x:
            self.sketch.write(label, self.down / 2 - GAP, -1)
        else:
            self.sketch.write(label, x + GAP + self.down / 2, 1)
            self.free_between = x + label.width + 2 * GAP

    def _current(self, part: Part) -> None:
        label = self._stack(part.current, centred=True)
        reach = label.width / 2 + GAP
        middle = max(self.x + LEAD + GAP, self.free_above + reach)
        self.x, self.free_above = middle + LEAD + GAP, middle + reach
        self.sketch.head(middle + 3, 1)
        self.sketch.write(label, middle - GAP * 1j, -1j)

    def _section(self, part: Part) -> None:
        label = self._stack(part.section)
        x = max(self.x + LEAD, self.free_above + 2)
        self.sketch.line(GUIDE, x - 9j, x + self.down + 5j)
        self.sketch.arrow(x - 9j, x + 17 - 9j, THIN)
        self.sketch.write(label, x - 12j, 1 - 1j)
        self.x, self.free_above = x + LEAD, x + max(label.width, 17) + GAP
