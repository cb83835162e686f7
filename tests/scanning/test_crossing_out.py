import io

import numpy as np
import pytest
from PIL import Image, ImageDraw

from grader.scanning.handwriting.reader import read_box
from grader.scanning.simulated.pen import BLUE, PENCIL, Hand, Strike, Written
from grader.scanning.tracing import forks, thinned
from tests.scanning.support import crop_with

PALE = (210, 210, 210)


@pytest.mark.parametrize("shape", ["line", "diagonal", "wave", "zigzag", "cross"])
@pytest.mark.parametrize(
    ("text", "colour", "thickness", "share"),
    [("3", PENCIL, 0.3, 1), ("2", BLUE, 0.2, 1), ("0,25", PALE, 0.3, 1), ("38,3-j166", BLUE, 0.2, 0.5)],
)
def test_a_light_crossing_out_is_never_read_with_confidence(shape, text, colour, thickness, share):
    handwriting = read_box(crop_with(Written(text, strike=Strike(shape, colour, thickness, share))), "number")
    assert handwriting.doubt


@pytest.mark.parametrize("text", ["7", "4", "8", "∞", "47", "25"])
def test_a_short_answer_does_not_hide_its_crossing_out(text):
    strikes = [Strike(shape, colour, 0.25) for shape in ("line", "diagonal", "wave") for colour in (BLUE, PENCIL, PALE)]
    confident = [one for one in strikes if read_box(crop_with(Written(text, strike=one)), "number").confident]
    assert confident == []
    assert read_box(crop_with(text), "number").confident


@pytest.mark.parametrize(
    ("text", "shape", "seed"),
    [("7", "line", 11), ("7", "diagonal", 51), ("1", "diagonal", 37), ("2", "diagonal", 0), ("4", "diagonal", 80)],
)
def test_a_crossing_out_along_a_line_of_the_digit_is_seen(text, shape, seed):
    assert read_box(crop_with(Written(text, strike=Strike(shape, BLUE, 0.36)), seed=seed), "number").doubt
    assert read_box(crop_with(text, seed=seed), "number").confident


@pytest.mark.parametrize(
    ("text", "shape", "seed"),
    [("120", "diagonal", 1), ("120", "line", 18), ("0,25", "diagonal", 2), ("38,3-j166", "diagonal", 81)],
)
def test_one_stroke_of_the_same_pen_through_half_an_answer_is_seen(text, shape, seed):
    assert read_box(crop_with(Written(text, strike=Strike(shape, BLUE, 0.36, 0.5)), seed=seed), "number").doubt
    assert read_box(crop_with(text, seed=seed), "number").confident


@pytest.mark.parametrize("row", [44, 77], ids=["heads", "feet"])
def test_a_line_along_the_edge_of_the_digits_is_no_underlining(row):
    picture = Image.fromarray(crop_with("2,356"))
    ImageDraw.Draw(picture).line((36, row, 180, row), 35, 3)
    assert read_box(np.asarray(picture), "number").doubt == "crossed-out"


@pytest.mark.parametrize("underlined", [False, True])
@pytest.mark.parametrize("text", ["4", "-77", "47+j74", "5∠-53°", "1/2", "8,8"])
def test_bars_that_belong_to_an_answer_are_no_crossing_out(text, underlined):
    handwriting = read_box(
        crop_with(Written(text, underlined=underlined), Hand(PENCIL if underlined else BLUE)), "number"
    )
    assert (handwriting.text, handwriting.doubt) == (text, "")


def test_what_jpeg_leaves_round_a_short_answer_is_no_paler_pen():
    def compressed(text):
        Image.fromarray(crop_with(text, grain=0)).save(content := io.BytesIO(), "JPEG", quality=60)
        return np.asarray(Image.open(content))

    assert [text for text in ("1", "2", "3", "4", "30", "0,5") if read_box(compressed(text), "number").doubt] == []


def test_a_speck_is_no_answer():
    picture = Image.fromarray(crop_with(""))
    ImageDraw.Draw(picture).circle((200, 60), 4, outline=60, width=2)
    assert not read_box(np.asarray(picture), "number").confident


@pytest.mark.parametrize(
    ("strokes", "expected"),
    [
        ([(10, 10, 50, 50)], 0),
        ([(10, 10, 50, 10), (30, 10, 30, 50)], 1),
        ([(10, 10, 50, 50), (10, 50, 50, 10)], 2),
        ([(20, 5, 20, 55), (40, 5, 40, 55), (5, 20, 55, 20), (5, 40, 55, 40)], 8),
    ],
    ids=["stroke", "T", "X", "#"],
)
def test_forks_are_counted(strokes, expected):
    picture = Image.new("L", (60, 60))
    for stroke in strokes:
        ImageDraw.Draw(picture).line(stroke, 1, 3)
    assert forks(thinned(np.asarray(picture))) == expected
