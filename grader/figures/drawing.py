"""A finished figure."""

from functools import cached_property
from html import escape

from grader.figures.sketch import Pen, Sketch
from grader.typeset.box import Outline, combined
from grader.typeset.svg import box_markup, path_data, size_attributes, svg_element

MOST_WIDTH = 481  # pt: 170 mm
MOST_HEIGHT = 400
_MARGIN = 3.5


class Drawing:
    """`width` and `height` are in pt; `description` is Bulgarian alternative text."""

    def __init__(self, sketch: Sketch, description: str, most_height: float = MOST_HEIGHT) -> None:
        self.sketch = sketch
        self.description = description
        self._area = area = sketch.bounds().grown(_MARGIN)
        self._size = width, height = area.right - area.left, area.bottom - area.top
        self._shrink = min(1, MOST_WIDTH / width, most_height / height)
        self.width, self.height = width * self._shrink, height * self._shrink

    def svg(self) -> str:
        """For WeasyPrint, for a web page or for a file of its own. It has no styles and refers to nothing outside."""
        return self._svg

    def png(self) -> bytes:
        """On white, at twice the pixels that a browser gives to `width` and `height`."""
        return self._png

    @cached_property
    def _svg(self) -> str:
        paths = "".join(f'<path d="{path_data(outlines)}"{_paint(pen)}/>' for pen, outlines in self._layers())
        attributes = f'{size_attributes(self.width, self.height)} role="img" aria-label="{escape(self.description)}"'
        content = paths + box_markup(combined(self.sketch.labels, 0))
        return svg_element(content, self._area.left, self._area.top, *self._size, attributes)

    @cached_property
    def _png(self) -> bytes:
        from grader.figures.raster import png

        return png(self._layers(), combined(self.sketch.labels, 0), self._area, self._shrink)

    def _layers(self) -> list[tuple[Pen, list[Outline]]]:
        return sorted(self.sketch.strokes.items())


def _paint(pen: Pen) -> str:
    paint = f' fill="{pen.fill or "none"}"'
    if pen.stroke:
        paint += f' stroke="{pen.stroke}" stroke-width="{pen.width}" stroke-linejoin="round"'
    return paint + (f' stroke-dasharray="{" ".join(map(str, pen.dash))}"' if pen.dash else "")
