"""How far from the key a step lets an answer lie."""

import math
import re
from typing import NamedTuple

from grader.bank.problem_schema import WIDEST_TOLERANCE, StepSchema
from grader.bank.refusals import reason_of, said_of
from grader.bank.validation import percentage, placed
from grader.bank.values import value_of
from grader.errors import InputError
from grader.files.yaml_tree import YamlTree
from grader.messages import Message
from grader.quantities.unit import NO_UNIT, Unit


class Tolerances(NamedTuple):
    relative: float | None  # None leaves it to the assignment
    absolute: float  # SI


def tolerances_of(spec: StepSchema, name: str, unit: Unit, tree: YamlTree) -> Tolerances:
    relative, absolute = None, 0.0
    for text in spec.tolerance:
        with placed(tree, "steps", name, "tolerance"):
            if not text.endswith("%") and unit.is_level:  # decibels: a share of the watts
                decibels = abs(value_of(re.sub("(?i)(db|дб).*", "", text), NO_UNIT))
                relative = max(relative or 0, 10 ** (min(decibels, 10) / 10) - 1)
                continue
            if not text.endswith("%"):
                absolute = abs(value_of(text, unit))
                continue
            try:
                relative = float(percentage(text) or 0)
            except ValueError as error:
                raise InputError(said_of(text, reason_of(error))) from None
    if (relative or 0) > WIDEST_TOLERANCE or absolute == math.inf:
        remedy = Message("Give at most {most}, or a finite absolute tolerance.", most=f"{WIDEST_TOLERANCE:.0%}")
        raise tree.error(("steps", name, "tolerance"), Message("the tolerance would accept anything"), remedy)
    return Tolerances(relative, absolute)
