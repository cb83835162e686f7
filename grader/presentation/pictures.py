"""An author's picture as a figure of one variant."""

import io
from base64 import b64encode
from collections.abc import Iterator
from copy import deepcopy
from functools import lru_cache
from html import escape
from typing import TYPE_CHECKING, NamedTuple

from grader.bank.pictures import Picture
from grader.errors import InputError
from grader.figures.drawing import MOST_HEIGHT, MOST_WIDTH, Drawing
from grader.files.wording import wording
from grader.messages import Message
from grader.presentation.rich import PLAIN, Line
from grader.presentation.texts import line_of
from grader.presentation.values import VariantLabels
from grader.typeset.mathml import SCRIPTED, Math
from grader.typeset.plain import to_text
from grader.typeset.spacing import spaced

if TYPE_CHECKING:
    from lxml import etree

_PIXELS_PER_PT = 250 / 72  # enough for print, and every student's file holds a copy
_LETTER_WIDTH = 7.5  # pt, of a label as large as any is likely to be
_NARROW = 0.6  # braces and spaces, beside digits
_SCRIPT_SIZE, _DROP, _RISE = 0.72, 0.2, -0.38  # in ems of the text


class OwnFigure:
    """It offers what a `Drawing` does."""

    def __init__(self, picture: Picture, labels: VariantLabels) -> None:
        self.picture, self._labels = picture, labels
        texts = {written: PLAIN.line(line_of(prose, labels)) for written, prose in picture.texts.items()}
        # A value is longer than its {{ name }}, and would be cut off at the picture's edge.
        longer_by = (len(text) - _NARROW * len(written.strip()) for written, text in texts.items())
        self._margin = _LETTER_WIDTH * max([0, *longer_by])
        width, height = picture.size[0] + 2 * self._margin, picture.size[1]
        self.width, self.height = _on_page(width, height)
        name = picture.description or wording(labels.course, "sheet")["picture"]
        self.description = f"{name}: {'; '.join(texts.values())}" if texts else name

    def svg(self) -> str:
        """The picture is an image inside it, where browsers run no script and its styles cannot reach the page."""
        if self.picture.svg is None:
            kind, content = in_pixels(self.picture)
        else:
            kind, content = "svg+xml", self._filled_in(self.picture.svg)
        width, height = f"{self.width:.2f}", f"{self.height:.2f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(self.description)}">'
            f'<image width="{width}" height="{height}" href="data:image/{kind};base64,{b64encode(content).decode()}"/>'
            "</svg>"
        )

    def png(self) -> bytes:
        return in_pixels(self.picture, "PNG")[1]

    def _filled_in(self, template: "etree._Element") -> bytes:
        from lxml import etree

        from grader.bank.svg_files import view_box

        root = deepcopy(template)
        left, top, width, height = view_box(root)
        margin = self._margin * width / self.picture.size[0]
        root.set("viewBox", f"{left - margin:g} {top:g} {width + 2 * margin:g} {height:g}")
        root.set("width", f"{self.width / 0.75:.2f}")
        root.set("height", f"{self.height / 0.75:.2f}")
        for element in [inner for text in root.iter("{*}text") for inner in text.iter()]:
            if spans := self._spans(element.text):
                element.text, element[:0] = None, spans
            if spans := self._spans(element.tail):
                element.tail = None
                for span in reversed(spans):
                    element.addnext(span)
        return etree.tostring(root, encoding="utf-8")

    def _spans(self, written: str | None) -> list["etree._Element"]:
        from lxml import etree

        if not written or written not in self.picture.texts:
            return []
        line: Line = (" " * written[0].isspace(), *line_of(self.picture.texts[written], self._labels))
        spans, level = [], 0.0
        for run in _runs_of((*line, " " * written[-1].isspace())):
            size = _SCRIPT_SIZE if run.level else 1
            span = etree.Element("{http://www.w3.org/2000/svg}tspan")
            span.text = run.text.replace(" ", "\u00a0")  # a space at the edge of a span would be dropped
            settings = {
                "dy": f"{(run.level - level) / size:.3f}em" if run.level != level else "",
                "font-size": f"{size}em" if run.level else "",
                "font-style": "italic" if run.is_italic else "",
            }
            span.attrib.update({name: value for name, value in settings.items() if value})
            spans.append(span)
            level = run.level
        return spans


Figure = Drawing | OwnFigure


def _on_page(width: float, height: float) -> tuple[float, float]:
    shrink = min(1, MOST_WIDTH / width, MOST_HEIGHT / height)
    return width * shrink, height * shrink


class _Run(NamedTuple):
    text: str
    level: float = 0  # below the baseline
    is_italic: bool = False


def _runs_of(line: Line) -> list[_Run]:
    """It ends on the baseline."""
    runs = [
        run
        for piece in line
        for run in (_math_runs(piece) if isinstance(piece, Math) else [_Run(PLAIN.line((piece,)))])
        if run.text
    ]
    return [*runs, _Run("\u200b")] if runs and runs[-1].level else runs


def _math_runs(math: Math) -> Iterator[_Run]:
    if math.tag in SCRIPTED:
        yield from _math_runs(math.base)
        yield from (_Run(to_text(one), level) for one, level in zip(math.scripts, (_DROP, _RISE), strict=True) if one)
    elif math.tag == "mrow" and not math.is_fenced:
        for gap, item in spaced(math):
            yield from (_Run(" " * bool(gap)), *_math_runs(item))
    else:
        yield _Run(to_text(math), 0, (math.children[0] if math.tag == "mover" else math).is_italic)


@lru_cache(maxsize=32)
def in_pixels(picture: Picture, wanted: str = "") -> tuple[str, bytes]:
    """Its kind and content: upright, no finer than print needs, and without a camera's notes of time and place."""
    from PIL import Image, ImageOps

    if picture.svg is not None:
        fault = Message("is an SVG, and this format takes only pictures made of pixels")
        raise InputError(fault, picture.file, remedy=Message("Save it as a PNG."))
    pixels = round(_on_page(*picture.size)[0] * _PIXELS_PER_PT)
    with picture.opened() as image:
        kind = wanted or ("PNG" if image.format == "PNG" else "JPEG")
        upright = ImageOps.exif_transpose(image)
        if upright.mode.startswith("I"):  # 16 bits of grey
            upright = upright.point(lambda level: level / 256)
        upright = upright.convert("RGBA")
        upright.thumbnail((pixels, upright.height))
        page = Image.new("RGB", upright.size, "white")
        page.paste(upright, mask=upright)
        page.save(content := io.BytesIO(), kind, quality=85)
    return kind.lower(), content.getvalue()
