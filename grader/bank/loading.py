"""From a problem file to a checked Problem. After a fault it goes on with a stand-in, to find the others."""

import keyword
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import prod
from typing import Any

from grader.bank.decibels import check_power_levels, units_for_formulas
from grader.bank.equations import Equations, Solved, equation_of
from grader.bank.faults import Faults
from grader.bank.givens import cases_of, domain_of, unit_of
from grader.bank.mending import mended
from grader.bank.ordering import in_solving_order
from grader.bank.pictures import Files, Picture, files_beside, picture_of
from grader.bank.problem import Given, Mistake, Option, Problem, Step
from grader.bank.problem_schema import MistakeSchema, ProblemSchema, StepSchema
from grader.bank.prose import Prose
from grader.bank.scope import Scope
from grader.bank.step_kinds import clashes, room_of
from grader.bank.tolerances import Tolerances, tolerances_of
from grader.bank.units import stated_unit, with_earlier_units
from grader.bank.validation import placed
from grader.classroom import PART_LETTERS
from grader.errors import InputError, suggest
from grader.files.yaml_tree import Keys, YamlTree
from grader.formulas.tree import Formula, Number, names_in, substitute
from grader.messages import Message
from grader.quantities.unit import Unit

MOST_SOLUTIONS = 8
_RESERVED = {"true", "false", "none", "self", *keyword.kwlist}
_ANY_FORMULA: Formula = Number(1)
_ANY_UNIT = Unit("?", counts="label")
_NO_CASES: tuple[Option, ...] = ()


class FaultyProblemError(InputError):
    """It reads as the first of `faults`. `problem` has stand-ins where they are, and is only good for finding more."""

    def __init__(self, faults: Sequence[InputError], problem: Problem | None) -> None:
        super().__init__(*faults[0].args)
        self.faults, self.problem = faults, problem

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError, self.args


def load_problem(tree: YamlTree, issued_files: Files | None = None) -> Problem:
    """A record gives `issued_files`; otherwise the pictures are those beside the file."""
    faults = Faults()
    file = mended(tree, faults)
    problem = _Loader(tree, file, issued_files, faults).problem() if file else None
    if faults.found or problem is None:
        raise FaultyProblemError(faults.found, problem)
    return problem


def load_earlier_problem(tree: YamlTree, issued_files: Files | None = None) -> Problem:
    """A problem that was issued when h was the henry and C the second."""
    problem = load_problem(replace(tree, data=with_earlier_units(tree.data)), issued_files)
    return replace(problem, has_earlier_units=True)


