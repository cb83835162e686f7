"""From a problem file to a checked Problem."""

import keyword
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache

from grader.bank.decibels import check_power_levels, units_for_formulas
from grader.bank.givens import cases_of, domain_of, unit_of
from grader.bank.ordering import in_solving_order
from grader.bank.problem import Given, Mistake, Option, Problem, Step
from grader.bank.problem_schema import ProblemSchema, StepSchema
from grader.bank.prose import Prose
from grader.bank.tolerances import tolerances_of
from grader.bank.units import stated_unit, with_earlier_units
from grader.bank.validation import placed, validated
from grader.classroom import PART_LETTERS
from grader.errors import InputError, suggest
from grader.files.yaml_tree import Keys, YamlTree
from grader.formulas.parse import Definition, parse_formula, scope_of
from grader.formulas.tree import CONDITIONS, Apply, Formula, Name, Number, names_in, substitute
from grader.messages import Message
from grader.physics.lines import LINE_FUNCTIONS

_RESERVED = {"true", "false", "none", "self", *keyword.kwlist}
_KEY = "'"  # marks the key of a named case until the cases have their values


def load_problem(tree: YamlTree) -> Problem:
    return _Loader(tree).problem()


def load_earlier_problem(tree: YamlTree) -> Problem:
    """A problem that was issued when h was the henry and C the second."""
    return replace(load_problem(replace(tree, data=with_earlier_units(tree.data))), has_earlier_units=True)


@cache
def _definitions() -> dict[str, Definition]:
    return {name: function.definition for name, function in LINE_FUNCTIONS.items()}


