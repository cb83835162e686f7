import cmath
import math
from pathlib import Path
from typing import get_args

import pytest
import yaml

from grader.reading.answer import Reading, Unreadable
from grader.reading.outcome import Reason
from tests.reading.support import polar, read

# (box, value in SI, spellings that mean that and nothing else)
SPELLINGS = [
    ("Ω", 50 - 25j, ["50 - 25 j", "50-25J", "50-25*i", "50-25jΩ", "50 - 25 jОм", "50-25й Ом", "50-ј25", "50-j(25)"]),
    ("Ω", 50 - 25j, ["50+j-25", "50+-j25", "50. - j25", "50.-25.j", "50 Ω − j25 Ω", "50 Ω - j25", "0,05k - j25 Ω"]),
    ("Ω", 50 - 25j, ["50\u00a0‒\u2009j\u200b25", "\ufeff５０－ｊ２５", "5·10¹ - j2,5·10¹", "25(2-j)", "(5-j2,5)10^1"]),
    ("Ω", 50 - 25j, [r"$50{,}0-j25\ \text{Ом}$", r"\frac{100}{2}-\mathrm{j}25\,\Omega", "'50-j25", '"50-j25"']),
    ("Ω", 50, ["1а) 50", "1а: 50", "1a = 50", "б) Z = 50", "Z_вх = 50", "Z(10) = 50", "Z: 50", "Отговор: 50", "=50"]),
    ("Ω", 50, ["~50", "Z ≈ 50", "около 50", "50;", "50 ома.", "50 (Ω)", "Z = U / I = 50", "Z [kΩ] = 0,05", "100:2"]),
    ("Ω", 50, ["X1 = 50", "L0 = 50", "L = 50", "I2 = 50", "Pi = 50", "E = 50", "U⁺ = 50", "U̇₂ = 50", "|Z| = 50"]),
    ("Ω", 0.0025j, ["j2,5·10^-3", "j2,5.10^-3", "j2.5.10^-3", "j2,5.10-3", "2,5·10⁻³j", "2,5e-3j", "j2,5 x 10**-3"]),
    ("Ω", 1234.5, ["1 234,5", "1.234,5", "1,234.5", "1'234.5", "1\u202f234,5", "1,2345k", "1,2345 KOhm"]),
    ("Ω", 4700, ["4,7 k", "4k7", "4,7к", "4,7 k Ω", "4,7 килоома", "4,7 10^3", "4,7 E3"]),
    ("m/s", 2.1e8, ["2.10E+08", "2.10e8 m s^-1", "2,1.10^8"]),
    ("Ω", 50j, ["Z(z = 10 m) = j50", "Z = jZc tg(βl) = j50", "50∠90 град. Ом", "2.j25"]),
    ("Ω", 2.1 - 3j, ["2.10-3j", "2.10-j3"]),
    ("S", -0.02j, ["1/j50", "-j20 mS", "-j20m", "-j0,02 СМ"]),
    ("mJ", 5, ["5 J", "5000", "5 Дж"]),
    ("V", polar(5, 30), ["5e^(j30°)", "5e^j(30°)", "5e^(j30)°", "5e^30°j", "5e^(30°j)", "5eʲ³⁰°", "5.e^j.30°"]),
    ("V", polar(5, 30), ["5 V ∠30°", "5/_30°", "5<30˚", "5 cis 30º", "5∠30o V", "5∠30⁰", r"5\angle 30^\circ"]),
    ("V", polar(5, 30), ["5(cos30°+j sin30°)", "5 (cos π/6 + jsin π/6) V", "5∠пи/6", "5e^jπ/6", "5 еxp(jpi/6)"]),
    ("V", polar(5, 30), ["5∠30°V", "5 V·e^{j30°}", "10∠40°/2∠10°", "5000∠30°·10^-3", "5∠30°00'"]),
    ("V", polar(5, -(63 + 26 / 60 + 30 / 3600)), ["5∠-63°26′30″ V"]),
    ("rad/m", math.tau / 55, ["2π/55", "2.π/55 rad/m", "2*pi/55 m⁻¹", "β = 2π/55 = 0,114 [1/m]"]),
    ("rad/m", 6.28 / 55, ["2.3,14/55"]),
    ("", 2.5, ["SWR 2,5:1", "КСВ=2,5", "2,5 пъти", "2½", "250 %", "√6,25", "2,5 (250%)"]),
    ("", 1 / 3, ["1/3 = 0,33", "0,33 ≈ 1/3"]),
    ("cm", 0.375, ["1,5/4 = 37,5 cm", "0,375 m = 37,5 cm", "0,375 m (37,5 cm)", "0,375 M"]),
    ("°", math.pi / 6, ["π/6", "30o", "∠30°", "90°-60°", "30 град.", "arctg(1/√3)"]),
    ("Ω", math.inf, ["-∞", "-j∞", "∞ Ω", "Z → ∞", "клони към безкрайност", "Infinity", r"\infty", "безкрайно голямо"]),
]

