"""The warning that every command gives before it issues problems."""

from collections.abc import Sequence

from grader.bank.slots import Slot
from grader.checking.units import misread_units
from grader.messages import Message


def unit_warnings(slots: Sequence[Slot]) -> list[Message]:
    problems = dict.fromkeys(problem for slot in slots for problem in slot.candidates)
    return [finding.error.message for problem in problems for finding in misread_units(problem)]
