"""Embedded fonts, each cut down by WeasyPrint to the letters of its own document."""

import hashlib
from string import ascii_uppercase

from pikepdf import Name, Object


def subset_identity(font: Object) -> bytes:
    descriptor = font.DescendantFonts[0].FontDescriptor
    files = [descriptor[key].read_raw_bytes() for key in ("/FontFile2", "/FontFile3") if key in descriptor]
    return hashlib.sha256(b"".join([*files, *sorted(font.ToUnicode.read_bytes().splitlines())])).digest()


def subset_tag(identity: bytes) -> str:
    return "".join(ascii_uppercase[byte % 26] for byte in identity[:6])


def rename_subset(font: Object, identity: bytes) -> None:
    """PDF wants different subsets in one file to have different tags, or a printer may take one for another."""
    tag, inner = subset_tag(identity), font.DescendantFonts[0]
    font.BaseFont = inner.BaseFont = inner.FontDescriptor.FontName = Name(f"/{tag}+{str(font.BaseFont)[8:]}")
