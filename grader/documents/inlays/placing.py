"""WeasyPrint is given a numbered one-pixel picture for each inlay, and the finished PDF gets the inlay in its place."""

import io
import re
from base64 import b64decode, b64encode
from collections import defaultdict
from functools import cache

import pydyf

from grader.documents.inlays.drawing import Inlay, inlay_of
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
        fonts = {face: embedded(pdf, face, own, self._compress) for face, own in letters.items()}
        for number, item in enumerate(pdf.objects):
            is_pixel = isinstance(item, pydyf.Stream) and item.extra.get("Width") == item.extra.get("Height") == 1
            if is_pixel and (found := _NUMBERED.search(item.data)):
                pdf.objects[number] = form = self._form(self._inlays[int(found[1])], fonts)
                form.number = number

    def _form(self, inlay: Inlay, fonts: dict[Face, bytes]) -> pydyf.Stream:
        """Like a picture, it fills the unit square."""
        left, top, width, height = inlay.box
        matrix = (1 / width, 0, 0, -1 / height, -left / width, (top + height) / height)
        entries = {
            "Type": "/XObject",
            "Subtype": "/Form",
            "BBox": pydyf.Array([left, top, left + width, top + height]),
            "Matrix": pydyf.Array(f"{number:.9f}" for number in matrix),
            "Resources": pydyf.Dictionary({"Font": pydyf.Dictionary({face: fonts[face] for face in inlay.letters})}),
        }
        return pydyf.Stream([inlay.operators], entries, self._compress)


@cache
def _pixel(number: int) -> str:
    """A JPEG, since that goes into the PDF unchanged, with its comment."""
    from PIL import Image

    Image.new("L", (1, 1)).save(file := io.BytesIO(), "JPEG", optimize=True, comment=_MARK + b"%d" % number)
    return f"data:image/jpeg;base64,{b64encode(file.getvalue()).decode()}"
