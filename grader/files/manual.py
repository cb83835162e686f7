"""The manual that comes with the product: for the browser, and its Bulgarian pages for a course's folder."""

import posixpath
import re
from functools import cache
from itertools import pairwise
from pathlib import Path

from grader.files.course import BUNDLED

GUIDE = "README.bg.md"
_LINK = re.compile(r"(?<!!)\[([^]]+)\]\((?!https?:|#)([^)#]+)(?:#[^)]*)?\)")
_PICTURE = re.compile(r"""(?:\]\(|src=")([\w./-]+\.png)""")


@cache
def manual_files() -> dict[str, Path]:
    """Pages and pictures, by the paths that their links use."""
    paths = [BUNDLED / GUIDE, *(BUNDLED / "docs").glob("*.md"), *(BUNDLED / "docs/images").glob("*.png")]
    return {path.relative_to(BUNDLED).as_posix(): path for path in paths}


def lecturers_pages() -> dict[str, bytes]:
    """The Bulgarian pages with their pictures. A link to any other page becomes its text."""
    pages = {name: _text(name) for name in manual_files() if name.endswith(".bg.md")}
    files = {}
    for name, text in pages.items():

        def beside(target: str, page: str = name) -> str:
            return posixpath.normpath(posixpath.join(posixpath.dirname(page), target))

        files[name] = _LINK.sub(lambda link: link[0] if beside(link[2]) in pages else link[1], text).encode()
        files |= {beside(picture): manual_files()[beside(picture)].read_bytes() for picture in _PICTURE.findall(text)}
    return files


@cache
def page_html(name: str) -> str:
    """Headings get the ids that GitHub gives them, so that links to them work in both places."""
    from markdown_it import MarkdownIt

    reader = MarkdownIt("commonmark").enable("table")
    tokens = reader.parse(_text(name))
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", re.sub(r"[^\w -]", "", following.content.lower()).replace(" ", "-"))
        if token.type == "table_open":
            token.attrSet("tabindex", 0)  # a wide one scrolls, also from the keyboard
    return str(reader.renderer.render(tokens, reader.options, {})).replace("<pre>", '<pre tabindex="0">')


def _text(name: str) -> str:
    return manual_files()[name].read_text(encoding="utf-8")
