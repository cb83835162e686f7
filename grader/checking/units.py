"""Whether the units that a problem states agree with its formulas."""

from collections.abc import Iterator

from grader.bank.problem import Given, Problem, Step
from grader.checking.findings import Finding
from grader.errors import InputError
from grader.files.yaml_tree import Keys
from grader.formulas.dimensions import dimension_of, dimension_text
from grader.formulas.tree import Formula, Number, names_in, walk
from grader.messages import Message
from grader.quantities.unit import Dimension, Unit
from grader.quantities.unit_names import parse_unit, unit_meanings
from grader.quantities.unit_table import exact_meanings

_PLAIN_FACTORS = (1e-3, 25)  # a number outside these, such as 60 or 3e8, may stand for a constant with a unit
_REMEDY = Message("Correct the formula, or the 'unit' of the step or of what it uses. Formulas are in SI units.")


def unit_findings(problem: Problem) -> Iterator[Finding]:
    yield from misread_units(problem)
    known: dict[str, Dimension | None] = {}
    quantities: list[Given | Step] = [*problem.given.values(), *problem.steps.values()]
    labelled = {quantity.name for quantity in quantities if quantity.unit.counts == "label"}  # of unknown dimension
    for quantity in quantities:
        keys: Keys = ("given" if isinstance(quantity, Given) else "steps", quantity.name)
        stated = quantity.unit.dimension._replace(kelvin=0)  # a temperature is a plain number in formulas
        known[quantity.name] = None if quantity.options and not quantity.unit.text else stated
        routes = quantity.routes if isinstance(quantity, Step) else [quantity.formula] if quantity.formula else []
        for index, route in enumerate(routes):
            place = (*keys, "also", index - 1) if index else (*keys, "formula")
            if labelled & {quantity.name, *names_in(route)}:
                labelled |= set() if quantity.unit.text else {quantity.name}
                continue
            try:
                found = dimension_of(route, known)
            except InputError as error:
                yield formula_finding(problem, place, route, Message("the formula {fault}", fault=error.fault))
                continue
            if found in (None, stated) or quantity.options:
                continue
            gives = dimension_text(found or stated)
            if isinstance(quantity, Step) and not quantity.ask and not quantity.unit.text:
                known[quantity.name] = found
                fault = Message("the formula gives {found}, but the solution will print no unit", found=gives)
                yield Finding("units", problem.source.error(place, fault, Message("Add 'unit'.")), is_fault=False)
            elif quantity.unit.text:
                yield formula_finding(
                    problem,
                    place,
                    route,
                    Message("the formula gives {found}, but the unit is {unit}", found=gives, unit=quantity.unit.text),
                )
            else:
                yield formula_finding(
                    problem, place, route, Message("the formula gives {found}, but the unit is missing", found=gives)
                )
    for index, condition in enumerate(problem.require):
        try:
            if labelled.isdisjoint(names_in(condition)):
                dimension_of(condition, known)
        except InputError as error:
            yield formula_finding(
                problem, ("require", index), condition, Message("the condition {fault}", fault=error.fault)
            )


def misread_units(problem: Problem) -> Iterator[Finding]:
    """Warnings of the units that are loaded as another than the one written."""
    for section, quantities in (("given", problem.given), ("steps", problem.steps)):
        for name, quantity in quantities.items():
            yield from _misread(problem, (section, name), quantity.unit)


def _misread(problem: Problem, keys: Keys, unit: Unit) -> Iterator[Finding]:
    """Case and look-alike letters are forgiven in the commonest units, so Pa would pass for pA, and Hs for ns."""
    entry = problem.source.data[keys[0]][keys[1]]
    stated = entry.get("unit") or entry.get("value") if isinstance(entry, dict) else entry
    written = stated.rpartition(" ")[2] if isinstance(stated, str) else ""
    is_forgiven = written.isascii() and parse_unit(written) == unit and not unit_meanings(written, exact_meanings)
    if written != unit.text and (written.lower() == unit.text.lower() or is_forgiven):
        fault = Message("the unit '{written}' is read as {unit}", written=written, unit=unit.text)
        remedy = Message(
            "If that is meant, write {unit}. If not, name the unit in 'unit' or 'unit_label'.", unit=unit.text
        )
        yield Finding("units", problem.source.error((*keys, "unit"), fault, remedy), is_fault=False)


def formula_finding(problem: Problem, keys: Keys, formula: Formula, fault: Message) -> Finding:
    sizes = [abs(node.value) for node in walk(formula) if isinstance(node, Number) and node.value]
    hides_a_unit = any(not _PLAIN_FACTORS[0] <= size <= _PLAIN_FACTORS[1] and not _is_prefix(size) for size in sizes)
    remedy = (
        Message("That is right only if a number in it has a unit, as the 60 Ω in 60*ln(D/d).")
        if hides_a_unit
        else _REMEDY
    )
    return Finding("units", problem.source.error(keys, fault, remedy), is_fault=not hides_a_unit)


def _is_prefix(size: float) -> bool:
    return f"{size:e}".startswith("1.000000")
