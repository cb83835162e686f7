"""Writing outside the boxes."""

import io
import shutil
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
from tests.documents.support import BANK, sheets_of
from tests.scanning.stacks import pages_of, printed_room, scan
from tests.scanning.support import PRINTING, PROBLEM
from tests.support import sbornik
from tests.web.support import FIRST, SECOND, Web, right_answers, text_of

PLOTTED = "reading-standing-wave"


@cache
def sheet():
    """An option's box 1а, then the boxes 2а and on, one below the other."""
    concept = next(problem for problem in map(BANK.problem, BANK.paths) if problem.asked[0].options)
    pdf = worksheet_pdf(sheets_of(1, concept, PROBLEM)[0], PRINTING)
    return pdf, layout_in(pdf)


def page_with(answers=None):
    return next(filled(*sheet(), answers or {}, Random(1), Hand())), sheet()[1].boxes_on(1)


def boxes_on(picture, folder, pdfs=None):
    pdf, layout = sheet()
    picture.save(folder / "page.jpg", quality=75)
    (page,) = scan_files([folder / "page.jpg"], layout.run, [layout], printings=lambda _: pdfs or [pdf])
    return page.boxes


def not_blank(boxes):
    return [one.box.label for one in boxes if not one.handwriting.blank]


def worn(page, chance):
    """Punched, dusty, and through a copier with dirt on its glass."""
    pen = ImageDraw.Draw(page)
    for box in sheet()[1].boxes_on(1)[:2]:
        pen.circle((12 * PER_MM, (box.y + 5) * PER_MM), 3 * PER_MM, "black")
    for _ in range(60):
        pen.circle((chance.uniform(0, 110 * PER_MM), chance.uniform(0, page.height)), 2, "black")
    pen.line([(196 * PER_MM, 0), (199 * PER_MM, page.height)], "grey", 2)
    return copied(page, chance)


@pytest.mark.parametrize("spoil", [worn, photographed])
def test_an_untouched_sheet_is_blank(spoil, tmp_path):
    assert not_blank(boxes_on(spoil(page_with()[0], Random(4)), tmp_path)) == []


@pytest.mark.parametrize(
    ("index", "right", "down", "text", "colour", "spoil"),
    [
        (1, 56, 3, "1", PENCIL, photographed),
        (2, -112, 3, "25", BLUE, copied),
        (2, -30, 1, "0,5", BLUE, worn),
        (1, 10, -11, "38,3", PENCIL, copied),
        (-1, 10, 24, "7", BLUE, photographed),
    ],
    ids=["beside", "in the margin", "after the question", "above", "below"],
)
def test_an_answer_outside_its_box_waits_and_is_in_the_crop(index, right, down, text, colour, spoil, tmp_path):
    page, places = page_with()
    box = places[index]
    write_at(page, box.x + right, box.y + down, text, Random(1), Hand(colour))
    boxes = boxes_on(spoil(page, Random(2)), tmp_path)
    assert (boxes[index].handwriting.doubt, boxes[0].handwriting.blank) == ("overflowing", True)
    crop = Image.open(io.BytesIO(boxes[index].crop))
    red, _, blue = np.asarray(crop, int).T
    assert (red - blue > 40).sum() / 8**2 == pytest.approx(box.width * box.height, rel=0.1)  # the box is yellow
    width, height = (side / 8 for side in crop.size)
    assert width > max(box.width, right + 3) - min(right, 0)
    assert height > max(box.height, down + 5) - min(down, 0)


def test_a_ringed_option_waits_unless_the_box_has_the_answer(tmp_path):
    for answers, doubt in (({}, "overflowing"), ({"1а": "3"}, "")):
        page, (box, *_) = page_with(answers)
        ImageDraw.Draw(page).circle((26 * PER_MM, (box.y + 21) * PER_MM), 3.5 * PER_MM, outline=BLUE, width=3)
        boxes = boxes_on(copied(page, Random(1)), tmp_path)
        assert (not_blank(boxes), boxes[0].handwriting.doubt) == (["1а"], doubt)


