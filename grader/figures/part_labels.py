"""The labels of a circuit's parts, grouped and measured."""

from collections.abc import Iterator, Sequence

from grader.bank.figure_schema import ENDS, Part
from grader.figures.labels import Labels, label_box
from grader.figures.sketch import stacked
from grader.typeset.box import Box, side_by_side

_LINE_ROWS = 3
_BETWEEN_COLUMNS = 12.0
_STACKED_ELEMENT = 32.0


def _boxes(names: Sequence[str], labels: Labels) -> list[Box]:
    return [label_box(name, labels) for name in names if name not in ENDS]


def stacked_labels(names: Sequence[str], labels: Labels, centred: bool = False) -> Box:
    return stacked(_boxes(names, labels), centred)


def line_labels(part: Part, labels: Labels) -> Box:
    boxes = _boxes(part.line, labels)
    if len(boxes) <= _LINE_ROWS:
        return stacked(boxes, centred=True)
    half = (len(boxes) + 1) // 2
    return side_by_side(stacked(boxes[:half]), Box(_BETWEEN_COLUMNS), stacked(boxes[half:]))


def switch_labels(part: Part, labels: Labels) -> Box:
    return stacked_labels(part.switch or ["$t = 0$"], labels, centred=not part.is_switch_across)


def inner_heights(parts: Sequence[Part], labels: Labels) -> Iterator[float]:
    """The heights of the labels that stand between the rails."""
    for part in parts:
        yield line_labels(part, labels).height if part.line else 0
        if names := part.shunt or part.voltage:
            yield stacked_labels(names, labels).height
        if part.is_switch_across:
            yield switch_labels(part, labels).height
        if part.kind == "second_source" and part is not parts[-1]:
            tallest = max((box.height for box in _boxes(part.second_source, labels)), default=0)
            yield 2 * max(tallest + 4, _STACKED_ELEMENT) if part.second_source[1:] else tallest
        for arm in part.branch:
            yield from inner_heights(arm, labels)
