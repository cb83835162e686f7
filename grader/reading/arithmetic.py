"""The value of a parsed answer, under one choice of what its doubtful parts mean."""

import cmath
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from grader.quantities.unit import Unit
from grader.quantities.unit_table import DEGREE
from grader.reading.angles import likelier_unit, swapped_scale, turned
from grader.reading.grammar import Node
from grader.reading.outcome import CannotRead
from grader.reading.tokens import LARGEST_EXPONENT, Token

INFINITY = complex(math.inf, 0)

_Function = Callable[[complex], complex]
_OF_ANGLES: dict[str, _Function] = {
    "cos": lambda angle: turned(angle.real).real,
    "sin": lambda angle: turned(angle.real).imag,
    **dict.fromkeys(("tg", "tan"), lambda angle: turned(angle.real).imag / turned(angle.real).real),
    **dict.fromkeys(("cotg", "ctg", "cot"), lambda angle: turned(angle.real).real / turned(angle.real).imag),
}
_ARCTANGENTS = ("arctg", "arctan", "atan")
_OF_NUMBERS: dict[str, _Function] = {
    **dict.fromkeys(("√", "sqrt", "корен", "корен от"), cmath.sqrt),
    **dict.fromkeys(_ARCTANGENTS, cmath.atan),
    **dict.fromkeys(("lg", "log10"), cmath.log10),
    "ln": cmath.log,
    "abs": abs,
}


class Amount(NamedTuple):
    number: complex  # in `unit`
    unit: Unit | None = None
    in_radians: bool = False  # it is a multiple of π, or an arctangent
    prefix_only: bool = False  # its unit was typed as a lone prefix: 1,2k


