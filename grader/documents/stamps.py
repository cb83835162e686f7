"""Blocks that recur from sheet to sheet are laid out once, and stamped into gaps left for them.

A problem's questions and boxes are a third of a worksheet's rendering time, and the same for the whole class.
A template marks such a block with <!--recurs--> and <!--/recurs-->.
"""

import hashlib
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import pikepdf

from grader.documents.anchors import Anchor
from grader.documents.subsets import rename_subset, subset_identity

STAMP_KEY = "/SbornikStamp"  # equal in stamps that look the same
_BLOCK = re.compile("<!--recurs-->(.*?)<!--/recurs-->", re.DOTALL)
_MOST_STAMPS = 128
_TALLEST = 450  # px; a gap cannot go on to the next page, as the block itself could
_PT_PER_PX = 0.75

# From HTML, an identifier and whether to compress, to the PDF and where each id lies.
Render = Callable[[str, str, bool], tuple[bytes, dict[str, Anchor]]]


class _Stamp(NamedTuple):
    name: str
    form: pikepdf.Object
    top: float
    height: float
    anchors: dict[str, Anchor]  # of the ids inside it


def recurring_blocks(documents: Iterable[str]) -> tuple[str, ...]:
    return _recurring(Counter(block for html in documents for block in _BLOCK.findall(html)))


def _recurring(seen: Counter[str]) -> tuple[str, ...]:
    return tuple(block for block, count in seen.most_common(_MOST_STAMPS) if count > 1)


class Stamper:
    def __init__(self, render: Render, styles: str) -> None:
        """`styles` is a digest of the style sheets that `render` applies."""
        self._render, self._styles = render, styles
        self._seen: Counter[str] = Counter()
        self._documents = 0
        self._stamps: dict[str, _Stamp | None] = {}
        self._source = pikepdf.new()  # the forms live as long as it does

    def pdf(self, html: str, identifier: str, compress: bool = True) -> tuple[bytes, dict[str, Anchor]]:
        gaps: dict[str, _Stamp] = {}

        def gap_for(block: re.Match[str]) -> str:
            if (stamp := self._stamps.get(block[1])) is None:
                return block[1]
            gaps[f"gap-{block.start()}"] = stamp
            return f'<div id="gap-{block.start()}" style="height:{stamp.height}px"></div>'

        with_gaps = _BLOCK.sub(gap_for, html)
        content, places = self._render(with_gaps, identifier, compress and not gaps)  # pikepdf compresses faster
        if not gaps:
            return content, places
        with pikepdf.open(io.BytesIO(content)) as pdf:
            for gap, stamp in gaps.items():
                number, top = places[gap].page, places[gap].y
                page = pdf.pages[number]
                for name, anchor in stamp.anchors.items():
                    places[name] = anchor._replace(page=number, y=anchor.y - stamp.top + top)
                page.Resources.XObject[stamp.name] = pdf.copy_foreign(stamp.form)
                page.contents_add(b"q\n", prepend=True)
                page.contents_add(f"\nQ q 1 0 0 1 0 {(stamp.top - top) * _PT_PER_PX:.3f} cm {stamp.name} Do Q".encode())
            pdf.save(stamped := io.BytesIO(), fix_metadata_version=False)
        return stamped.getvalue(), places

    def prepare(self, html: str, recurring: Sequence[str]) -> None:
        """Make stamps of the blocks that are known to recur. Where none are known, learn them document by document.

        All stamps are made together so that they share fonts; learning ever more rarely bounds the cost of that.
        """
        if not recurring:
            self._seen.update(_BLOCK.findall(html))
            self._documents += 1
            recurring = _recurring(self._seen) if self._documents.bit_count() == 1 else ()
        if not self._stamps.keys() >= set(recurring):
            self._make_stamps(recurring)

    def _make_stamps(self, blocks: Sequence[str]) -> None:
        pages = (
            f'<div id="top-{n}" style="break-before:page">{block}</div><div id="end-{n}"></div>'
            for n, block in enumerate(block.replace(' id="', f' id="{n}/') for n, block in enumerate(blocks))
        )
        content, places = self._render(f'<!DOCTYPE html><html lang="bg"><body class="bare">{"".join(pages)}', "", True)
        self._source, self._stamps = pikepdf.open(io.BytesIO(content)), dict.fromkeys(blocks)
        for font in self._source.pages[0].Resources.Font.values():
            rename_subset(font, subset_identity(font))
        for n, block in enumerate(blocks):
            top, end = places[f"top-{n}"], places[f"end-{n}"]
            if top.page == end.page and end.y - top.y <= _TALLEST:
                inside = {name.partition("/")[2]: at for name, at in places.items() if name.startswith(f"{n}/")}
                form = self._source.pages[top.page].as_form_xobject()
                form.write(form.read_bytes())  # or it would be drawn from its page anew for each sheet
                form[STAMP_KEY] = hashlib.sha256(f"{self._styles}{block}".encode()).hexdigest()
                self._stamps[block] = _Stamp(f"/Stamp{n}", form, top.y, end.y - top.y, inside)
