"""Steps that are given by an equation: one with a range to search, or linear ones that form a system."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from grader.bank.faults import Faults
from grader.bank.problem import System
from grader.bank.problem_schema import StepSchema
from grader.bank.scope import Scope
from grader.bank.validation import placed
from grader.bank.values import value_of
from grader.errors import InputError
from grader.formulas.linear import NotLinearError, cramer, linear_form
from grader.formulas.parse import within_limits
from grader.formulas.tree import Apply, Bound, Formula, Number, names_in, substitute
from grader.messages import Message
from grader.quantities.unit import Unit

MOST_UNKNOWNS = 4
_LONE_EQUALS = re.compile(r"(?<![=<>!])=(?!=)")


class Solved(NamedTuple):
    formula: Formula
    system: System | None = None
    substitutions: tuple[Formula, ...] = ()


def equation_of(name: str, spec: StepSchema, scope: Scope) -> Formula:
    keys = ("steps", name, "solve")
    equation = scope.formula(_LONE_EQUALS.sub("==", spec.solve or ""), keys)
    if not (isinstance(equation, Apply) and equation.operator == "=="):
        remedy = Message("Write its two sides with == between them, as in {name}**3 + {name} == 30.", name=name)
        raise scope.tree.error(keys, Message("'{text}' is not an equation", text=spec.solve), remedy)
    return equation


class Equations:
    def __init__(
        self, specs: Mapping[str, StepSchema], equations: Mapping[str, Formula], formulas: Mapping[str, Formula]
    ) -> None:
        """`formulas` are those of the other steps."""
        self.specs, self.written, self.formulas = specs, equations, formulas

    def solved(self, units: Mapping[str, Unit], scope: Scope, faults: Faults) -> dict[str, Solved]:
        found = {}
        for name in self.written:
            with faults.noted(), placed(scope.tree, "steps", name, "solve"):
                found[name] = self._root(name, units[name], scope) if self.specs[name].between else self._linear(name)
        return found

    def _root(self, name: str, unit: Unit, scope: Scope) -> Solved:
        equation = self._written_out(self.written[name], {name})
        if name not in names_in(equation):
            raise _lacks(name)
        keys, ends = ("steps", name, "between"), list[Formula]()
        for text in self.specs[name].between or ():
            with placed(scope.tree, *keys):
                is_formula = any(word in scope.names or word == "pi" for word in _names_among(text))
                ends.append(scope.formula(text, keys) if is_formula else Number(value_of(text, unit)))
        match ends:
            case [Number(low), Number(high)] if not -1e300 < low.real < high.real < 1e300 or low.imag or high.imag:
                remedy = Message("Give two finite real numbers, the smaller first.")
                raise scope.tree.error(keys, Message("is not a range"), remedy)
        return Solved(Apply("root", (substitute(equation, {name: Bound(name)}), Bound(name), *ends)))

    def _linear(self, name: str) -> Solved:
        linear = [other for other in self.written if not self.specs[other].between]
        unknowns = [one for one in linear if one == name or (one in self._behind(name) and name in self._behind(one))]
        if len(unknowns) > MOST_UNKNOWNS:
            fault = Message("the system has more than the limit of {most} unknowns", most=MOST_UNKNOWNS)
            raise InputError(fault, remedy=Message("Eliminate some of them."))
        equations = tuple(self._written_out(self.written[one], set(unknowns)) for one in unknowns)
        try:
            own = linear_form(equations[unknowns.index(name)], unknowns)
        except NotLinearError:
            remedy = Message("Add 'between: [from, to]' with a range that holds its one real root.")
            fault = Message("the equation is not linear in {names}", names=", ".join(unknowns))
            raise InputError(fault, remedy=remedy) from None
        if name not in own.coefficients:
            raise _lacks(name)
        try:
            forms = [linear_form(equation, unknowns) for equation in equations]
        except NotLinearError:  # it is reported at its own step
            return Solved(Number(1))
        known = set(unknowns[: unknowns.index(name) + 1])
        usable = [form for form in forms if name in form.coefficients and known >= form.coefficients.keys()]
        substitutions = tuple(form.solved_for(name) for form in usable) if len(unknowns) > 1 else ()
        return Solved(cramer(forms, unknowns, name), System(tuple(unknowns), equations), substitutions)

    def _behind(self, name: str) -> set[str]:
        """Every name that the step's formula or equation leads to."""
        found: set[str] = set()
        pending = [name]
        while pending:
            last = pending.pop()
            new = set(names_in(self.written.get(last) or self.formulas.get(last, Number(0)))) - found
            found |= new
            pending += new
        return found

    def _written_out(self, formula: Formula, unknowns: set[str], path: tuple[str, ...] = ()) -> Formula:
        """With the formulas of the steps that lie between it and the unknowns in place of their names."""
        between = {
            name: self._written_out(self.formulas[name], unknowns, (*path, name))
            for name in names_in(formula)
            if name in self.formulas and name not in path and unknowns & self._behind(name)
        }
        return within_limits(substitute(formula, between))


def _names_among(text: str) -> list[str]:
    """A word straight after a number is its unit, as in 20 m, even if a given has that name."""
    return re.findall(r"[A-Za-z]\w*", re.sub(r"^[-+\d.,\s]+(?:[eE][-+]?\d+)?[^\s*/+(-]*$", "", text))


def _lacks(name: str) -> InputError:
    remedy = Message("Each step with 'solve' is the unknown of its own equation.")
    return InputError(Message("the equation does not hold '{name}'", name=name), remedy=remedy)
