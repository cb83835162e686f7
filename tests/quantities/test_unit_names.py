import math

import pytest

from grader.quantities.unit import NO_UNIT, Dimension
from grader.quantities.unit_names import parse_unit, unit_meanings, with_prefix

SPELLINGS = {
    "MHz": ["МНz", "МHz", "МХц", "МГц", "mhz", "MHZ", "мегахерца"],
    "Ω": ["\u2126", "Ом", "ома", "ohms", "OHM", "[Ω]"],
    "kΩ": ["KOhm", "кОм", "килоома", "k Ω", "kiloohms"],
    "mW": ["мВт", "миливата", "mw"],
    "MW": ["МВт", "Mw"],
    "µF": ["uF", "\u03bcF", "мкФ", "микрофарада"],
    "mS": ["мСм", "mSm"],
    "ms": ["мс", "msec"],
    "cm": ["см", "сантиметра"],
    "mm": ["MM", "мм"],
    "S": ["См", "сименса"],
    "V": ["v", "В", "B", "волта"],
    "nH": ["нГн", "нХн", "нН"],
    "mvar": ["mVar", "mVAr", "мвар"],
    "dB": ["db", "дБ", "децибела"],
    "°": ["º", "deg", "градуса"],
    "1/m": ["m⁻¹", "m^-1", "m^{-1}", "/м"],
    "m/s": ["м/с", "m s⁻¹", "m.s^-1", "метра в секунда"],
    "dB/100 m": ["dB/100m", "дБ / (100 м)"],
    "mm²": ["mm^2", "мм2"],
    "Ω·m": ["Ом.м", "ohm*m"],
}


@pytest.mark.parametrize(("standard", "text"), [(name, text) for name, texts in SPELLINGS.items() for text in texts])
def test_spelling(standard, text):
    assert parse_unit(text) == parse_unit(standard)
    assert parse_unit(text).text == standard


@pytest.mark.parametrize(
    ("text", "scale", "dimension", "counts"),
    [
        ("pF/m", 1e-12, Dimension(metre=-1, second=1, volt=-1, ampere=1), ""),
        ("Ω/km", 1e-3, Dimension(metre=-1, volt=1, ampere=-1), ""),
        ("mm²", 1e-6, Dimension(metre=2), ""),
        ("dB/100 m", 0.001151293, Dimension(metre=-1), "decibel"),
        ("°/m", math.pi / 180, Dimension(metre=-1), "degree"),
        ("Mrad/s", 1e6, Dimension(second=-1), "radian"),
        ("%", 0.01, Dimension(), "percent"),
    ],
)
def test_meaning(text, scale, dimension, counts):
    unit = parse_unit(text)
    assert (unit.scale, unit.dimension, unit.counts) == (pytest.approx(scale, rel=1e-6, abs=0), dimension, counts)


@pytest.mark.parametrize("text", ["dBm", "λ", "k", "m/", "/", "5 m", "dB/rad", "° V", "m^9", "m" * 100, "m/100"])
def test_not_a_unit(text):
    assert parse_unit(text) is None


def test_no_text_is_no_unit():
    assert parse_unit("") == parse_unit(" ") == NO_UNIT


def test_two_meanings():
    assert [unit.text for unit in unit_meanings("СМ")] == ["cm", "S"]


def test_a_typed_prefix_replaces_the_units_own():
    assert [with_prefix("k", parse_unit(text)).text for text in ("Ω", "mΩ/m", "m", "mm")] == ["kΩ", "kΩ/m", "km", "km"]
    assert with_prefix("k", parse_unit("dB")) is None
