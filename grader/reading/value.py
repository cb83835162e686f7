"""One value, read in every way that it can be meant."""

import cmath

from grader.quantities.unit import Unit
from grader.quantities.unit_table import DEGREE, RADIAN
from grader.reading.angles import swapped_scale
from grader.reading.arithmetic import INFINITY, Amount, Evaluation
from grader.reading.grammar import parse
from grader.reading.outcome import CannotRead, Reading
from grader.reading.slips import refuse_slips
from grader.reading.tokens import Token

MOST_VALUES = 3


def read_value(tokens: list[Token], box: Unit) -> Reading:
    if tokens and tokens[0].kind == "TURN" and tokens[0].text != "e":
        if tokens[0].text == "<" or not box.is_angle:
            raise CannotRead("incomplete")  # an angle without its modulus, or an inequality
        tokens = tokens[1:]
    tree = parse(tokens)
    refuse_slips(tree)
    first = Evaluation(box)
    amount = first.amount(tree)
    values = _in_si(amount, first)
    others = []
    if first.bare_angles:
        others.append(Evaluation(box, bare_angles=RADIAN if first.bare_angles == DEGREE else DEGREE))
    if first.met_doubtful_product:
        others.append(Evaluation(box, literal=True))
    for other in others:
        values += _in_si(other.amount(tree), other)
    values = list(dict.fromkeys(values))
    if len(values) > MOST_VALUES:
        raise CannotRead("ambiguous")
    swapped = None
    if first.met_mark:
        swapping = Evaluation(box, swap_marks=True)
        swapped = _in_si(swapping.amount(tree), swapping)[0]
    return Reading(tuple(values), amount.unit, first.polar, swapped)


def bare_scales(box: Unit) -> tuple[float, ...]:
    """What 1 typed without a unit can be in SI."""
    if box.is_angle:
        return box.scale, swapped_scale(box)
    return (box.scale, 1.0) if box.text == "%" else (box.scale,)


def _in_si(amount: Amount, evaluation: Evaluation) -> list[complex]:
    box = evaluation.box
    if cmath.isinf(amount.number):
        return [INFINITY]
    if (unit := amount.unit or box).is_level:
        return [unit.to_si(amount.number)]
    if amount.unit:
        scales: tuple[float, ...] = (evaluation.scale(amount.unit),)
    elif amount.in_radians and box.counts == "degree":
        scales = (swapped_scale(box),)
    elif amount.in_radians and box.is_angle:
        scales = (1.0,)
    else:
        scales = bare_scales(box)
    # Adding zero turns −0 into 0, which would otherwise put the phase of −5 at −180°.
    values = [amount.number * scale + 0j for scale in scales]
    if not all(abs(value) < 1e305 for value in values):
        raise CannotRead("out-of-range")
    return values
