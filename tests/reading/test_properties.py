import cmath
import math

from hypothesis import given, settings
from hypothesis import strategies as st

from grader.quantities.printing import quantity_text
from grader.quantities.unit_names import parse_unit
from grader.reading.answer import Reading, Unreadable, read_answer, read_by_grammar
from grader.reading.plain import read_plain

UNITS = ",m,mm,km,s,ns,MHz,V,µV,mA,Ω,kΩ,mS,pF/m,µH/km,mW,mvar,VA,J,nJ,rad,°,Np,dB,%,1/m,Ω/km,dB/100 m,°/m,rad/s,mm²,m/s"
units = st.sampled_from([parse_unit(text) for text in UNITS.split(",")])
magnitudes = st.builds(lambda digits, power: digits * 10.0**power, st.floats(1, 10), st.integers(-280, 280))
parts = st.one_of(st.just(0.0), st.floats(1e-6, 1e7), magnitudes).flatmap(lambda x: st.sampled_from([x, -x]))


@settings(max_examples=1000)
@given(parts, parts, units, st.integers(3, 12), st.booleans())
def test_whatever_is_printed_reads_back(real, imaginary, unit, digits, polar):
    value = complex(real, imaginary)
    text = quantity_text(value, unit, digits, polar)
    reading = read_answer(text, unit)
    assert isinstance(reading, Reading), text
    assert abs(reading.values[0] - value) <= 2 * 10 ** (1 - digits) * abs(value), text
    assert (reading.unit.text if reading.unit else "") == unit.text


@given(units)
def test_printed_infinity_reads_back(unit):
    assert read_answer(quantity_text(complex(math.inf, 0), unit), unit).values == (complex(math.inf, 0),)


decimals = st.from_regex(r"(0|10|[0-9]{1,4})([.,](10|[0-9]{1,4}))?", fullmatch=True)
numbers = st.tuples(decimals, st.sampled_from(["", "", "", "e8", "E-03", "e+2"])).map("".join)
FORMS = [
    "{a}",
    "j{a}",
    "{a}j",
    "{a} - j{b}",
    "{a}+{b}j",
    "{a}−{b}j",
    "{a}∠{c}°",
    "{a}∠-{c}",
    "{a}e^(j{c})",
    "{a}e^{{-j{c}°}}",
]
ENDINGS = [
    "",
    "",
    " Ω",
    "V",
    " [V]",
    " ома",
    "m",
    " m",
    "k",
    " J",
    "j",
    " %",
    " rad",
    " rad/m",
    " deg/km",
    "°",
    " m/s",
    " СМ",
    "e",
    "o",
    " а.",
]


@settings(max_examples=2000)
@given(
    st.sampled_from(["", "-", "+"]), st.sampled_from(FORMS), numbers, numbers, decimals, st.sampled_from(ENDINGS), units
)
def test_the_fast_path_agrees_with_the_grammar(sign, form, a, b, c, ending, unit):
    text = sign + form.format(a=a, b=b, c=c) + ending
    assert read_plain(text, unit) in (None, read_by_grammar(text, unit)), text


def test_ordinary_answers_take_the_fast_path():
    for text in ("38,3 - j166 Ω", "0,447∠63,4°", "2,02e8", "0,82e^{-j1,05}", "−j74 [Ω]"):
        assert read_plain(text, parse_unit("Ω"))


PIECES = (
    "0 1 10 2,5 .5 300 1e300 j i e ^ ^- ( ) [ } + - * . / : = ≈ ∠ < ° ' "
    "π √ ∞ cos tg ln exp arctg V k m rad % Z ² ⁻ ½ \\frac ,"
)


@settings(max_examples=2000)
@given(st.one_of(st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=12).map("".join), st.text()), units)
def test_any_text_gives_a_sound_result(text, unit):
    result = read_answer(text, unit)
    if isinstance(result, Reading):
        assert 1 <= len(result.values) <= 3
        assert all(cmath.isfinite(value) or value == complex(math.inf, 0) for value in result.values)
    else:
        assert result is None or isinstance(result, Unreadable)