@dataclass
class Evaluation:
    """Evaluates a tree, and notes the doubts that it meets, so that the other choice can be tried."""

    box: Unit
    bare_angles: Unit | None = None  # set by the first unmarked angle, unless given
    literal: bool = False  # 1/2π as π/2 and 2·10e8 as 2·10⁹: as a program would read them
    swap_marks: bool = False
    met_doubtful_product: bool = False
    met_mark: bool = False
    polar: bool = False

    def amount(self, part: Node | Token) -> Amount:
        if isinstance(part, Token):
            number = {"NUMBER": part.number, "PI": part.number * math.pi, "J": 1j, "INFINITY": INFINITY}[part.kind]
            return Amount(complex(number), in_radians=part.kind == "PI")
        if part.kind == "group":
            return self.amount(part.parts[1])
        rules = {"sum": self._sum, "product": self._product, "power": self._power, "call": self._call}
        return rules.get(part.kind, self._turn)(part.parts)

    def scale(self, unit: Unit) -> float:
        if unit.counts in ("degree", "radian"):
            self.met_mark = True
            if self.swap_marks:
                return swapped_scale(unit)
        return unit.scale

    def _sum(self, parts: list[Node | Token]) -> Amount:
        terms, sign = [], 1
        for part in parts:
            if isinstance(part, Token):
                sign *= _sign(part)
            else:
                term = self.amount(part)
                terms.append(term._replace(number=term.number if sign > 0 else 0 - term.number))
                sign = 1
        if len(terms) == 1:
            return terms[0]
        if not all(cmath.isfinite(term.number) for term in terms):
            raise CannotRead("syntax")
        units = [term.unit for term in terms if term.unit]
        unit = units[-1] if units else None
        if unit and len(units) < len(terms):
            # In 0,05 − j0,025 kV the last unit is everyone's; in 1 kΩ − j500 nobody can tell.
            shared = terms[-1].unit and not terms[-1].prefix_only
            if len(set(units)) > 1 or not (shared or unit == self.box or unit.scale == self.box.scale == 1):
                raise CannotRead("mixed-units")
        if len(units) > 1 and any(other.is_level for other in units):
            raise CannotRead("mixed-units")
        if unit and any(other.dimension != unit.dimension for other in units):
            raise CannotRead("mixed-units")
        total = sum(term.number * (term.unit.scale / unit.scale if term.unit and unit else 1) for term in terms)
        return Amount(total, unit, any(term.in_radians for term in terms))

    def _product(self, parts: list[Node | Token]) -> Amount:
        """One unit, wherever it stands, belongs to the whole product: 2π/55 rad/m, 5 V∠30°."""
        product, dividing, previous = Amount(1 + 0j), False, None
        for part in parts:
            if isinstance(part, Token):
                if part.kind == "SIGN":
                    product = product._replace(number=product.number * _sign(part))
                elif part.kind == "OVER":
                    dividing, previous = True, None
                continue
            # The power of ten in 3·10⁸/2·10⁸ stays under the line, like a factor written side by side.
            if previous and not (previous.kind == "NUMBER" and is_power_of_ten(part.parts[0])):
                dividing = False
            for factor in part.parts:
                if dividing and previous and factor.kind not in ("UNIT", "MARK", "PREFIX"):
                    self.met_doubtful_product |= previous.kind != "J" and factor.kind != "turn"
                    dividing = not self.literal
                product = self._times(product, factor, previous, dividing)
                previous = factor
        return product

    def _times(self, product: Amount, part: Node | Token, previous: Node | Token | None, dividing: bool) -> Amount:
        if isinstance(part, Token) and part.unit:
            if dividing and part.unit.dimension == self.box.dimension.power(-1) != self.box.dimension:
                raise CannotRead("ambiguous")  # 1/50 Ω in a box for siemens
            factor = Amount(1, part.unit, prefix_only=part.kind == "PREFIX")
        elif previous and previous.kind == "NUMBER" and (meant := self._misspelled_power(part)):
            factor = Amount(meant)
        else:
            factor = self.amount(part)
        if factor.unit and (product.unit or (dividing and isinstance(part, Node))):
            raise CannotRead("mixed-units")
        if cmath.isinf(product.number) or cmath.isinf(factor.number):
            if dividing or not product.number or not factor.number:
                raise CannotRead("syntax")
            number = INFINITY
        else:
            number = _in_range(product.number / factor.number if dividing else product.number * factor.number)
        in_radians = factor.in_radians != product.in_radians and not (dividing and factor.in_radians)
        return Amount(number, product.unit or factor.unit, in_radians, product.prefix_only or factor.prefix_only)

    def _misspelled_power(self, part: Node | Token) -> float | None:
        """10⁸, where 2·10e8 or 2E^8 may have meant that."""
        if isinstance(part, Token):
            meant = part.number / 10 if re.match(r"10[eеEЕ]", part.text) else None
        elif part.kind == "exponential" and isinstance(exponent := part.parts[-1], Token) and exponent.text.isdigit():
            meant = 10.0 ** self._operand(part.parts[2:]).number.real
        else:
            meant = None
        self.met_doubtful_product |= meant is not None
        return None if self.literal else meant

    def _operand(self, parts: list[Node | Token]) -> Amount:
        """A sign, an atom, an angle mark and a j; only the atom is required."""
        operand = Amount(1)
        for part in parts:
            if isinstance(part, Token) and part.kind == "SIGN":
                operand = Amount(_sign(part))
            else:
                operand = self._times(operand, part, None, dividing=False)
        if cmath.isinf(operand.number):
            raise CannotRead("syntax")
        if operand.unit and not operand.unit.is_angle:
            raise CannotRead("mixed-units")
        return operand._replace(number=operand.number + 0)

    def _power(self, parts: list[Node | Token]) -> Amount:
        base, exponent = self._operand(parts[:1]), self._operand(parts[2:])
        if base.unit or exponent.unit:
            raise CannotRead("mixed-units")
        if abs(exponent.number) > LARGEST_EXPONENT:
            raise CannotRead("out-of-range")
        if exponent.number.imag:
            raise CannotRead("ambiguous")  # 5^j30 has lost its e
        return Amount(
            _in_range(complex((base.number if base.number.imag else base.number.real) ** exponent.number.real))
        )

    def _turn(self, parts: list[Node | Token]) -> Amount:
        """∠30°, e^j30° and e^(…)"""
        head = parts[0]
        assert isinstance(head, Token)
        if head.kind == "EULER":
            return self._exponential(self._operand(parts[2:]))
        angle = self._operand(parts[1:])
        if angle.number.imag:
            raise CannotRead("syntax")
        self.polar = True
        return Amount(turned(head.number * self._radians(angle.number.real, angle, exponent=head.text == "e")))

    def _exponential(self, exponent: Amount) -> Amount:
        real, imaginary = exponent.number.real, exponent.number.imag
        if exponent.unit and real:
            raise CannotRead("ambiguous")  # e^63° has lost its j
        if abs(real) > LARGEST_EXPONENT:
            raise CannotRead("out-of-range")
        self.polar |= bool(imaginary)
        return Amount(math.exp(real) * turned(self._radians(imaginary, exponent, exponent=True)))

    def _call(self, parts: list[Node | Token]) -> Amount:
        assert isinstance(parts[0], Token)
        name, argument = parts[0].text.lower(), self._operand(parts[1:])
        if name in _OF_ANGLES:
            if argument.number.imag:
                raise CannotRead("syntax")
            return Amount(complex(_OF_ANGLES[name](self._radians(argument.number.real, argument, exponent=False))))
        if name not in _OF_NUMBERS:
            return self._exponential(argument)
        if argument.unit:
            raise CannotRead("mixed-units")
        return Amount(complex(_OF_NUMBERS[name](argument.number)), in_radians=name in _ARCTANGENTS)

    def _radians(self, angle: float, typed: Amount, exponent: bool) -> float:
        if typed.unit:
            return angle * self.scale(typed.unit)
        if typed.in_radians or not angle:
            return angle
        self.bare_angles = self.bare_angles or likelier_unit(angle, exponent)
        return angle * DEGREE.scale if self.bare_angles == DEGREE else angle


def _sign(token: Token) -> int:
    return -1 if token.text == "-" else 1


def is_power_of_ten(part: Node | Token) -> bool:
    return isinstance(part, Node) and part.kind == "power" and part.parts[0][:2] == ("NUMBER", "10")


def _in_range(number: complex) -> complex:
    if not abs(number) <= 10.0**LARGEST_EXPONENT:
        raise CannotRead("out-of-range")
    return number
