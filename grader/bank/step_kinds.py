"""Which keys of a step go together."""

from collections.abc import Iterator

from grader.bank.problem_schema import StepSchema
from grader.bank.units import unit_named
from grader.bank.validation import placed
from grader.bank.values import value_of
from grader.errors import InputError
from grader.files.yaml_tree import Keys, YamlTree
from grader.messages import Message

_ROOM, _MOST_ROOM = 50, 220  # mm
_NOT_WITH = {
    "manual": ("formula", "solve", "alternatives", "also", "options", "mistakes", "tolerance", "unit", "unit_label"),
    "solve": ("formula", "options"),
}
_ONLY_WITH = {"between": "solve", "room": "manual", "manual": "ask"}


def clashes(name: str, spec: StepSchema, tree: YamlTree) -> Iterator[InputError]:
    keys: Keys = ("steps", name)
    present = {key for key in spec.model_fields_set if getattr(spec, key) not in (None, False, "", (), {})}
    if spec.formula is None and present.isdisjoint(("solve", "manual")):
        yield tree.error(keys, Message("the key '{key}' is missing", key="formula"), _add("formula"))
    for key, others in _NOT_WITH.items():
        for other in others if key in present else ():
            if other in present:
                fault = Message("has both '{first}' and '{second}'", first=key, second=other)
                yield tree.error((*keys, other), fault, Message("Keep one of them."))
    for key, other in _ONLY_WITH.items():
        if key in present and other not in present:
            yield tree.error((*keys, key), Message("needs '{key}' beside it", key=other), _add(other))
    if len(spec.options) == 1:
        yield tree.error((*keys, "options"), Message("has one option"), Message("Give at least two."))


def _add(key: str) -> Message:
    return Message("Add '{key}: …'.", key=key)


def millimetres(text: str, least: float, most: float) -> float:
    """A length on the page; a bare number is in centimetres."""
    length = 1000 * value_of(text, unit_named("cm"))
    if length.imag or not least <= round(length.real, 6) <= most:
        remedy = Message("Give from {least} to {most} cm.", least=f"{least / 10:g}", most=f"{most / 10:g}")
        raise InputError(Message("'{text}' does not fit the page", text=text), remedy=remedy)
    return length.real


def room_of(name: str, spec: StepSchema, tree: YamlTree) -> float:
    if not spec.manual:
        return 0
    with placed(tree, "steps", name, "room"):
        return _ROOM if spec.room is None else millimetres(spec.room, 0, _MOST_ROOM)
