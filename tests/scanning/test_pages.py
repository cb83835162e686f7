from random import Random

import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from grader.scanning.batch import place_by_hand, scan_files
from grader.scanning.simulated.pen import BLUE, Hand
from grader.scanning.simulated.scans import PER_MM, copied, photographed, write_at
from tests.scanning.support import ANSWERS, PRINTING, page_of, printed, scan_picture, written_on


def torn(page, *corners):
    for corner in corners:
        x, y = printed(0)[1].code_at(corner)
        ImageDraw.Draw(page).rectangle([side * PER_MM for side in (x - 2, y - 2, x + 12, y + 12)], "white")
    return page


def side_by_side(under, over, shift):
    desk = Image.new("RGB", (under.width + shift[0], under.height + shift[1]), "white")
    desk.paste(under)
    desk.paste(over, shift)
    return desk


@pytest.mark.parametrize(
    "spoil",
    [
        lambda page: copied(page, Random(1)).rotate(90, expand=True),
        lambda page: page.rotate(215, Image.BICUBIC, expand=True, fillcolor="grey"),
        lambda page: page.convert("L").resize((1240, 1754), Image.LANCZOS).point(lambda level: 255 * (level > 170)),
        lambda page: photographed(torn(page, 0), Random(2)),
        lambda page: copied(torn(page, 0, 1), Random(3)),
    ],
    ids=["sideways", "any angle", "150 dpi in black and white", "photo with a torn corner", "top cut off"],
)
def test_a_spoilt_page_is_read(spoil, tmp_path):
    (page,) = scan_picture(spoil(page_of(0)), tmp_path)
    assert (page.status, page.sheet, page.page) == ("read", printed(0)[1].id, 1)
    assert written_on(page) == ANSWERS[0]


def test_two_pages_in_one_picture_each_go_to_their_own_student(tmp_path):
    pages = scan_picture(side_by_side(page_of(0), page_of(1), (1700, 0)), tmp_path)
    assert {page.sheet: written_on(page) for page in pages} == {printed(n)[1].id: ANSWERS[n] for n in (0, 1)}


def test_a_sheet_that_covers_anothers_boxes_is_not_read_as_that_one(tmp_path):
    pages = scan_picture(side_by_side(page_of(0), page_of(1), (0, 220)), tmp_path)
    assert [(page.status, page.sheet) for page in pages] == [("read", printed(1)[1].id), ("mixed", None)]


def test_halves_of_two_sheets_go_to_nobody(tmp_path):
    picture = page_of(0)
    picture.paste(page_of(1).crop((0, 300, picture.width, picture.height)), (0, 300))
    assert [page.status for page in scan_picture(picture, tmp_path)] == ["mixed"]


def test_a_page_of_another_run_or_printing_is_listed(tmp_path):
    page_of(0).save(tmp_path / "page.jpg")
    for run, status in ((PRINTING.run_mark, "unknown"), ("AAAAAA", "foreign")):
        (page,) = scan_files([tmp_path / "page.jpg"], run, [])
        assert (page.status, page.boxes) == (status, ())
        assert page.thumbnail.startswith(b"\xff\xd8")


def test_a_back_is_blank_though_its_front_shows_through_but_not_if_written_on(tmp_path):
    back = ImageOps.mirror(page_of(0)).point(lambda level: 225 + level // 10)
    assert [page.status for page in scan_picture(back, tmp_path)] == ["blank"]
    ImageDraw.Draw(back).line([(300, 900), (400, 860), (500, 900)], "blue", 3)
    assert [page.status for page in scan_picture(back, tmp_path)] == ["unreadable"]


def test_a_page_without_codes_can_be_placed_by_hand(tmp_path):
    (lost,) = scan_picture(torn(page_of(0), 0, 1, 2, 3).rotate(180), tmp_path)
    assert lost.status == "unreadable"
    page = place_by_hand(lost, printed(0)[1], 1)
    assert written_on(page) == ANSWERS[0]
    assert page.boxes[0].handwriting.doubt == "placed-by-hand"


@pytest.mark.parametrize("size", [(1, 1), (3000, 2), (300, 400)])
def test_a_black_or_tiny_picture_is_listed(size, tmp_path):
    assert [page.status for page in scan_picture(Image.new("L", size), tmp_path)] == ["unreadable"]


@pytest.mark.parametrize(("text", "colour"), [("", BLUE), ("1", BLUE), ("38,3-j166", (205, 205, 205))])
def test_the_back_of_a_leaf_is_skipped_only_if_nothing_is_written_on_it(text, colour, tmp_path):
    front = page_of(0).transpose(Image.Transpose.FLIP_LEFT_RIGHT).filter(ImageFilter.GaussianBlur(1.3))
    back = front.point(lambda grey: 235 + grey * 20 // 255)
    write_at(back, 80, 220, text, Random(1), Hand(colour))
    assert [page.status for page in scan_picture(back, tmp_path)] == ["unreadable" if text else "blank"]
