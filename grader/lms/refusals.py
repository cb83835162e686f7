"""What a format cannot hold. It is told before anything is drawn or written."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from grader.bank.assignment import Assignment
from grader.bank.problem import Problem
from grader.bank.slots import Slot
from grader.errors import InputError
from grader.files.yaml_tree import Keys
from grader.messages import NOTHING, Message, joined
from grader.presentation.pictures import in_pixels

_MEGABYTE = 1024 * 1024
_MOST_COPIED = 200  # MB


class Obstacle(NamedTuple):
    keys: Keys  # in the problem's file
    fault: Message
    remedy: Message


Obstacles = Callable[[Problem], Iterator[Obstacle]]


def in_moodle(problem: Problem) -> Iterator[Obstacle]:
    """An essay is a question of its own, which Moodle would draw apart from the variant that it belongs to."""
    for step in problem.asked:
        if step.is_manual:
            yield Obstacle(
                ("steps", step.name),
                Message(
                    "is marked by hand, and a Moodle question with gaps has no place for a derivation or a drawing"
                ),
                Message(
                    "Set this problem on paper or in sbornik's own pages, or export a copy of it without this part."
                ),
            )


def in_canvas(problem: Problem) -> Iterator[Obstacle]:
    for index, picture in enumerate(problem.pictures):
        if picture.svg is not None:
            remedy = Message("Save it as a PNG, and move the values that it prints into the statement.")
            fault = Message("the picture '{name}' is an SVG, which Canvas does not show", name=picture.name)
            yield Obstacle(("images", index), fault, remedy if picture.texts else Message("Save it as a PNG."))


def refuse_obstacles(assignment: Assignment, slots: Sequence[Slot], obstacles: Obstacles) -> None:
    places = (index for index, entry in enumerate(assignment.settings.problems) for _ in range(entry.pick))
    for index, slot in zip(places, slots, strict=True):
        found = {problem: first for problem in slot.candidates if (first := next(obstacles(problem), None))}
        for problem, (keys, fault, remedy) in found.items():
            raise problem.source.error(
                keys, fault, joined((remedy, _leaving_out(assignment, index, slot, list(found))))
            )


def _leaving_out(assignment: Assignment, index: int, slot: Slot, refused: Sequence[Problem]) -> Message:
    entry, at = assignment.settings.problems[index], assignment.source.error(("problems", index), NOTHING)
    place = joined((at.file, at.place), ", ")
    if entry.problem is not None or len(slot.candidates) - len(refused) < entry.pick:
        return Message("To export the rest, remove this entry: {place}.", place=place)
    return Message(
        "The problem is a candidate of the pick in {place}. To export the others, write 'exclude: [{names}]' there.",
        place=place,
        names=", ".join([*entry.exclude, *(problem.id for problem in refused)]),
    )


def refuse_many_copies(problems: Sequence[Problem], variants: int) -> None:
    """For Moodle XML, where each question carries its own pictures."""
    pictures = [picture for problem in problems for picture in problem.pictures]
    size = variants * sum(len(in_pixels(one)[1] if one.svg is None else one.content) for one in pictures) // _MEGABYTE
    if size > _MOST_COPIED:
        fault = Message(
            "the pictures, copied into every variant, make {size} MB, more than the limit of {most} MB",
            size=size,
            most=_MOST_COPIED,
        )
        raise InputError(fault, remedy=Message("Use --format moodle-quiz, which holds one copy, or fewer --variants."))
