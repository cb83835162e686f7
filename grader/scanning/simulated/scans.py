"""Filling in a printed sheet, and putting it through a copier or before a phone."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from io import BytesIO
from pathlib import Path
from random import Random

import cv2
import numpy as np
import pypdfium2
from PIL import Image

from grader.files.writing import replacing
from grader.scanning.layout import Box, Layout
from grader.scanning.simulated.pen import Hand, Written

DPI = 200
PER_MM = DPI / 25.4


def filled(
    pdf: bytes, layout: Layout, answers: Mapping[str, str | Written], chance: Random, hand: Hand | None = None
) -> Iterator[Image.Image]:
    """The pages of a worksheet, with `answers` written in by label."""
    hand = hand or Hand.someones(chance)
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        for number in range(1, layout.pages + 1):
            page = document[number - 1].render(DPI / 72).to_pil().convert("RGB")
            for box in layout.boxes_on(number):
                if answer := answers.get(box.label):
                    hand.write(page, PER_MM, box, Written(answer) if isinstance(answer, str) else answer, chance)
            yield page


def write_at(page: Image.Image, x: float, y: float, text: str, chance: Random, hand: Hand) -> None:
    """Outside the boxes. The text begins at about `x`, with its top at `y`, in mm."""
    hand.write(page, PER_MM, Box("", 0, x - 2, y + 0.4, 5 + hand.size * len(text), hand.size), Written(text), chance)


def copied(page: Image.Image, chance: Random) -> Image.Image:
    """Askew, a little small, and sometimes upside down."""
    angle = chance.uniform(-1.5, 1.5) + chance.choice((0, 0, 180))
    turn = cv2.getRotationMatrix2D((page.width / 2, page.height / 2), angle, chance.uniform(0.95, 1))
    return Image.fromarray(cv2.warpAffine(np.asarray(page), turn, page.size, borderValue=(250, 250, 250)))


def photographed(page: Image.Image, chance: Random) -> Image.Image:
    """On a dark desk, at an angle, curled, and lit from one side."""
    width, height = page.size
    columns, rows = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))
    curl = chance.uniform(1, 2.5) * PER_MM * np.sin(np.pi * columns / width) * np.sin(np.pi * rows / height)
    curled = cv2.remap(np.asarray(page), columns + curl / 2, rows + curl, cv2.INTER_LINEAR)
    lit = (curled * (0.92 - chance.uniform(0.1, 0.35) * columns / width)[..., None]).astype(np.uint8)
    corners = np.array([[0, 0], [width, 0], [width, height], [0, height]], np.float32)
    moved = corners + width * np.array([[0.1 + chance.uniform(-0.07, 0.07) for _ in corner] for corner in corners])
    size = (round(1.2 * width), round(height + 0.2 * width))
    perspective = cv2.getPerspectiveTransform(corners, moved.astype(np.float32))
    photo = cv2.warpPerspective(lit, perspective, size, borderValue=(70, 55, 45))
    return Image.fromarray(cv2.GaussianBlur(photo, (0, 0), 0.7))


def write_scan(path: Path, pages: Iterable[Image.Image]) -> None:
    """A copier's PDF: one JPEG to a page."""
    with closing(pypdfium2.PdfDocument.new()) as document:
        for picture in pages:
            picture.save(content := BytesIO(), "JPEG", quality=75)
            width, height = (side * 72 / DPI for side in picture.size)
            image = pypdfium2.PdfImage.new(document)
            image.load_jpeg(BytesIO(content.getvalue()), inline=True)
            image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
            with closing(document.new_page(width, height)) as page:
                page.insert_obj(image)
                page.gen_content()
        with replacing(path) as scratch:
            document.save(scratch)