REFUSED = {
    "ambiguous": ["j-74", "5∠180-30", "5∠60°/2", "5e^30°", "2,02*108", "10-3", "5^(j30)"],
    "bad-number": ["1,5,5", "1..5", "1,5.5", "0,333...", "5∠30°75'"],
    "brackets": ["(50-j25", "50)"],
    "date": ["01.май", "5-May", "1.5.2026", "1/5/2026", "2026-05-01 00:00:00"],
    "disagreeing": ["50-j25 = 70", "49=50=51", "50 (60)", "50(60)", "5 V = 5 A", "50-j25 (50+j25)", "∞ = 5"],
    "division-by-zero": ["1/0", "tg(90°)"],
    "incomplete": ["50-", "Z =", "∠30°", "<5", "5∠"],
    "missing-operator": ["50 j25", "1,5 2,5", "50-jj25", "1 m 50 cm", "50 Ω 60 Ω"],
    "mixed-units": ["1 kΩ - j500", "50-j1,2k", "5 V + 3 A"],
    "not-a-number": ["не знам", "nan", "TRUE"],
    "out-of-range": ["1e999", "1e-999", "10^400", "10^200*10^200", "e^999", "ln(0)"],
    "several-answers": ["50 или 60", "±5", "50+-2", "50; 60", "R=50, X=25", "R=∞ X=25", "1,4-1,6", "50\n100"],
    "spreadsheet-error": ["#NAME?", "#ИМЕ?", "Err:509"],
    "syntax": ["9^9^9", "5^j30", "--5", "∞-∞"],
    "too-deep": ["(" * 11 + "1" + ")" * 11],
    "too-long": ["1" * 201],
    "unknown-symbol": ["50?", "Z >= 50", "5|30"],
    "unknown-unit": ["0,25λ", "10 dBm", "5o"],
}


@pytest.mark.parametrize(("box", "value", "text"), [(box, value, t) for box, value, texts in SPELLINGS for t in texts])
def test_a_spelling_has_its_one_value(box, value, text):
    reading = read(text, box)
    assert isinstance(reading, Reading), reading
    assert reading.values == pytest.approx((value,), rel=1e-9)


@pytest.mark.parametrize(("reason", "text"), [(reason, text) for reason, texts in REFUSED.items() for text in texts])
def test_a_doubtful_text_is_refused_with_its_reason(reason, text):
    assert read(text, "Ω") == Unreadable(reason)


def test_every_reason_occurs_and_has_a_sentence():
    sentences = Path(__file__).parents[2] / "templates/wording/unreadable.yaml"
    assert set(yaml.safe_load(sentences.read_text(encoding="utf-8"))) == set(get_args(Reason)) == set(REFUSED)


@pytest.mark.parametrize("text", ["", "  ", "-", " — ", "\u200b", "\u00a0\n"])
def test_blank(text):
    assert read(text) is None


@pytest.mark.parametrize(
    ("text", "box", "values"),
    [
        ("5∠2", "V", [polar(5, 2), cmath.rect(5, 2)]),
        ("5e^j2", "V", [cmath.rect(5, 2), polar(5, 2)]),
        ("5e^2j", "V", [cmath.rect(5, 2), polar(5, 2)]),
        ("5ej63", "V", [polar(5, 63), cmath.rect(5, 63)]),
        ("2", "°", [math.radians(2), 2]),
        ("2", "rad", [2, math.radians(2)]),
        ("0,5", "%", [0.005, 0.5]),
        ("1/2π", "", [1 / math.tau, math.pi / 2]),
        ("3·10^8/2·10^8", "", [1.5, 1.5e16]),
        ("2*10e8", "", [2e8, 2e9]),
        ("2E^3", "", [2000, 2 * math.e**3]),
    ],
)
def test_ambiguous_text_gives_the_likeliest_value_first(text, box, values):
    assert read(text, box).values == pytest.approx(tuple(values))


def test_a_marked_angle_also_gives_the_value_in_the_other_unit():
    assert read("5∠2°").swapped_angle == pytest.approx(cmath.rect(5, 2))
    assert read("5e^(j30 rad)").swapped_angle == pytest.approx(polar(5, 30))
    assert read("2°", "rad").swapped_angle == pytest.approx(2)
    assert [read(text).swapped_angle for text in ("5∠2", "5∠π/2", "5")] == [None] * 3


def test_the_typed_unit_and_form_are_reported():
    assert (read("5 mA", "V").unit.text, read("5", "V").unit) == ("mA", None)
    assert [read(text).polar for text in ("5∠30", "5e^(j1)", "3+j4", "e^(-1)")] == [True, True, False, False]


def test_a_spelling_with_two_meanings_takes_that_of_the_box():
    assert [read("5 СМ", box).unit.text for box in ("m", "mS")] == ["cm", "S"]
    assert read("5 ms^-1", "m/s").unit.text == "m/s"
    assert read("5 см", "S").unit.text == "cm"


def test_right_angles_and_negative_numbers_are_exact():
    assert read("74∠-90°").values == (-74j,)
    assert cmath.phase(read("-(5)").values[0]) == math.pi
