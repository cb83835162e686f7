"""Two students' printed sheets, and boxes by themselves, filled in with the project's own pen."""

from functools import cache
from random import Random

import numpy as np
from PIL import Image, ImageDraw

from grader.documents.scan_marks import layout_in
from grader.documents.worksheets import worksheet_pdf
from grader.scanning.batch import scan_files
from grader.scanning.layout import Box
from grader.scanning.simulated.pen import Hand, Written
from grader.scanning.simulated.scans import filled
from tests.documents.support import printing_of, sheets_of

PROBLEM = "lossless-line-from-lc"
PRINTING = printing_of("scan: true", run="first")
ANSWERS = ({"1а": "38,3-j166"}, {"1б": "0,25"})


@cache
def printed(student):
    pdf = worksheet_pdf(sheets_of(2, PROBLEM)[student], PRINTING)
    return pdf, layout_in(pdf)


@cache
def _page(student):
    return next(filled(*printed(student), ANSWERS[student], Random(student), Hand()))


def page_of(student):
    return _page(student).copy()


def scan(*paths, seen=()):
    return list(scan_files(paths, PRINTING.run_mark, [printed(0)[1], printed(1)[1]], seen))


def scan_picture(picture, folder):
    picture.save(folder / "page.jpg", quality=80)
    return scan(folder / "page.jpg")


def written_on(page):
    return {one.box.label: one.handwriting.text for one in page.boxes if not one.handwriting.blank}


def crop_with(written, hand=None, grain=3, seed=1):
    picture = Image.new("RGB", (424, 128), "white")
    ImageDraw.Draw(picture).rectangle((20, 20, 403, 107), outline=(70, 70, 70), width=2)
    written = Written(written) if isinstance(written, str) else written
    (hand or Hand()).write(picture, 8, Box("1а", 1, 2.5, 2.5, 48, 11), written, Random(seed))
    grey = np.asarray(picture).min(axis=2) * 0.93 + np.random.default_rng(1).normal(0, grain, (128, 424))
    return np.clip(grey, 0, 255).astype(np.uint8)
