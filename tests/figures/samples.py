"""A variant for figures to draw, and the examples of the manual."""

import cmath
import re
from pathlib import Path

from grader.bank.figure_schema import Circuit, Plot
from grader.figures.circuit import draw_circuit
from grader.figures.plot import draw_plot
from grader.files.yaml_tree import parse_yaml
from grader.quantities.unit import NO_UNIT, Dimension, Unit
from grader.typeset.latex import from_latex
from grader.typeset.mathml import equation
from grader.typeset.numbers import quantity_math

MANUAL = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
OHM = Unit("Ω", 1, Dimension(volt=1, ampere=-1))
VOLT = Unit("V", 1, Dimension(volt=1))
METRE = Unit("m", 1, Dimension(metre=1))
CENTIMETRE = Unit("cm", 0.01, Dimension(metre=1))
MILLIMETRE = Unit("mm", 0.001, Dimension(metre=1))
GIVENS = {
    "E": (r"\dot E", 5, VOLT),
    "R_G": ("R_Г", 50, OHM),
    "R": ("R", 150, OHM),
    "Z": ("Z", 7 + 5j, OHM),
    "Z_T": ("Z_T", 65 + 80j, OHM),
    "Z_C": ("Z_C", 50, OHM),
    "Z_C1": ("Z_{C1}", 75, OHM),
    "Z_C2": ("Z_{C2}", 100, OHM),
    "eps_r1": (r"\varepsilon_{r1}", 2.2, NO_UNIT),
    "eps_r2": (r"\varepsilon_{r2}", 1.5, NO_UNIT),
    "l": ("l", 12, METRE),
    "l_1": ("l_1", 10, METRE),
    "l_2": ("l_2", 0.41, CENTIMETRE),
    "gamma": (r"\gamma", 0.05 + 1.3j, Unit("1/m", 1, Dimension(metre=-1))),
    "C_0": ("C_0", 1e-10, Unit("pF/m", 1e-12, Dimension(-1, 1, -1, 1))),
    "U_2": (r"\dot U_2", 50, VOLT),
    "a": ("a", 0.0015, MILLIMETRE),
    "d": ("d", 0.012, MILLIMETRE),
}
STEPS = {
    "Z_in": ("Z_ВХ", 18.53 - 29.91j, OHM),
    "Z_in2": ("Z_ВХ2", -48.53j, OHM),
    "Z_x": ("Z_x", 86.61, OHM),
    "I_2": (r"\dot I_2", 0.5 - 0.5j, Unit("A", 1, Dimension(ampere=1))),
    "Gamma_T": (r"\dot\Gamma_T", cmath.rect(0.6, -2), NO_UNIT),
    "U_plus": (r"\dot U^+", 50 - 25j, VOLT),
    "U_minus": (r"\dot U^-", 12j, VOLT),
    "U_max": ("U_{MAX}", 13, VOLT),
    "U_min": ("U_{MIN}", 4, VOLT),
    "z_min": ("z_{MIN}", 0.07, CENTIMETRE),
    "lam": (r"\lambda", 0.6, CENTIMETRE),
}


class SampleLabels:
    def __init__(self, **values):
        self.values = values

    def label(self, name):
        if name in STEPS:
            return self.symbol(name)
        return equation(self.symbol(name), quantity_math(self.value(name), self.unit(name), 12))

    def symbol(self, name):
        return from_latex(_entry(name)[0])

    def quantity(self, name):
        return quantity_math(self.value(name), self.unit(name))

    def value(self, name):
        return self.values.get(name, _entry(name)[1])

    def unit(self, name):
        return _entry(name)[2]


def _entry(name):
    return GIVENS.get(name) or STEPS[name]


def circuit(text):
    return Circuit.model_validate(parse_yaml(text, "circuit").data)


def plot(text):
    return Plot.model_validate(parse_yaml(text, "plot").data)


def draw(figure, **values):
    return (draw_plot if isinstance(figure, Plot) else draw_circuit)(figure, SampleLabels(**values))


_EXAMPLES = [parse_yaml(block, "figures.md").data for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.S)]
CIRCUITS = [Circuit.model_validate(example["circuit"]) for example in _EXAMPLES if "circuit" in example]
_ALL_PLOTS = [Plot.model_validate(entry) for example in _EXAMPLES for entry in example.get("plots", ())]
LARGE_CHARTS = [one for one in _ALL_PLOTS if one.kind == "smith-blank" or one.grid == "fine"]
PLOTS = [one for one in _ALL_PLOTS if one not in LARGE_CHARTS]
