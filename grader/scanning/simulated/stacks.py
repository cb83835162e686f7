"""A stack of handed-in sheets, as a copier gives it back."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from random import Random

from PIL import Image

from grader.scanning.layout import Layout
from grader.scanning.simulated.scans import copied, filled, write_scan


def write_stack(path: Path, sheets: Iterable[tuple[bytes, Layout, Mapping[str, str]]], chance: Random) -> None:
    """Each sheet is its PDF, its layout, and what to write in it by label. Units printed by a box are left out."""

    def pages() -> Iterator[Image.Image]:
        for pdf, layout, answers in sheets:
            texts = {box.label: answers.get(box.label, "").removesuffix(box.unit).strip() for box in layout.boxes}
            yield from (copied(page, chance) for page in filled(pdf, layout, texts, chance))

    write_scan(path, pages())
