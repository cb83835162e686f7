"""A digit on top of print, where little of it shows."""

from functools import cache
from random import Random

import numpy as np
import pytest
from PIL import Image, ImageDraw

from grader.documents.scan_marks import layout_in
from grader.documents.worksheets import worksheet_pdf
from grader.scanning.batch import scan_files
from grader.scanning.simulated.pen import BLUE, PENCIL, Hand
from grader.scanning.simulated.scans import PER_MM, copied, filled, photographed, write_at
from tests.documents.support import sheets_of
from tests.scanning.support import PRINTING

GREY_WIRES, PALE_DIELECTRIC = ("two-wire-line", 0xB4), ("coaxial-cable", 0xEE)  # a problem, and the red of its fill


@cache
def sheet(problem):
    pdf = worksheet_pdf(sheets_of(1, problem)[0], PRINTING)
    return pdf, layout_in(pdf)


def clean_page(problem=GREY_WIRES[0]):
    return next(filled(*sheet(problem), {}, Random(1)))


def is_written_on(picture, folder, problem=GREY_WIRES[0]):
    pdf, layout = sheet(problem)
    picture.save(folder / "page.jpg", quality=75)
    (page,) = scan_files([folder / "page.jpg"], layout.run, [layout], printings=lambda _: [pdf])
    return bool(page.loose_writing) or not all(one.handwriting.blank for one in page.boxes)


def corner_of_fill(page, red):
    """Of the first patch of that fill that holds a digit, in mm."""
    width, height = round(2.5 * PER_MM), round(3.5 * PER_MM)
    is_grey = np.asarray(page)[..., 0] == red
    top, left = next(at for at in np.argwhere(is_grey) if is_grey[at[0] :, at[1] :][:height, :width].all())
    return left / PER_MM, top / PER_MM


@pytest.mark.parametrize("spoil", [copied, photographed])
@pytest.mark.parametrize(("text", "colour"), [("", BLUE), ("3", BLUE), ("1", PENCIL)])
@pytest.mark.parametrize(("problem", "red"), [GREY_WIRES, PALE_DIELECTRIC])
def test_writing_on_a_fill_is_seen(problem, red, text, colour, spoil, tmp_path):
    page = clean_page(problem)
    write_at(page, *corner_of_fill(page, red), text, Random(1), Hand(colour, 3.5))
    assert is_written_on(spoil(page, Random(1)), tmp_path, problem) == bool(text)


def test_a_halftone_in_a_grey_fill_is_no_writing(tmp_path):
    grey = clean_page().convert("L")
    dots = grey.resize((3 * grey.width, 3 * grey.height)).convert("1").convert("L").reduce(3)
    page = Image.composite(dots, grey, grey.point(lambda shade: 255 * (shade == GREY_WIRES[1])))
    assert not is_written_on(copied(page.convert("RGB"), Random(1)), tmp_path)


@pytest.mark.parametrize("x", [44, 50, 66, 80])
def test_a_thin_digit_whose_middle_lies_on_a_letter_is_seen(x, tmp_path):
    page = clean_page()
    under = np.asarray(page.convert("L").crop([round(at * PER_MM) for at in (x, 55, x + 3, 57)]))
    assert (under < 128).mean() > 0.1
    write_at(page, x, 53.9, "1", Random(1), Hand(PENCIL, thickness=0.3))
    assert is_written_on(copied(page, Random(1)), tmp_path)


def test_a_punched_hole_that_comes_out_pure_black_is_no_writing(tmp_path):
    page = clean_page()
    for y in (60, 108, 188, 230):
        ImageDraw.Draw(page).circle((12 * PER_MM, y * PER_MM), 3 * PER_MM, "black")
    assert not is_written_on(copied(page, Random(2)), tmp_path)


def darkened(power):
    return lambda grey: grey.point(lambda shade: 255 * (shade / 255) ** power)


def blackened(grey):
    return grey.point(lambda shade: 255 * (shade > 200))


def dithered(grey):
    return grey.convert("1").convert("L")


@pytest.mark.parametrize(("text", "colour"), [("3", BLUE), ("1", PENCIL)])
@pytest.mark.parametrize("tone", [darkened(2), darkened(3), darkened(5), blackened, dithered])
def test_a_fill_that_comes_out_dark_or_grainy_hides_no_answer(tone, text, colour, tmp_path):
    page = clean_page()
    write_at(page, *corner_of_fill(page, GREY_WIRES[1]), text, Random(1), Hand(colour, 3.5))
    assert is_written_on(tone(copied(page, Random(1)).convert("L")), tmp_path)


def test_a_dark_fill_on_which_writing_would_still_show_is_no_writing(tmp_path):
    assert not is_written_on(darkened(3)(copied(clean_page(), Random(1)).convert("L")), tmp_path)
