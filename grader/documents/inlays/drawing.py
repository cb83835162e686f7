"""From the lean SVG that `typeset.svg` and `figures` write to PDF operators."""

import re
from collections import defaultdict
from functools import lru_cache
from html import unescape
from typing import NamedTuple, get_args

from grader.documents.inlays.fonts import glyph_number
from grader.typeset.fonts import Face

FONT_NAMES = {face: f"Inlay-{face}" for face in get_args(Face)}
_SVG = re.compile(r'<svg [^>]*?viewBox="(?P<box>[-\d. ]+)"(?P<attributes>[^>]*)>(?P<content>.*)</svg>', re.DOTALL)
_SIZE = re.compile(r'width="([\d.]+pt)" height="([\d.]+pt)"|style="([^"]*)"')
_PART = re.compile(
    r'<path d="(?P<path>[-\d. MLCZ]*)"(?: fill="(?P<fill>none|#\w+)")?'
    r'(?: stroke="(?P<stroke>#\w+)" stroke-width="(?P<width>[\d.]+)" stroke-linejoin="round")?'
    r'(?: stroke-dasharray="(?P<dash>[\d. ]+)")?/>'
    r'|<text x="(?P<xs>[-\d. ]+)" y="(?P<ys>[-\d. ]+)" font-size="(?P<size>[\d.]+)"(?P<italic> font-style="italic")?'
    r'(?: font-family="Sbornik Plain[^"]*")?>(?P<letters>[^<]*)</text>'
)
_SEGMENT = re.compile(r"([MLCZ])([^MLCZ]*)")
_SEGMENT_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


class Inlay(NamedTuple):
    style: str  # the CSS that gives its size
    box: tuple[float, ...]  # left, top, width, height
    operators: bytes
    letters: dict[Face, dict[int, str]]  # by glyph


@lru_cache(maxsize=256)
def inlay_of(svg: str) -> Inlay | None:
    """None for an SVG that holds anything else, or a letter that the bundled fonts lack."""
    whole = _SVG.fullmatch(svg)
    size = whole and _SIZE.search(whole["attributes"])
    if not whole or not size:
        return None
    parts = list(_PART.finditer(whole["content"]))
    if sum(len(part[0]) for part in parts) < len(whole["content"]):
        return None
    letters: dict[Face, dict[int, str]] = defaultdict(dict)
    try:
        operators = "\n".join(_path(part) if part["letters"] is None else _text(part, letters) for part in parts)
    except ValueError:
        return None
    style = size[3] or f"width:{size[1]};height:{size[2]}"
    return Inlay(style, tuple(map(float, whole["box"].split())), operators.encode(), letters)


def _path(part: re.Match[str]) -> str:
    fills, strokes = part["fill"] != "none", bool(part["stroke"])
    state = f"{_colour(part['fill'] or '#000')} rg " if fills else ""
    if strokes:
        state += f"{_colour(part['stroke'])} RG {part['width']} w 1 j [{part['dash'] or ''}] 0 d "
    return f"{state}{_segments(part['path'])} {'nfSB'[fills + 2 * strokes]}" if part["path"] else ""


@lru_cache(maxsize=512)  # wires and grids recur from variant to variant
def _segments(path: str) -> str:
    return " ".join([f"{points} {_SEGMENT_OPERATORS[kind]}" for kind, points in _SEGMENT.findall(path)])


def _colour(code: str) -> str:
    digits = "".join(digit * 2 for digit in code[1:]) if len(code) == 4 else code[1:]
    red, green, blue = bytes.fromhex(digits)
    return f"{red / 255:.3f} {green / 255:.3f} {blue / 255:.3f}"


def _text(part: re.Match[str], used: dict[Face, dict[int, str]]) -> str:
    operators, current = ["0 g BT"], ""
    for letter, x, y in zip(unescape(part["letters"]), part["xs"].split(), part["ys"].split(), strict=True):
        if not (found := glyph_number(letter, bool(part["italic"]))):
            raise ValueError(letter)
        face, number = found
        if face != current:
            operators.append(f"/{FONT_NAMES[face]} {part['size']} Tf")
            current = face
        used[face][number] = letter
        operators.append(f"1 0 0 -1 {x} {y} Tm <{number:04x}> Tj")
    return " ".join([*operators, "ET"])
