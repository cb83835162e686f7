"""WeasyPrint is given a numbered one-pixel picture for each inlay, and the finished PDF gets the inlay in its place."""

import io
import re
from base64 import b64decode, b64encode
from collections import defaultdict
from functools import cache
from typing import Any

import pydyf

from grader.documents.inlays.drawing import FONT_NAMES, Inlay, inlay_of
from grader.documents.inlays.fonts import embedded
from grader.typeset.fonts import Face

_PICTURE = re.compile(r'<img (class="[\w -]*") src="data:image/svg\+xml;base64,([^"]*)">|(<svg xmlns=.*?</svg>)')
_MARK = b"sbornik inlay "
_NUMBERED = re.compile(_MARK + rb"(\d+)")


class Inlays:
    """Those of one document."""

    def __init__(self, html: str, compress: bool) -> None:
        self._compress = compress
        self._numbers: dict[str, int] = {}
        self._inlays: list[Inlay] = []
        self.html = _PICTURE.sub(self._stand_in, html)

    def _stand_in(self, picture: re.Match[str]) -> str:
        svg = picture[3] or b64decode(picture[2]).decode(errors="replace")
        if (inlay := inlay_of(svg)) is None:
            return picture[0]
        if svg not in self._numbers:
            self._numbers[svg] = len(self._inlays)
            self._inlays.append(inlay)
        return f'<img {picture[1] or ""} style="{inlay.style}" src="{_pixel(self._numbers[svg])}">'

    def finish(self, _: object, pdf: pydyf.PDF) -> None:
        """WeasyPrint's `finisher`."""
        letters: dict[Face, dict[int, str]] = defaultdict(dict)
        for inlay in self._inlays:
            for face, own in inlay.letters.items():
                letters[face] |= own
        fonts = {FONT_NAMES[face]: embedded(pdf, face, own, self._compress) for face, own in letters.items()}
        drawn = self._take_pixels(pdf)
        operators = {}
        for resources in (item for item in pdf.objects if isinstance(item, pydyf.Dictionary) and "XObject" in item):
            _object(pdf, resources["Font"]).update(fonts)
            for name in [name for name, reference in resources["XObject"].items() if reference in drawn]:
                operators[f"/{name} Do".encode()] = _in_unit_square(drawn[resources["XObject"].pop(name)])
        for item in pdf.objects:
            if isinstance(item, pydyf.Stream):
                item.stream = [operators.get(one, one) if isinstance(one, bytes) else one for one in item.stream]

    def _take_pixels(self, pdf: pydyf.PDF) -> dict[bytes, Inlay]:
        """Empty the pictures that stand for inlays, and say by its reference which each stood for."""
        drawn = {}
        for item in pdf.objects:
            is_pixel = isinstance(item, pydyf.Stream) and item.extra.get("Width") == item.extra.get("Height") == 1
            if is_pixel and (found := _NUMBERED.search(item.data)):
                drawn[item.reference] = self._inlays[int(found[1])]
                item.stream, item.extra = [], {}
        return drawn


def _object(pdf: pydyf.PDF, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _in_unit_square(inlay: Inlay) -> bytes:
    """That is where a picture is drawn."""
    left, top, width, height = inlay.box
    matrix = " ".join(f"{one:.9f}" for one in (1 / width, 0, 0, -1 / height, -left / width, (top + height) / height))
    return b"q 0 0 1 1 re W n %s cm\n%s Q" % (matrix.encode(), inlay.operators)


@cache
def _pixel(number: int) -> str:
    """A JPEG, since that goes into the PDF unchanged, with its comment."""
    from PIL import Image

    Image.new("L", (1, 1)).save(file := io.BytesIO(), "JPEG", optimize=True, comment=_MARK + b"%d" % number)
    return f"data:image/jpeg;base64,{b64encode(file.getvalue()).decode()}"
