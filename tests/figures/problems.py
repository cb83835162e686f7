"""A small problem round the figures that a test writes."""

from grader.bank.loading import load_problem
from grader.checking.figures import figure_findings
from grader.files.course import Course
from grader.files.yaml_tree import parse_yaml
from grader.presentation.presented import present
from grader.variants.drawing import draw_variants
from grader.variants.setting import seed_ticket
from grader.variants.sheet import Task

PROBLEM = """id: step
title: Скок
statement: 'Скок {{ E }}.'
given:
  E: 12 V
  R_G: 25 Ω
  Z_C: 50 Ω
  R: 150 Ω
  Z: {re: 50, im: 50, unit: Ω}
  L: 5 nH
  l: 2 m
  T: 10 ns
  t_1: 35 ns
  t_2: {from: 10, to: 40, step: 2, unit: ns}
  t_3: {from: 10.01, to: 40, step: 0.37, unit: ns}
  U_1: {from: 2, to: 9, unit: V}
  alpha: 3 dB/m
  k: {value: 0.25, unit: λ}
  lam: 80 cm
  e: 7 V
steps:
  u: {formula: E * R / (R + R_G), unit: V, ask: напрежението}
  u_1: {formula: E, unit: V}
  z_T: {formula: Z / Z_C}
  SWR: {formula: R / Z_C}
"""
FIRST_LINE = PROBLEM.count("\n") + 1


def problem_with(figures):
    return load_problem(parse_yaml(PROBLEM + figures, "step.yaml"))


def variants_of(problem, count=1):
    return draw_variants(problem, [seed_ticket(seed + 1) for seed in range(count)], 0.02, distinct=False)


def drawn(plot):
    (variant,) = variants_of(problem_with(f"plots: [{plot}]"))
    presented = present(Task.alone(variant), Course())
    return (*presented.plots, *presented.solution_plots)[0]


def findings(figures):
    problem = problem_with(figures)
    return list(figure_findings(problem, variants_of(problem, 20)))


def texts(drawing):
    """Each label's letters, without spaces."""
    return ["".join(run.text for run in box.runs) for _, box in drawing.sketch.labels]
