"""From the YAML of a given to the values that it may take."""

import cmath
import re
from decimal import Decimal

from grader.bank.domains import Domain, Grid, Levels, Listed, Pair
from grader.bank.problem import Option
from grader.bank.problem_schema import GivenSchema, RangeSchema
from grader.bank.prose import Prose
from grader.bank.units import stated_unit, unit_named
from grader.bank.validation import placed
from grader.bank.values import read_in, value_of
from grader.errors import InputError
from grader.files.yaml_tree import Keys, YamlTree
from grader.messages import Message
from grader.quantities.unit import NO_UNIT, POWER, Unit
from grader.quantities.unit_names import WAVELENGTH
from grader.reading.answer import Reading

MOST_VALUES_IN_RANGE = 1_000_000
_KINDS = Message("Give one of: value; choice; from and to; re and im; abs and arg; formula.")


def unit_of(given: GivenSchema) -> Unit:
    if given.unit is None and given.unit_label is None and given.value is not None:  # as in `f: 50 Hz`
        # The reader knows dBm only where a power is expected, and λ only where wavelengths are.
        readings = (read_in(given.value, box) for box in (NO_UNIT, Unit(dimension=POWER), WAVELENGTH))
        return next((reading.unit for reading in readings if isinstance(reading, Reading)), None) or NO_UNIT
    return stated_unit(given.unit or "", given.unit_label)


def cases_of(given: GivenSchema, unit: Unit, tree: YamlTree, keys: Keys) -> tuple[Option, ...]:
    if not isinstance(given.choice, dict):
        return ()
    cases: list[Option] = []
    for index, (key, case) in enumerate(given.choice.items()):
        with placed(tree, *keys, "choice", key):
            value = complex(index) if case.value is None else value_of(case.value, unit)
            if any(other.value == value for other in cases):
                raise InputError(
                    Message("two cases have the same value"),
                    remedy=Message("Give each its own, or leave all values out."),
                )
        cases.append(Option(key=key, text=Prose(case.text, tree, (*keys, "choice", key)), value=value))
    return tuple(cases)


def domain_of(given: GivenSchema, unit: Unit, tree: YamlTree, keys: Keys) -> Domain | None:
    """None for a given that a formula computes."""
    rectangular, polar = given.re or given.im, given.abs or given.arg
    if sum(map(bool, (rectangular, polar, given.formula, _kinds_in(given)))) != 1 or _kinds_in(given) > 1:
        raise tree.error(keys, Message("must say in exactly one way what values it takes"), _KINDS)
    if given.formula:
        return None
    if cases := cases_of(given, unit, tree, keys):
        return Listed(tuple(case.value for case in cases))
    if unit.is_level and (polar or rectangular):
        fault = Message("a level in {unit} cannot be complex", unit=unit.text)
        raise tree.error(keys, fault, Message("Write {example}.", example="{from: 10, to: 90, step: 5}"))
    if polar:
        if given.abs is None or given.arg is None:
            raise tree.error(keys, Message("needs both 'abs' and 'arg'"), _KINDS)
        modulus = _range(given.abs, unit, tree, (*keys, "abs"))
        return Pair(modulus, _range(given.arg, unit_named("°"), tree, (*keys, "arg")), polar=True)
    if rectangular:
        real = _range(given.re, unit, tree, (*keys, "re")) if given.re else Listed((0,))
        return Pair(real, _range(given.im, unit, tree, (*keys, "im")) if given.im else Listed((0,)), polar=False)
    values = _range(given, unit, tree, keys)
    return Levels(values, unit) if unit.is_level and isinstance(values, Grid) else values


def _kinds_in(spec: RangeSchema) -> int:
    return sum(part is not None for part in (spec.value, spec.choice, spec.from_ or spec.to or spec.step))


def _range(spec: RangeSchema, unit: Unit, tree: YamlTree, keys: Keys) -> Listed | Grid:
    with placed(tree, *keys):
        if _kinds_in(spec) != 1:
            raise InputError(Message("must say in exactly one way what values it takes"), remedy=_KINDS)
        if spec.choice or spec.value is not None:
            return Listed(tuple(dict.fromkeys(value_of(text, unit) for text in spec.choice or [spec.value or ""])))
        if spec.from_ is None or spec.to is None:
            raise InputError(
                Message("a range needs both 'from' and 'to'"),
                remedy=Message("Write {example}.", example="{from: 10, to: 90, step: 5}"),
            )
        numbers = (_decimal(text, unit) for text in (spec.from_, spec.to, spec.step) if text)
        return _grid(*numbers, scale=1 if unit.is_level else unit.scale)


def _decimal(text: str, unit: Unit) -> Decimal:
    value = value_of(text, unit)
    if value.imag or not cmath.isfinite(unit.from_si(value)):
        raise InputError(
            Message("'{text}' cannot bound a range", text=text),
            remedy=Message("For a complex given, use 're' and 'im'."),
        )
    if re.fullmatch(r"-?\d{1,9}[.,]\d{1,9}", text):  # 1.0 keeps its last digit, which sets the default step
        return Decimal(text.replace(",", "."))
    return Decimal(f"{unit.from_si(value).real:.12g}")


def _grid(first: Decimal, last: Decimal, step: Decimal | None = None, *, scale: float) -> Grid:
    exponent = min(int(number.as_tuple().exponent) for number in (first, last, step or last))
    step = Decimal(1).scaleb(exponent) if step is None else step
    if step <= 0 or last < first:
        raise InputError(
            Message("the range is empty"), remedy=Message("Make 'to' at least 'from', and 'step' more than zero.")
        )
    if (last - first) / step >= MOST_VALUES_IN_RANGE or max(abs(first), abs(last), step).scaleb(-exponent) > 10**12:
        fault = Message("the range passes the limit of {most} values or 12 digits", most=MOST_VALUES_IN_RANGE)
        raise InputError(fault, remedy=Message("Use a larger 'step', or a unit with a prefix."))
    size = int((last - first) / step) + 1
    return Grid(int(first.scaleb(-exponent)), int(step.scaleb(-exponent)), size, 10.0**exponent * scale)
