import pytest

from grader.errors import InputError
from grader.figures.sketch import MARK
from grader.figures.smith import RADIUS
from tests.figures.geometry import label_areas, overlapping_labels
from tests.figures.problems import FIRST_LINE, drawn, texts
from tests.figures.test_plot import reader

STANDING_WAVE = "kind: standing-wave, load: R, Z_C: Z_C, wavelength: lam, incident: E"


def red_dots(drawing):
    return [(outline[0][0] + outline[1][-1]) / 2 for outline in drawing.sketch.strokes[MARK]]


def test_a_place_is_marked_on_the_curve():
    drawing = drawn(f"{{{STANDING_WAVE}, mark: [k, {{at: lam / 2}}]}}")
    assert list(map(reader(drawing), red_dots(drawing))) == [pytest.approx((20, 6)), pytest.approx((40, 18))]
    assert "k=0,25λ" in texts(drawing)
    assert drawing.description.endswith("Отбелязано: k = 0,25 λ.")


def test_on_the_sheet_a_step_is_marked_without_its_value():
    drawing = drawn(f"{{{STANDING_WAVE}, on: sheet, mark: [u, e], caption: 'за {{{{ u }}}}'}}")
    assert {"u", "e=7V", "заu"} <= set(texts(drawing))
    assert "10,29" not in drawing.description
    assert "u=10,29V" in texts(drawn(f"{{{STANDING_WAVE}, mark: u}}"))


def test_marks_in_one_place_stay_apart():
    for marks in ("[k, k, {at: k, value: u}, {at: 0, value: e}]", "[u, u, u_1, E]"):
        assert not overlapping_labels(drawn(f"{{{STANDING_WAVE}, mark: {marks}}}"))


@pytest.mark.parametrize(("name", "point"), [("Z", 0.2 - 0.4j), ("z_T", 0.2 - 0.4j), ("SWR", 0.5)])
def test_marks_on_a_smith_chart(name, point):
    drawing = drawn(f"{{kind: smith, load: R, Z_C: Z_C, mark: {name}}}")
    assert red_dots(drawing) == pytest.approx([RADIUS * point])


@pytest.mark.parametrize("plot", [STANDING_WAVE, "kind: smith, load: open"])
def test_a_mark_with_no_place_is_refused_at_its_plot(plot):
    with pytest.raises(InputError, match=f"line {FIRST_LINE}.*'T'"):
        drawn(f"{{{plot}, mark: T}}")


def test_a_caption_is_wrapped_under_its_plot():
    bare, captioned = (drawn(f"{{{STANDING_WAVE}, caption: '{words}'}}") for words in ("", "дълъг надпис, $x^2$ " * 12))
    assert captioned.width == pytest.approx(bare.width)
    assert label_areas(captioned)[-1].top > bare.sketch.bounds().bottom
    assert texts(captioned)[-1] == "дълъгнадпис,x2" * 12


def test_only_a_solution_has_a_caption_by_default():
    assert texts(drawn(f"{{{STANDING_WAVE}}}"))[-1] == "Разпределениенанапрежениетополинията."
    assert texts(drawn(f"{{{STANDING_WAVE}, on: sheet}}"))[-2:] == ["товар", "къмгенератора"]
