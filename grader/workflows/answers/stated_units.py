"""Bare numbers under a header that states another unit than the box on the student's sheet."""

import cmath
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.bank.problem import Step
from grader.classroom import ROW, Submission, Typed
from grader.formulas.arithmetic import as_values
from grader.quantities.unit import Unit
from grader.quantities.unit_names import power_level, unit_meanings
from grader.quantities.unit_table import KELVIN, exact_meanings, meanings, typed_meanings
from grader.reading.answer import Reading
from grader.reading.typed import read_typed
from grader.record.rows import row_named
from grader.tables.unit_likeness import is_multiplier, names_a_unit, units_among_words
from grader.variants.sheet import Sheet
from grader.variants.tolerance import matches
from grader.workflows.run import Run

_DOUBT = "header-unit"
_NEAR_KEY = 0.05  # wider than an assignment's tolerance, since a held answer costs only a look
_KINDS = {"degree": "radian", "decibel": "neper", "percent": "", "power-level": ""}


class _Box(NamedTuple):
    step: Step
    key: complex


def in_stated_units(run: Run, submission: Submission, spellings: Mapping[str, Sequence[str]]) -> Submission:
    """`spellings` has, by label, what may be a unit in the answer's header."""
    sheets, answers = possible_sheets(run, submission), dict(submission.answers)
    for label, stated in spellings.items():
        typed = answers[label]
        outcomes = {_restated(typed, stated, box) for box in _boxes(sheets, label)}
        if len({one.text for one in outcomes}) > 1:
            answers[label] = _held(typed)
        else:
            answers[label] = max(outcomes, key=lambda one: one.doubt, default=typed)
    return replace(submission, answers=answers)


def possible_sheets(run: Run, submission: Submission) -> list[Sheet]:
    """Several while the student's row, or the student, is not known."""
    if run.rows:
        letter = row_named(submission.answers.get(ROW, Typed("")).text, run.rows)
        own = [sheet for sheet in run.printed_sheets if letter and sheet.person.code == run.rows[letter]]
        return own or run.printed_sheets
    if own := [sheet for sheet in run.sheets if sheet.person.id == submission.student]:
        return own
    return list({tuple(task.problem for task in sheet.tasks): sheet for sheet in run.sheets}.values())


def _boxes(sheets: Sequence[Sheet], label: str) -> list[_Box]:
    return [
        _Box(task.problem.steps[name], task.variant.values[name])
        for sheet in sheets
        for task in sheet.tasks
        for name, own in task.labels.items()
        if own == label
    ]


def _restated(typed: Typed, spellings: Sequence[str], box: _Box) -> Typed:
    own = box.step.unit
    fitting = {unit.text: unit for spelling in spellings for unit in _fitting_units(spelling, own)}
    is_scaled = any(map(is_multiplier, spellings))
    is_other = fitting.keys() != {own.text} if fitting else any(_hints_at_another(one, own) for one in spellings)
    if not box.step.is_numeric or not (is_other or is_scaled):
        return typed
    bare = read_typed(typed.text, own)
    if not isinstance(bare, Reading) or bare.unit:
        return typed
    if len(fitting) != 1 or is_scaled:
        return _held(typed)
    return _with_unit(typed, bare, next(iter(fitting.values())), box)


def _with_unit(typed: Typed, bare: Reading, unit: Unit, box: _Box) -> Typed:
    """The unit is written after the number, provided that the reader then gives the value that the header means."""
    meant = read_typed(typed.text, unit)
    if not isinstance(meant, Reading):
        return _held(typed)
    # K and °C have one scale but two zeros.
    if unit.dimension != KELVIN.dimension and any(cmath.isclose(meant.values[0], value) for value in bare.values):
        return typed
    for text in (f"{typed.text} {unit.text}", f"({typed.text}) {unit.text}"):
        reading = read_typed(text, box.step.unit)
        if isinstance(reading, Reading) and reading.unit and cmath.isclose(reading.values[0], meant.values[0]):
            follows_sheet = matches(box.step, as_values(bare.values), as_values(box.key), _NEAR_KEY).any()
            return _held(typed._replace(text=text)) if follows_sheet else typed._replace(text=text)
    return _held(typed)


def _held(typed: Typed) -> Typed:
    return Typed(typed.text, typed.doubt or _DOUBT)


def _fitting_units(spelling: str, box: Unit) -> list[Unit]:
    """What `spelling` means, if that converts to the box's unit. Mrad is as it is spelled; Mw has two meanings."""
    if spelling == box.text:
        return [box]
    if level := power_level(spelling):
        return _first_fitting([level], box)
    exact, in_files, typed = (
        _first_fitting(unit_meanings(spelling, lookup), box) for lookup in (exact_meanings, meanings, typed_meanings)
    )
    return exact or in_files + typed


def _first_fitting(units: Sequence[Unit], box: Unit) -> list[Unit]:
    kind = _KINDS.get(box.counts, box.counts)
    return [one for one in units if one.dimension == box.dimension and _KINDS.get(one.counts, one.counts) == kind][:1]


def _hints_at_another(spelling: str, box: Unit) -> bool:
    """A unit among the words of a description may be about something else, so nothing is converted by it."""
    among = units_among_words(spelling)
    return names_a_unit(spelling) or any(unit.dimension == box.dimension and unit.text != box.text for unit in among)
