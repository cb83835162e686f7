"""Small problems written inline."""

from textwrap import dedent

from grader.bank.loading import load_problem
from grader.files.course import Course
from grader.files.yaml_tree import parse_yaml
from grader.presentation.presented import present
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.variants.variant import solved

# Named cases, a computed given, units that are no power of ten from SI, a tolerance and a concept question.
MIXED = r"""
given:
  end: {choice: {open: {text: на празен ход, value: inf}, short: {text: дадена на късо, value: 0}}, unit: Ω}
  Z_C: {choice: [50, 75], unit: Ω}
  f: {from: 100, to: 400, step: 5, unit: MHz}
  l: {from: 5, to: 15, step: 0.5, unit: cm}
  alpha: {from: 2, to: 9, step: 0.5, unit: dB/km}
  d: {from: 0.4, to: 2, step: 0.1, unit: km}
  U: {symbol: '\dot U', abs: {from: 2, to: 9}, arg: {from: -80, to: -10, step: 5}, unit: mV}
  phi: {from: 10, to: 80, step: 5, unit: °}
  L_0: {formula: Z_C / c, unit: nH/m}
statement: |
  Линия с {{ Z_C }}, {{ L_0 }} и {{ l }} е {{ end }} при {{ f }} ($\beta = \frac{2\pi f}{c}$).

  Кабел с {{ alpha }} и {{ d }} се захранва с {{ U }}; {{ phi }}.
steps:
  beta: {formula: 2 * pi * f / c, unit: rad/m}
  Z_in: {formula: 'lossless_input_impedance(end, Z_C, beta, l)', unit: kΩ, ask: входното съпротивление}
  A: {formula: alpha * d, unit: dB, ask: затихването в кабела, tolerance: [5%, 0.1]}
  U_2: {formula: U * exp(-A) * exp(-j * phi), unit: mV, form: polar, ask: напрежението в края му}
  psi: {formula: arg(U_2), unit: °, ask: 'ъгъла на {{ U_2 }}'}
  C_0: {formula: mu_0 * eps_0 / L_0, unit: pF/m, ask: капацитета за единица дължина}
  kind:
    formula: inductive if im(Z_in) > 0 else capacitive
    ask: Какъв е характерът на {{ Z_in }}?
    say: Решава знакът на {{ Z_in }}.
    options: {inductive: индуктивен, capacitive: капацитивен, active: 'активен, защото $R_0 = 0$'}
"""


def problem_of(text):
    return load_problem(parse_yaml("id: sample\ntitle: Пример\n" + dedent(text).lstrip("\n"), "sample.yaml"))


def variant_of(text, **typed):
    """Drawn from a fixed seed, but for the givens in `typed`."""
    problem = problem_of(text)
    if not problem.given:
        return solved(problem, [({}, {})])[0]
    return seeded_variants(problem, 1, 1, typed)[0]


def presented(text, **typed):
    return present(Task.alone(variant_of(text, **typed)), Course(), 0.02)
