"""Answers as students type them, through the marker."""

import cmath
from functools import cache
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.units import unit_named
from grader.classroom import Typed
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.reading.answer import Reading
from grader.reading.options import chosen_option
from grader.reading.typed import read_typed
from grader.variants.setting import seeded_variants
from tests.support import marks_for, problem_from

GROUPS = yaml.safe_load((Path(__file__).parent / "data/spellings.yaml").read_text(encoding="utf-8"))
VERDICTS = {
    "correct": {"correct"},
    "not-wrong": {"correct", "unreadable"},
    "wrong": {"wrong"},
    "no-points": {"wrong", "unreadable"},
}


@cache
def variant(formula, unit):
    return seeded_variants(problem_from(f"steps: {{y: {{formula: '{formula}', unit: '{unit}', ask: у}}}}"), 1)[0]


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: f"{group['formula']} {group.get('unit', '')}")
def test_spellings(group):
    cases = [(text.strip(), kind) for kind in VERDICTS if kind in group for text in str(group[kind]).split("¦")]
    variants = [variant(group["formula"], group.get("unit", ""))] * len(cases)
    marks = mark_variants(variants, [{"y": Typed(text)} for text, _ in cases], Rules())
    got = [(text, kind, mark["y"].verdict.value) for (text, kind), mark in zip(cases, marks, strict=True)]
    assert [case for case in got if case[2] not in VERDICTS[case[1]]] == []


def test_words_symbol_font_is_read():
    assert read_typed("5\uf0d0\uf02d90\uf0b0 \uf057", unit_named("Ω")).values == (-5j,)


def test_a_respelled_answer_is_followed_through():
    answers = {"Gamma_T": "|Г|=0,4742; φ=24,23°", "SWR": "КСВ - 2,804"}
    marks = marks_for("loaded-lossless-line", answers, {"Z_C": "50", "Z_T": "120+j90", "l": "23", "lam": "41,5"})
    assert [marks[name].verdict for name in answers] == ["wrong", "carried"]


PIECES = "0 1 10 2,5 300 9999 j e ^ ( ) + - * . / ; = ∠ @ ° λ c K dBm dB Ma Re Im φ или от ъгъл КСВ exp min , %"
BOXES = [unit_named(text) for text in ("", "Ω", "m", "m/s", "mW", "dBm", "°C", "λ", "h", "°")]


@settings(max_examples=600)
@given(st.lists(st.sampled_from([*PIECES.split(), *"     "]), max_size=12).map("".join), st.sampled_from(BOXES))
def test_any_text_gives_a_sound_result(text, box):
    result = read_typed(text, box)
    if isinstance(result, Reading):
        assert 1 <= len(result.values) <= 3
        assert not any(map(cmath.isnan, result.values))


OPTIONS = [
    "индуктивен",
    "капацитивен",
    r"активен, равен на $Z_C$",
    r"$\lambda/4$",
    "зависи от {{ f }}",
    "не зависи",
    "0,5",
]


@pytest.mark.parametrize(
    ("number", "texts"),
    [
        (2, "2¦2)¦(2)¦2.¦2,0¦отг. 2¦№ 2¦Вариант 2¦отговор: 2)¦2-ри¦1а) 2¦Капацитивен.¦капацитивен (2)"),
        (2, "2 капацитивен¦2) Капацитивен¦2.капацитивен¦2 - капацитивен¦2–капацитивен¦2 (капацитивен)¦2: капацитивен"),
        (2, "2, капацитивен¦2) капацитевен¦2 кап.¦Отговор 2 - капацитивен¦2 капацитивен характер"),
        (3, "3) активен, равен на ZC¦3 активен¦3. активен равен на Z_C"),
        (4, "4) λ/4¦λ/4¦4 - λ/4"),
        (5, "5) зависи от f = 100 MHz"),
        (7, "0,5¦7) 0,5¦7 0.5"),
        (None, "2 индуктивен¦1 или 2¦1, 2¦1 2¦12¦2) капацитивен или индуктивен¦5 не зависи¦8¦0¦2 и 3¦1/2¦не 2¦1,5"),
        (None, "1) индуктивен 2) капацитивен¦2 не е капацитивен¦1-2¦2 капацитивен, 3¦2 капацитивен (1)"),
    ],
)
def test_an_option_is_named_by_its_number_or_text_or_both(number, texts):
    assert [text for text in texts.split("¦") if chosen_option(text, OPTIONS) != (number and number - 1)] == []
