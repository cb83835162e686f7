"""The bundled fonts as PDF objects, each cut down to the glyphs of one document's inlays."""

import hashlib
import io
import struct
from collections.abc import Collection, Mapping
from functools import cache
from itertools import accumulate, pairwise
from typing import Any

import pydyf

from grader.documents.subsets import subset_tag
from grader.typeset.fonts import Face, font_file, glyph

_KEPT_TABLES = ("head", "hhea", "maxp", "cvt ", "fpgm", "prep")  # with glyf, loca and hmtx, all that PDF reads
_LONG_OFFSETS = slice(50, 52)  # of `head`
_MOST_IN_BLOCK = 100  # of a CMap


class _Font:
    """Glyphs keep their numbers, and the others are left empty. fontTools' subsetter takes as long as a whole sheet."""

    def __init__(self, face: Face) -> None:
        from fontTools.ttLib import TTFont

        self._font = font = TTFont(font_file(face), lazy=True)
        self._tables = {tag: font.reader[tag] for tag in (*_KEPT_TABLES, "hmtx") if tag in font.reader}
        head = bytearray(self._tables["head"])
        head[_LONG_OFFSETS] = b"\0\1"
        self._tables["head"] = bytes(head)
        outlines = font.reader["glyf"]
        self._outlines = [outlines[start:end] for start, end in pairwise(font["loca"].locations)]
        self.name, self._scale = font_file(face).stem, 1000 / font["head"].unitsPerEm

    def number_of(self, letter: str) -> int:
        name = self._font.getBestCmap().get(ord(letter))
        return int(self._font.getGlyphID(name)) if name else 0

    def width(self, number: int) -> int:
        return round(float(self._font["hmtx"][self._font.getGlyphName(number)][0] * self._scale))

    def metrics(self) -> dict[str, Any]:
        head, lines = self._font["head"], self._font["hhea"]
        box = pydyf.Array(round(getattr(head, edge) * self._scale) for edge in ("xMin", "yMin", "xMax", "yMax"))
        ascent, descent = round(lines.ascent * self._scale), round(lines.descent * self._scale)
        angle = self._font["post"].italicAngle
        return {"FontBBox": box, "Ascent": ascent, "Descent": descent, "CapHeight": ascent, "ItalicAngle": angle}

    def file_with(self, numbers: Collection[int]) -> bytes:
        from fontTools.ttLib.sfnt import SFNTWriter

        kept = {0}.union(*map(self._with_components, numbers))
        outlines = [outline if number in kept else b"" for number, outline in enumerate(self._outlines)]
        offsets = struct.pack(f">{len(outlines) + 1}L", *accumulate(map(len, outlines), initial=0))
        tables = self._tables | {"glyf": b"".join(outlines), "loca": offsets}
        writer = SFNTWriter(file := io.BytesIO(), len(tables), "\0\1\0\0")
        for tag in sorted(tables):
            writer[tag] = tables[tag]
        writer.close()
        return file.getvalue()

    def _with_components(self, number: int) -> set[int]:
        if not self._outlines[number].startswith(b"\xff"):  # a simple glyph counts its contours here
            return {number}
        glyphs = self._font["glyf"]
        names = glyphs[self._font.getGlyphName(number)].getComponentNames(glyphs)
        return {number}.union(*(self._with_components(self._font.getGlyphID(name)) for name in names))


_font = cache(_Font)


@cache
def glyph_number(letter: str, italic: bool) -> tuple[Face, int] | None:
    """In the face that the letter was measured in."""
    face = glyph(letter, italic).face
    number = _font(face).number_of(letter)
    return (face, number) if number else None


def embedded(pdf: pydyf.PDF, face: Face, letters: Mapping[int, str], compress: bool) -> bytes:
    """Add the font with these glyphs to `pdf`, and return the reference to it."""

    def added(item: pydyf.Object) -> bytes:
        pdf.add_object(item)
        return bytes(item.reference)

    font, numbers = _font(face), sorted(letters)
    content = font.file_with(numbers)
    name = f"/{subset_tag(hashlib.sha256(content).digest())}+{font.name}"
    file = added(pydyf.Stream([content], {"Length1": len(content)}, compress))
    descriptor = {"Type": "/FontDescriptor", "FontName": name, "Flags": 4, "StemV": 80, "FontFile2": file}
    glyphs = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "CIDToGIDMap": "/Identity",
        "W": pydyf.Array(f"{number} [{font.width(number)}]" for number in numbers),
        "FontDescriptor": added(pydyf.Dictionary(descriptor | font.metrics())),
    }
    whole = {"Type": "/Font", "Subtype": "/Type0", "BaseFont": name, "Encoding": "/Identity-H"}
    whole_parts = {
        "DescendantFonts": pydyf.Array([added(pydyf.Dictionary(glyphs))]),
        "ToUnicode": added(pydyf.Stream([_letters_map(letters)], compress=compress)),
    }
    return added(pydyf.Dictionary(whole | whole_parts))


def _letters_map(letters: Mapping[int, str]) -> str:
    """By this a viewer searches and copies the text."""
    lines = [f"<{number:04x}> <{letter.encode('utf-16-be').hex()}>" for number, letter in sorted(letters.items())]
    blocks = (lines[start : start + _MOST_IN_BLOCK] for start in range(0, len(lines), _MOST_IN_BLOCK))
    return "\n".join(
        [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
            *(line for block in blocks for line in (f"{len(block)} beginbfchar", *block, "endbfchar")),
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        ]
    )
