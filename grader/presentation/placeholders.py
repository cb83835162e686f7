"""What an author's template sees for a name: something to compare, that prints as a marker for its maths."""

import cmath
import re
from dataclasses import dataclass, replace
from functools import total_ordering

from grader.bank.problem import Quantity
from grader.bank.prose import ATTRIBUTES, Prose
from grader.errors import suggest
from grader.messages import Message

MARKER = re.compile("\ue000(\\w+)\\.(\\w*)\ue001")


@total_ordering
@dataclass(frozen=True, eq=False)
class Placeholder:
    """It compares in SI units, as in a formula; its `.number` compares as printed."""

    _quantity: Quantity
    _value: complex
    _prose: Prose
    _attribute: str = ""

    def __getattr__(self, attribute: str) -> "Placeholder":
        if attribute not in ATTRIBUTES:
            raise AttributeError(attribute)
        rescaled = attribute == "number" and cmath.isfinite(self._value)
        return replace(
            self, _value=self._quantity.unit.from_si(self._value) if rescaled else self._value, _attribute=attribute
        )

    def __str__(self) -> str:
        return f"\ue000{self._quantity.name}.{self._attribute}\ue001"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, str):
            return cmath.isclose(self._value, _number(other), rel_tol=1e-12)
        values = {option.key: option.value for option in self._quantity.options}
        if other not in values:
            remedy = suggest(other, values) or Message("Compare it with a number.")
            raise self._prose.error(
                Message("'{other}' is not a case of {name}", other=other, name=self._quantity.name),
                remedy,
                re.escape(other),
            )
        return values[other] == self._value

    def __lt__(self, other: object) -> bool:
        return self._value.real < _number(other).real and self != other

    def __bool__(self) -> bool:
        return bool(self._value)

    def __neg__(self) -> float:
        return -self._value.real


def _number(operand: object) -> complex:
    if isinstance(operand, Placeholder):
        return operand._value
    if isinstance(operand, int | float):
        return operand
    raise TypeError(operand)
