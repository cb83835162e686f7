import math
import random

import pytest

from grader.bank.figure_schema import Circuit
from grader.figures.drawing import MOST_WIDTH
from grader.figures.sketch import TERMINAL, WIRE
from tests.figures.geometry import crossed_labels, overlapping_labels
from tests.figures.samples import CIRCUITS, GIVENS, STEPS, circuit, draw

LABELS = [*GIVENS, *STEPS, r"$\frac{\lambda}{4}$", r"$\sqrt{\frac{L_0}{C_0}}$", "$x$"]


def random_values(dice):
    return {name: dice.choice([1, 0, math.inf, -1234.5678e-9 - 8765.4321e7j, 65 + 80j]) for name in GIVENS}


def random_parts(dice, depth=0):
    def some(most=6):
        return dice.sample(LABELS, dice.choice([0, 1, 1, 1, 2, most]))

    def part():
        kind = dice.choice(
            ["series", "shunt", "line", "line", "stub", "voltage", "current", "section", "switch", "second_source"]
        )
        options = {
            "series": {"element": dice.choice(["resistor", "inductor", "capacitor"])},
            "switch": {"action": dice.choice(["closes", "opens"]), "connection": dice.choice(["series", "parallel"])},
            "second_source": {"waveform": dice.choice(["any", "dc", "step"])},
            "line": {"length": dice.choice([None, *LABELS])},
            "stub": {
                "length": dice.choice([None, "l"]),
                "end": dice.choice(["open", "short", "Z_T", "C_0"]),
                "connection": dice.choice(["series", "parallel"]),
            },
        }
        return {kind: some(2 if kind == "second_source" else 6), **options.get(kind, {})}

    first = [] if depth else dice.choice([[], [{"source": some(2)}], [{"input": some()}]])
    middle = [part() for _ in range(dice.randint(1, 1 if depth else 4))]
    if not depth and not first and "second_source" in middle[0]:
        first = [{"source": some(2)}]
    if depth < 2 and dice.random() < 0.3:
        return [*first, *middle, {"branch": [random_parts(dice, depth + 1) for _ in range(2 + (not depth))]}]
    return first + middle + dice.choice([[], [{"load": some()}], [{"load": "short"}], [{"load": "open"}]])


@pytest.mark.parametrize("example", CIRCUITS)
def test_examples_of_the_manual_are_clear_whatever_the_values(example):
    dice = random.Random(1)
    for values in [{}, *(random_values(dice) for _ in range(10))]:
        drawing = draw(example, **values)
        assert not overlapping_labels(drawing)
        assert not crossed_labels(drawing)
        assert drawing.width <= MOST_WIDTH + 1e-9


def test_labels_of_random_circuits_touch_nothing():
    dice = random.Random(2)
    for _ in range(150):
        parts = random_parts(dice)
        if str(parts).count("{'") > 24:
            continue
        drawing = draw(Circuit.model_validate(parts), **random_values(dice))
        assert not overlapping_labels(drawing), parts
        assert not crossed_labels(drawing), parts


@pytest.mark.parametrize(
    ("value", "like", "word"), [(math.inf, "open", "отворен край"), (0, "short", "късо съединение")]
)
def test_a_given_chooses_the_termination(value, like, word):
    chosen = draw(circuit("[line: Z_C, load: Z_T]"), Z_T=value)
    written = draw(circuit(f"[line: Z_C, load: {like}]"))
    assert chosen.sketch.strokes == written.sketch.strokes
    assert word in chosen.description


@pytest.mark.parametrize("value", [0, math.inf, 12345])
def test_the_value_of_a_step_leaves_no_trace(value):
    unknown = circuit("[{stub: Z_C, end: Z_x}, load: Z_x]")
    assert draw(unknown, Z_x=value).svg() == draw(unknown).svg()


def test_the_unit_chooses_the_symbol():
    by_unit = draw(circuit("[load: C_0]")).sketch.strokes[WIRE]
    assert by_unit == draw(circuit("[{load: C_0, element: capacitor}]")).sketch.strokes[WIRE]
    assert by_unit != draw(circuit("[{load: C_0, element: resistor}]")).sketch.strokes[WIRE]


def test_a_circuit_without_source_or_load_has_four_terminals():
    assert len(draw(circuit("[series: R]")).sketch.strokes[TERMINAL]) == 4


def test_voltages_at_the_ends_of_a_line_share_its_terminals():
    assert len(draw(circuit("[voltage: E, line: Z_C, voltage: U_2, load: open]")).sketch.strokes[TERMINAL]) == 4


def test_description_reads_the_circuit_out():
    assert draw(circuit("[source: E, {line: Z_C, length: l}, load: short]")).description == (
        "Схема, отляво надясно: генератор (E\u0307 = 5 V); линия (Z_C = 50 Ω; l = 12 m); късо съединение."
    )


def test_description_tells_of_switches_and_sources():
    parts = (
        "[{source: , waveform: dc}, switch: , {switch: $t_1$, action: opens, connection: parallel}, second_source: E]"
    )
    assert draw(circuit(parts)).description == (
        "Схема, отляво надясно: генератор (постоянно напрежение); ключ (затваря се; t = 0); "
        "ключ между проводниците (отваря се; t₁); втори генератор (E\u0307 = 5 V)."
    )


def test_a_source_at_the_far_end_closes_the_circuit():
    assert TERMINAL not in draw(circuit("[source: E, second_source: [U_2, R]]")).sketch.strokes