class _Loader:
    def __init__(self, tree: YamlTree) -> None:
        self.tree = tree
        self.file = validated(ProblemSchema, tree)
        self.sections = dict.fromkeys(self.file.given, "given") | dict.fromkeys(self.file.steps, "steps")
        self._check_names()
        units = {}
        for name, section in self.sections.items():
            with placed(tree, section, name, "unit"):
                step = self.file.steps.get(name)
                units[name] = stated_unit(step.unit, step.unit_label) if step else unit_of(self.file.given[name])
        self.cases = {
            name: cases_of(spec, units[name], tree, ("given", name)) for name, spec in self.file.given.items()
        }
        self.formulas = {
            name: self._formula(spec.formula, (section, name, "formula"), self.file.steps.get(name))
            for name, section in self.sections.items()
            if (spec := self.file.given.get(name) or self.file.steps[name]).formula is not None
        }
        check_power_levels(units, self.formulas, tree)
        self.units = units_for_formulas(units, self.formulas, tree)

    def problem(self) -> Problem:
        file, tree = self.file, self.tree
        steps = {name: self._step(name, spec) for name, spec in file.steps.items()}
        asked = tuple(step for step in steps.values() if step.ask)
        if not 0 < len(asked) <= len(PART_LETTERS):
            remedy = Message("Give 'ask: …' to between 1 and {most} steps.", most=len(PART_LETTERS))
            raise tree.error(("steps",), Message("{count} steps are asked", count=len(asked)), remedy)
        if not any(step.points for step in asked):
            raise tree.error(("steps",), Message("no asked step is worth any points"), Message("Give one 'points: 1'."))
        if file.circuit:
            self._check_known(file.circuit.names(), ("circuit",))
        for index, plot in enumerate(file.plots):
            self._check_known(plot.names(), ("plots", index))
        return Problem(
            id=file.id,
            title=file.title,
            topic=file.topic,
            level=file.level,
            tags=file.tags,
            given={name: self._given(name) for name in file.given},
            steps=in_solving_order(steps, tree),
            asked=asked,
            require=tuple(self._condition(text, ("require", index)) for index, text in enumerate(file.require)),
            expect=tuple(self._condition(text, ("expect", index)) for index, text in enumerate(file.expect)),
            statement=self._prose(file.statement, ("statement",), on_sheet=True),
            circuit=file.circuit,
            plots=file.plots,
            source=tree,
        )

    def _check_names(self) -> None:
        for name, section in self.sections.items():
            if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or name in _RESERVED:
                remedy = Message(
                    "Use Latin letters, digits and _, and set how it prints, as in lam: {symbol: '\\lambda'}."
                )
                raise self.tree.error((section, name), Message("'{name}' cannot be a name", name=name), remedy)
            if section == "steps" and name in self.file.given:
                raise self.tree.error(
                    (section, name), Message("'{name}' is both a given and a step", name=name), Message("Rename one.")
                )

    def _check_known(self, names: Iterable[str], keys: Keys) -> None:
        for name in names:
            if name not in self.sections:
                raise self.tree.error(keys, Message("unknown name '{name}'", name=name), suggest(name, self.sections))

    def _formula(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        options: dict[str, Formula] = {key: Number(index) for index, key in enumerate(step.options if step else ())}
        if text in options:
            return options[text]
        cases = {case.key: Name(_KEY + case.key) for cases in self.cases.values() for case in cases}
        with placed(self.tree, *keys):
            formula = parse_formula(text, cases | scope_of(*self.sections) | options, _definitions())
            return self._with_case_values(formula, options, text) if cases else formula

    def _with_case_values(self, formula: Formula, options: Mapping[str, Formula], text: str) -> Formula:
        """In `end == open`, the key means the value that it has in the given beside it."""
        if not isinstance(formula, Apply):
            if isinstance(formula, Name) and formula.name.startswith(_KEY):
                raise InputError(
                    Message("'{key}' is a case of a given", key=formula.name[1:]),
                    remedy=Message("Compare: name == key."),
                )
            return formula
        if formula.operator in ("==", "!="):
            left, right = formula.operands
            if isinstance(left, Name) and (cases := self.cases.get(left.name)):
                values: dict[str, Formula] = {_KEY + case.key: Number(case.value) for case in cases}
                if shared := [case.key for case in cases if case.key in options and case.key in text]:
                    raise InputError(
                        Message("'{key}' is both a case and an option", key=shared[0]),
                        remedy=Message("Rename one of the keys."),
                    )
                formula = Apply(formula.operator, (left, substitute(right, values)))
        return Apply(formula.operator, tuple(self._with_case_values(part, options, text) for part in formula.operands))

    def _condition(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        formula = self._formula(text, keys, step)
        if not (isinstance(formula, Apply) and formula.operator in (*CONDITIONS, "if")):
            remedy = Message(
                "Write a comparison such as R_T > Z_C. Inside [ ], put one that has a comma in single quotes."
            )
            raise self.tree.error(keys, Message("'{text}' is not a condition", text=text), remedy)
        return formula

    def _prose(self, text: str, keys: Keys, on_sheet: bool = False) -> Prose:
        return self._checked(Prose(text.strip(), self.tree, keys), on_sheet)

    def _checked(self, prose: Prose, on_sheet: bool) -> Prose:
        for mention in prose.mentions:
            name, near = mention.name, rf"\b{re.escape(mention.name)}\b"
            if name not in self.sections:
                raise prose.error(Message("unknown name '{name}'", name=name), suggest(name, self.sections), near)
            if on_sheet and name in self.file.steps and mention.printed and mention.reveals_value:
                remedy = Message("Print only its symbol, or make it a given with a 'formula'.")
                raise prose.error(
                    Message("the value of the step '{name}' would be on the worksheet", name=name), remedy, near
                )
        return prose

    def _given(self, name: str) -> Given:
        spec, keys, formula = self.file.given[name], ("given", name), self.formulas.get(name)
        above = list(self.file.given)[: list(self.file.given).index(name)]
        if formula and (later := [other for other in names_in(formula) if other not in above]):
            raise self.tree.error(
                (*keys, "formula"),
                Message("uses '{name}'", name=later[0]),
                Message("A given may use only givens above it."),
            )
        for case in self.cases[name]:
            if any(self.cases.get(mention.name) for mention in self._checked(case.text, on_sheet=True).mentions):
                raise case.text.error(
                    Message("the text of a case names a given that has cases"), Message("Use {% if %} instead.")
                )
        return Given(
            name=name,
            symbol=spec.symbol,
            unit=self.units[name],
            polar=spec.form == "polar" if spec.form else spec.abs is not None,
            options=self.cases[name],
            domain=domain_of(spec, self.units[name], self.tree, keys),
            formula=formula,
            digits=spec.digits,
        )

    def _step(self, name: str, spec: StepSchema) -> Step:
        keys: Keys = ("steps", name)
        if len(spec.options) == 1:
            raise self.tree.error((*keys, "options"), Message("has one option"), Message("Give at least two."))
        relative, absolute = tolerances_of(spec, name, self.units[name], self.tree)
        return Step(
            name=name,
            symbol=spec.symbol,
            unit=self.units[name],
            polar=spec.form == "polar",
            options=tuple(
                Option(key=key, text=self._prose(text, (*keys, "options", key), on_sheet=True), value=complex(index))
                for index, (key, text) in enumerate(spec.options.items())
            ),
            formula=self.formulas[name],
            also=tuple(self._formula(text, (*keys, "also", index), spec) for index, text in enumerate(spec.also)),
            ask=self._prose(spec.ask, (*keys, "ask"), on_sheet=True) if spec.ask else None,
            say=self._prose(spec.say, (*keys, "say")) if spec.say else None,
            points=spec.points,
            relative_tolerance=relative,
            absolute_tolerance=absolute,
            mistakes=tuple(
                Mistake(
                    code=code,
                    formula=self._formula(mistake.formula, (*keys, "mistakes", code, "formula"), spec),
                    say=self._prose(mistake.say, (*keys, "mistakes", code, "say")),
                    credit=mistake.credit,
                    when=self._condition(mistake.when, (*keys, "mistakes", code, "when"), spec)
                    if mistake.when
                    else None,
                )
                for code, mistake in spec.mistakes.items()
            ),
        )