def test_a_correction_beside_an_answer_waits_but_working_troubles_no_box(tmp_path):
    page, places = page_with({"2а": "25", "2б": "38,3"})
    write_at(page, places[1].x + 58, places[1].y + 2, "26", Random(1), Hand())
    for line in range(3):
        write_at(page, 60, places[-1].y + 23 + 8 * line, "38,3×25+j166-0,5/7+12", Random(line), Hand())
    boxes = boxes_on(photographed(page, Random(1)), tmp_path)
    assert not_blank(boxes) == ["2а", "2б"]
    assert [(one.handwriting.text, one.handwriting.doubt) for one in boxes[1:3]] == [
        ("25", "overflowing"),
        ("38,3", ""),
    ]


def test_with_a_damaged_copy_of_the_sheet_no_box_is_blank(tmp_path):
    boxes = boxes_on(page_with()[0], tmp_path, [sheet()[0][:300]])
    assert len(not_blank(boxes)) == len(boxes) > 2


def test_a_sheet_is_compared_as_it_was_printed_and_without_a_copy_its_empty_boxes_wait(tmp_path):
    room = printed_room(tmp_path, size=2)
    first, second = (pages_of(room, one, {"1а": right_answers(room, one)["1а"]}) for one in (FIRST, SECOND))
    box = room.key()[0]["boxes"]["A"]
    [beside] = filled(pdf := (room.run / f"worksheets/{FIRST}.pdf").read_bytes(), layout_in(pdf), {}, Random())
    write_at(beside, box["x"] - 40, box["y"], "25", Random(1), Hand())
    room.assign(["trial"], scan=True, instructions="Първи ред.\nВтори ред.\nТрети ред.")
    sbornik(*room.build_arguments())
    assert scan(room, first) == {(FIRST, "1а"): "accepted", (FIRST, "1б"): "blank"}
    assert scan(room, [beside], "beside.pdf")[FIRST, "1а"] == "waiting"
    shutil.rmtree(room.run / "printed")
    assert scan(room, second, "second.pdf") == {(SECOND, "1а"): "accepted", (SECOND, "1б"): "waiting"}
    web = Web(room)
    page = text_of(web.lecturer.get("/lecturer/scan/confirm"))
    web.site.close()
    assert "Има написано извън полето." in page
    assert "Вижте дали отговорът не е написан до него." in page


@cache
def plot_sheet():
    pdf = worksheet_pdf(sheets_of(1, PLOTTED)[0], PRINTING)
    return pdf, layout_in(pdf)


def black_and_white(page, chance):
    return copied(page, chance).convert("L").resize((1240, 1754), Image.LANCZOS).point(lambda grey: 255 * (grey > 185))


@pytest.mark.parametrize("spoil", [copied, photographed, black_and_white])
@pytest.mark.parametrize(
    ("text", "above_boxes", "colour"),
    [("", 0, BLUE), ("2", 45, PENCIL), ("4", 101, BLUE)],
    ids=["nothing", "on the plot's grid", "on the statement"],
)
def test_a_lone_digit_on_top_of_print_is_loose_writing(text, above_boxes, colour, spoil, tmp_path):
    pdf, layout = plot_sheet()
    page = next(filled(pdf, layout, {}, Random(1)))
    x, y = 70, layout.boxes[0].y - above_boxes
    under = np.asarray(page.convert("L").crop([round(at * PER_MM) for at in (x, y, x + 3, y + 4)]))
    assert (under < 230).mean() > 0.1 or not text
    write_at(page, x, y, text, Random(1), Hand(colour))
    spoil(page, Random(3)).save(tmp_path / "page.jpg", quality=75)
    (scanned,) = scan_files([tmp_path / "page.jpg"], layout.run, [layout], printings=lambda _: [pdf])
    assert (bool(scanned.loose_writing), not_blank(scanned.boxes)) == (bool(text), [])


def test_a_plot_that_is_covered_in_writing_is_not_taken_for_dark_print(tmp_path):
    pdf, layout = plot_sheet()
    page = next(filled(pdf, layout, {}, Random(1)))
    for line in range(7):
        write_at(page, 40, layout.boxes[0].y - 75 + 7 * line, "38,3×25+j166-0,5/7+12" * 2, Random(line), Hand(size=4))
    copied(page, Random(1)).save(tmp_path / "page.jpg", quality=75)
    (scanned,) = scan_files([tmp_path / "page.jpg"], layout.run, [layout], printings=lambda _: [pdf])
    assert scanned.loose_writing
