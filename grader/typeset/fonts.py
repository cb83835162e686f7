"""The bundled fonts, and the measurements of their letters."""

import re
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any, Literal, NamedTuple

from grader.files.course import BUNDLED

Face = Literal["upright", "italic", "fallback"]
_FILES = {"upright": "SbornikSerif-Regular", "italic": "SbornikSerif-Italic", "fallback": "SbornikMath-Regular"}
_BULGARIAN_FORMS = re.compile("[вгджзийѝклптцчшщъьюнДЖИЙЍКЛФ]")
_READING = Lock()  # fontTools unpacks a table on first use, and the server has threads


class Glyph(NamedTuple):
    """In ems. `left` and `right` are the edges of the ink, from the origin."""

    face: Face
    advance: float
    left: float
    right: float
    ascent: float
    descent: float


def font_file(face: Face) -> Path:
    return BUNDLED / "templates" / "fonts" / f"{_FILES[face]}.ttf"


def printed_form(letters: str, italic: bool) -> tuple[str, bool]:
    """The letters, and whether to set them in the italic face. Its v looks like ν, so the maths font's is used."""
    return ("\U0001d463", False) if italic and letters == "v" else (letters, italic)


def has_bulgarian_forms(text: str) -> bool:
    """Whether Bulgarian text would show some of these letters in other shapes than a formula should."""
    return bool(_BULGARIAN_FORMS.search(text))


@cache
def glyph(letter: str, italic: bool = False) -> Glyph:
    faces: tuple[Face, ...] = ("italic" if italic else "upright", "fallback")
    for face in faces:
        with _READING:
            font = _font(face)
            if name := font.getBestCmap().get(ord(letter)):
                outline, em = font["glyf"][name], font["head"].unitsPerEm
                left, right, top, bottom = (getattr(outline, edge, 0) / em for edge in ("xMin", "xMax", "yMax", "yMin"))
                return Glyph(face, font["hmtx"][name][0] / em, left, right, top, -bottom)
    return Glyph("upright", 1, 0, 1, 0.8, 0.2)  # a system font will have to supply it


@cache
def _font(face: Face) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(font_file(face))