class _Loader:
    def __init__(self, tree: YamlTree, file: ProblemSchema, issued_files: Files | None, faults: Faults) -> None:
        self.tree, self.file, self.faults, self.files = tree, file, faults, issued_files or files_beside(tree.file)
        self.sections = dict.fromkeys(file.given, "given") | dict.fromkeys(file.steps, "steps")
        for error in self._faults_of_keys():
            faults.add(error)
        self.units = {name: faults.tried(partial(self._unit, name), _ANY_UNIT) for name in self.sections}
        self.cases = {
            name: faults.tried(partial(cases_of, spec, self.units[name], tree, ("given", name)), _NO_CASES)
            for name, spec in file.given.items()
        }
        manual = [name for name, spec in file.steps.items() if spec.manual]
        self.scope = Scope(tree, self.sections, self.cases, manual, is_issued=issued_files is not None)
        self.formulas = {
            name: self._formula(spec.formula, (section, name, "formula"), file.steps.get(name))
            for name, section in self.sections.items()
            if (spec := file.given.get(name) or file.steps[name]).formula is not None
        }
        equations = self._equations()
        with faults.noted():
            check_power_levels(self.units, self.formulas | equations, tree)
            self.units = units_for_formulas(self.units, self.formulas | equations, tree)
        self.solved = Equations(file.steps, equations, self.formulas).solved(self.units, self.scope, faults)

    def problem(self) -> Problem:
        file, tree = self.file, self.tree
        steps = {name: self._step(name, spec) for name, spec in file.steps.items()}
        asked = tuple(step for step in steps.values() if step.ask)
        with self.faults.noted():
            self._check_counts(asked, steps.values())
        self._check_known(file.circuit.names() if file.circuit else (), ("circuit",))
        for index, plot in enumerate(file.plots):
            self._check_known(plot.names(), ("plots", index))
        return Problem(
            id=file.id,
            title=file.title,
            topic=file.topic,
            level=file.level,
            tags=file.tags,
            given={name: self._given(name) for name in file.given},
            steps=self.faults.tried(partial(in_solving_order, steps, tree), steps),
            asked=asked,
            require=tuple(self._condition(text, ("require", index)) for index, text in enumerate(file.require)),
            expect=tuple(self._condition(text, ("expect", index)) for index, text in enumerate(file.expect)),
            statement=self._prose(file.statement, ("statement",), on_sheet=True),
            circuit=file.circuit,
            plots=file.plots,
            source=tree,
            pictures=tuple(self._pictures()),
        )

    def _faults_of_keys(self) -> Iterator[InputError]:
        for name, section in self.sections.items():
            if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or name in _RESERVED:
                remedy = Message(
                    "Use Latin letters, digits and _, and set how it prints, as in lam: {symbol: '\\lambda'}."
                )
                yield self.tree.error((section, name), Message("'{name}' cannot be a name", name=name), remedy)
            if section == "steps" and name in self.file.given:
                yield self.tree.error(
                    (section, name), Message("'{name}' is both a given and a step", name=name), Message("Rename one.")
                )
        for name, spec in self.file.steps.items():
            yield from clashes(name, spec, self.tree)

    def _check_counts(self, asked: Sequence[Step], steps: Iterable[Step]) -> None:
        error = partial(self.tree.error, ("steps",))
        if not 0 < len(asked) <= len(PART_LETTERS):
            remedy = Message("Give 'ask: …' to between 1 and {most} steps.", most=len(PART_LETTERS))
            raise error(Message("{count} steps are asked", count=len(asked)), remedy)
        if not any(step.points for step in asked):
            raise error(Message("no asked step is worth any points"), Message("Give one 'points: 1'."))
        if prod(1 + len(step.alternatives) for step in steps) > MOST_SOLUTIONS:
            fault = Message(
                "the alternatives combine into more than the limit of {most} solutions", most=MOST_SOLUTIONS
            )
            raise error(
                fault, Message("Give 'alternatives' to the first step that differs, and compute the rest from it.")
            )

    def _check_known(self, names: Iterable[str], keys: Keys) -> None:
        for name in names:
            if name not in self.sections:
                fault = Message("unknown name '{name}'", name=name)
                self.faults.add(self.tree.error(keys, fault, suggest(name, self.sections)))

    def _unit(self, name: str) -> Unit:
        with placed(self.tree, self.sections[name], name, "unit"):
            step = self.file.steps.get(name)
            return stated_unit(step.unit, step.unit_label) if step else unit_of(self.file.given[name])

    def _formula(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        return self.faults.tried(partial(self.scope.formula, text, keys, step), _ANY_FORMULA)

    def _condition(self, text: str, keys: Keys, step: StepSchema | None = None) -> Formula:
        return self.faults.tried(partial(self.scope.condition, text, keys, step), _ANY_FORMULA)

    def _equations(self) -> dict[str, Formula]:
        equations = {}
        for name, spec in self.file.steps.items():
            if spec.solve:
                with self.faults.noted():
                    equations[name] = equation_of(name, spec, self.scope)
        return equations

    def _prose(self, text: str, keys: Keys, on_sheet: bool = False) -> Prose:
        prose = Prose(text.strip(), self.tree, keys)
        return self.faults.tried(partial(self._checked, prose, on_sheet), replace(prose, text="?"))

    def _checked(self, prose: Prose, on_sheet: bool) -> Prose:
        for mention in prose.mentions:
            name, near = mention.name, rf"\b{re.escape(mention.name)}\b"
            if name not in self.sections:
                fault = Message("unknown name '{name}'", name=name)
                self.faults.add(prose.error(fault, suggest(name, self.sections), near))
            if on_sheet and name in self.file.steps and mention.printed and mention.reveals_value:
                fault = Message("the value of the step '{name}' would be on the worksheet", name=name)
                remedy = Message("Print only its symbol, or make it a given with a 'formula'.")
                self.faults.add(prose.error(fault, remedy, near))
        return prose

    def _pictures(self) -> Iterator[Picture]:
        for index, spec in enumerate(self.file.images):
            with self.faults.noted(), placed(self.tree, "images", index):
                picture = picture_of(spec, self.files, self.tree.file)
                for prose in picture.texts.values():
                    self._checked(prose, on_sheet=spec.on == "sheet")
                yield picture

    def _given(self, name: str) -> Given:
        spec, keys, formula = self.file.given[name], ("given", name), self.formulas.get(name)
        above = list(self.file.given)[: list(self.file.given).index(name)]
        if formula and (later := [other for other in names_in(formula) if other not in above]):
            fault, remedy = Message("uses '{name}'", name=later[0]), Message("A given may use only givens above it.")
            self.faults.add(self.tree.error((*keys, "formula"), fault, remedy))
            formula = _ANY_FORMULA
        for case in self.cases[name]:
            with self.faults.noted():
                if any(self.cases.get(mention.name) for mention in self._checked(case.text, on_sheet=True).mentions):
                    raise case.text.error(
                        Message("the text of a case names a given that has cases"), Message("Use {% if %} instead.")
                    )
        is_sound = self.units[name] is not _ANY_UNIT
        return Given(
            name=name,
            symbol=spec.symbol,
            unit=self.units[name],
            polar=spec.form == "polar" if spec.form else spec.abs is not None,
            options=self.cases[name],
            domain=self.faults.tried(partial(domain_of, spec, self.units[name], self.tree, keys), None)
            if is_sound
            else None,
            formula=formula,
            digits=spec.digits,
        )

    def _step(self, name: str, spec: StepSchema) -> Step:
        keys: Keys = ("steps", name)
        tolerances = Tolerances(None, 0)
        if self.units[name] is not _ANY_UNIT:
            tolerances = self.faults.tried(partial(tolerances_of, spec, name, self.units[name], self.tree), tolerances)
        solved = self.solved.get(name) or Solved(self.formulas.get(name, Number(0)))
        others = (
            self._formula(text, (*keys, "alternatives", index), spec) for index, text in enumerate(spec.alternatives)
        )
        values = self.scope.option_values(spec)
        return Step(
            name=name,
            symbol=spec.symbol,
            unit=self.units[name],
            polar=spec.form == "polar",
            options=tuple(
                Option(key=key, text=self._prose(text, (*keys, "options", key), True), value=complex(values[key]))
                for key, text in spec.options.items()
            ),
            formula=solved.formula,
            also=tuple(self._formula(text, (*keys, "also", index), spec) for index, text in enumerate(spec.also)),
            ask=self._prose(spec.ask, (*keys, "ask"), on_sheet=True) if spec.ask else None,
            say=self._prose(spec.say, (*keys, "say")) if spec.say else None,
            points=spec.points,
            relative_tolerance=tolerances.relative,
            absolute_tolerance=tolerances.absolute,
            mistakes=tuple(self._mistake(one, (*keys, "mistakes", code), spec) for code, one in spec.mistakes.items()),
            alternatives=tuple(substitute(other, {name: solved.formula}) for other in others),
            system=solved.system,
            substitutions=solved.substitutions,
            takes_several=self.scope.takes_several(spec),
            is_manual=spec.manual,
            room=self.faults.tried(partial(room_of, name, spec, self.tree), 0.0),
        )

    def _mistake(self, spec: MistakeSchema, keys: Keys, step: StepSchema) -> Mistake:
        return Mistake(
            code=str(keys[-1]),
            formula=self._formula(spec.formula, (*keys, "formula"), step),
            say=self._prose(spec.say, (*keys, "say")),
            credit=spec.credit,
            when=self._condition(spec.when, (*keys, "when"), step) if spec.when else None,
        )
