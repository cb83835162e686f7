import unicodedata
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont

from grader.typeset.display import display_lines
from grader.typeset.fonts import font_file, glyph
from grader.typeset.inline import inline_html
from grader.typeset.latex import from_latex
from grader.typeset.layout import layout
from grader.typeset.symbols import ACCENTS, LETTERS, OPERATORS
from tests.typeset.pdf import pdf_fonts, pdf_text

LONG = r"Z=Z_C\frac{Z_T+jZ_C\tg\beta l}{Z_C+jZ_T\tg\beta l}=" + "+".join(["(123,4-j55,1)"] * 9) + r"=38,3-j166\,\Omega"


def box(source):
    return layout(from_latex(source), 10)


def place(source, letter):
    run = next(run for run in box(source).runs if run.text == letter)
    return run.origin + run.offsets[0]


def widths(lines):
    return [float(ElementTree.fromstring(line).get("width").removesuffix("pt")) for line in lines]


def test_a_sign_hugs_its_number_and_an_operator_does_not():
    assert box("1=-2").width == pytest.approx(box("1=2").width + box("-").width)
    assert box("1-2").width > box("1").width + box("-2").width + 4


def test_a_fraction_is_stacked_and_centred():
    above, below = place(r"\frac{1}{234}", "1"), place(r"\frac{1}{234}", "234")
    assert above.imag < -3 < 3 < below.imag
    assert above.real + box("1").width / 2 == pytest.approx(below.real + box("234").width / 2)


@pytest.mark.parametrize("wrapped", ["(X)", "[X]", "|X|", r"\sqrt{X}", r"\left\{X\right."])
def test_brackets_and_roots_cover_what_they_hold(wrapped):
    inner = r"\frac{1}{1+\frac{a}{b}}"
    heights = [segment[-1].imag for outline in box(wrapped.replace("X", inner)).outlines for segment in outline]
    assert min(heights) < -box(inner).ascent and max(heights) > box(inner).descent


@pytest.mark.parametrize("letter", ["U", "I", "Γ"])
def test_the_dot_stands_over_the_letter(letter):
    dot = place(rf"\dot {letter}", "˙")
    middle = dot.real + 5 * (glyph("˙").left + glyph("˙").right)
    assert middle == pytest.approx(box(letter).width / 2, abs=1.2)
    assert dot.imag + 10 * glyph("˙").descent < -box(letter).ascent


@pytest.mark.parametrize("width", [480, 300, 150, 40])
def test_a_long_equation_fits_and_loses_nothing(width):
    lines = display_lines(from_latex(LONG), width)
    assert len(lines) > 1
    assert max(widths(lines)) <= width
    assert "".join("".join(ElementTree.fromstring(line).itertext()) for line in lines).count("123,4") == 9


def test_a_break_prefers_the_equals_sign_and_repeats_it():
    first, second = display_lines(from_latex("S=111+222+333=444+555+666"), 140)
    assert ["".join(ElementTree.fromstring(line).itertext()) for line in (first, second)] == [
        "S=111+222+333=",
        "=444+555+666",
    ]


def test_a_quantity_takes_two_elements():
    assert inline_html(from_latex(r"Z_0=38,3-j166\,\Omega")).replace("\xa0", " ") == (
        "<var>Z</var><sub>0</sub> = 38,3 − j166 Ω"
    )


@pytest.mark.parametrize(
    "source", [r"38,3-j166\,\Omega", r"0,6\ \text{rad/m}", r"|\Gamma|=-1", r"5\angle-30°\text{ V}"]
)
def test_inline_maths_is_never_broken(source):
    text = pdf_text(f'<p style="width: 1pt">{inline_html(from_latex(source))}</p>')
    assert len(text.strip().splitlines()) == 1


def test_cyrillic_in_formulas_keeps_its_plain_forms():
    math = from_latex("P_{пад}")
    assert 'class="plain"' in inline_html(math)
    assert "Sbornik-Plain" in pdf_fonts(display_lines(math, 100)[0])


def test_every_symbol_comes_from_a_bundled_font_and_stays_text():
    symbols = "".join([*LETTERS, *OPERATORS]).replace("∘", "").replace("∗", "")
    math = from_latex(" ".join(symbols))
    for html in (inline_html(math), "".join(display_lines(math, 400))):
        assert all(font.startswith("Sbornik") for font in pdf_fonts(html))
        assert set(unicodedata.normalize("NFKC", symbols)) <= set(unicodedata.normalize("NFKC", pdf_text(html)))


def test_the_fonts_hold_names_and_accents():
    letters = set(map(chr, TTFont(font_file("upright")).getBestCmap()))
    assert set("ѝЍёІїĞğİıŞşŁłŐőřȘțßµΩ№„“⁻⁸") | ACCENTS.keys() <= letters
