"""Bare numbers under a header that states another unit than the box on the student's sheet."""

import cmath
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.bank.problem import Step
from grader.classroom import ROW, Submission, Typed
from grader.formulas.arithmetic import as_values
from grader.quantities.unit import Unit
from grader.quantities.unit_names import WAVELENGTH, parse_unit, power_level, unit_meanings
from grader.quantities.unit_table import KELVIN, typed_meanings
from grader.reading.answer import Reading
from grader.reading.typed import read_typed
from grader.record.rows import row_named
from grader.tables.components import component_named
from grader.variants.sheet import Sheet
from grader.variants.tolerance import matches
from grader.workflows.run import Run

_DOUBT = "header-unit"
_NEAR_KEY = 0.05  # wider than an assignment's tolerance, since a held answer costs only a look
_MULTIPLIER = re.compile(r"[×x*·. ]*(?:10(?:\^|[⁻⁰¹²³⁴-⁹])|1[eE][-+]?\d)|[×x*] ?10")
_IN_BRACKETS = re.compile(r"\[[^\W\d][^\s\[\]]{0,11}\]")
_FOREIGN = re.compile(
    r"(?i:in|inch|inches|ft|foot|feet|yd|yards?|mi|mils?|miles?|инч\w*|цол\w*|фут\w*|ярд\w*|мил[ия])\.?"
)
_KINDS = {"degree": "radian", "decibel": "neper", "percent": "", "power-level": ""}


class _Box(NamedTuple):
    step: Step
    key: complex


def in_stated_units(run: Run, submission: Submission, spellings: Mapping[str, Sequence[str]]) -> Submission:
    """`spellings` has, by label, what may be a unit in the answer's header."""
    sheets, answers = _possible_sheets(run, submission), dict(submission.answers)
    for label, stated in spellings.items():
        typed = answers[label]
        outcomes = {_restated(typed, stated, box) for box in _boxes(sheets, label)}
        if len({one.text for one in outcomes}) > 1:
            answers[label] = _held(typed)
        else:
            answers[label] = max(outcomes, key=lambda one: one.doubt, default=typed)
    return replace(submission, answers=answers)


def _possible_sheets(run: Run, submission: Submission) -> list[Sheet]:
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
    fitting = {unit.text: unit for spelling in spellings if (unit := _fitting_unit(spelling, own))}
    is_scaled = any(map(_MULTIPLIER.match, spellings))
    is_other = fitting.keys() != {own.text} if fitting else any(map(_is_plainly_a_unit, spellings))
    if box.step.options or not (is_other or is_scaled):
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


def _fitting_unit(spelling: str, box: Unit) -> Unit | None:
    """What `spelling` means, if that converts to the box's unit."""
    if spelling == box.text:
        return box
    units = [level] if (level := power_level(spelling)) else unit_meanings(spelling, typed_meanings)
    kind = _KINDS.get(box.counts, box.counts)
    return next(
        (one for one in units if one.dimension == box.dimension and _KINDS.get(one.counts, one.counts) == kind), None
    )


def _is_plainly_a_unit(spelling: str) -> bool:
    """Symbols such as f and Um spell a unit only if their case is forgiven."""
    if spelling == WAVELENGTH.text or power_level(spelling) or _FOREIGN.fullmatch(spelling):
        return True
    if _IN_BRACKETS.fullmatch(spelling) and not component_named(spelling):
        return True
    unit = parse_unit(spelling)
    return bool(unit and unit.text and (unit.text == spelling or not re.fullmatch("[A-Za-z]{1,2}|[а-я]", spelling)))
