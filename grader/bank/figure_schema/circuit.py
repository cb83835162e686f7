"""The parts of a circuit, and the order in which they may stand."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, RootModel, model_validator

from grader.bank.figure_schema.common import Label, LabelList, Model, names_among, quoted
from grader.bank.figure_schema.cross_sections import CROSS_SECTIONS, Coaxial, CrossSection, Microstrip, TwoWire
from grader.messages import Message

MOST_PARTS = 24
_PART_OPTIONS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("series", "shunt", "load"), ("element",)),
    "line": ("length",),
    "stub": ("length", "end", "connection"),
    **dict.fromkeys(("source", "second_source"), ("waveform",)),
    "switch": ("action", "connection"),
    **dict.fromkeys(("input", "branch", "voltage", "current", "section", *CROSS_SECTIONS), ()),
}


class Part(Model):
    """One item of a circuit: the key that names its kind, and that kind's options."""

    source: LabelList = ()
    second_source: LabelList = ()
    switch: LabelList = ()
    input: LabelList = ()
    series: LabelList = ()
    shunt: LabelList = ()
    line: LabelList = ()
    stub: LabelList = ()
    branch: Annotated[tuple[tuple["Part", ...], ...], Field(min_length=2, max_length=3)] = ()
    load: LabelList = ()
    voltage: LabelList = ()
    current: LabelList = ()
    section: LabelList = ()
    two_wire: TwoWire | None = None
    coaxial: Coaxial | None = None
    microstrip: Microstrip | None = None

    element: Literal["resistor", "inductor", "capacitor", "source"] | None = None
    length: Label | None = None
    end: Label | None = None
    connection: Literal["parallel", "series"] = "parallel"
    waveform: Literal["any", "dc", "step"] = "any"
    action: Literal["closes", "opens"] = "closes"

    @property
    def kind(self) -> str:
        return next(kind for kind in _PART_OPTIONS if kind in self.model_fields_set)

    @property
    def cross_section(self) -> CrossSection | None:
        return self.two_wire or self.coaxial or self.microstrip

    @property
    def is_switch_across(self) -> bool:
        """Unlike a stub, a switch is in series unless the file says otherwise."""
        return self.kind == "switch" and "connection" in self.model_fields_set and self.connection == "parallel"

    @model_validator(mode="after")
    def _complete(self) -> Self:
        kinds = [kind for kind in _PART_OPTIONS if kind in self.model_fields_set]
        if len(kinds) != 1:
            raise ValueError(
                Message(
                    "each part starts with '- ' and is exactly one of {kinds}", kinds=quoted(kinds or _PART_OPTIONS)
                )
            )
        self._allows_only(self.kind, (self.kind, *_PART_OPTIONS[self.kind]))
        if self.kind in CROSS_SECTIONS:
            self._needs_one_of(self.kind)
        if self.kind == "stub":
            self._needs_one_of("end")
        if len(self.source or self.second_source) > 2:
            raise ValueError(Message("a source has at most two labels: its voltage and its internal impedance"))
        for arm in self.branch:
            _check_order(arm, is_arm=True)
        return self

    def labels(self) -> Iterator[str]:
        """Its own labels and those of its branches."""
        if self.kind != "branch":
            yield from self._texts((self.kind, "length", "end"))
        for arm in self.branch:
            for part in arm:
                yield from part.labels()


class Circuit(RootModel[tuple[Part, ...]]):
    """Parts from the source on the left to the load on the right."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if len(self.root) != 1 or self.root[0].kind not in CROSS_SECTIONS:
            _check_order(self.root, is_arm=False)
        if _count(self.root) > MOST_PARTS:
            raise ValueError(Message("has more than the limit of {most} parts", most=MOST_PARTS))
        return self

    def names(self) -> tuple[str, ...]:
        return names_among(label for part in self.root for label in part.labels())

    def shown(self) -> tuple[str, ...]:
        """A circuit prints the value of every given among these names, and of no step."""
        return self.names()


def _check_order(parts: tuple[Part, ...], is_arm: bool) -> None:
    if not parts:
        raise ValueError(Message("needs at least one part"))
    for index, part in enumerate(parts):
        if part.kind in CROSS_SECTIONS:
            raise ValueError(Message("'{kind}' is a drawing of its own and must be the only part", kind=part.kind))
        if part.kind == "source" and (index or is_arm):
            raise ValueError(Message("'source' can only be the circuit's first part; further on, use 'second_source'"))
        if part.kind == "second_source" and not is_arm and not index:
            raise ValueError(Message("'second_source' cannot be the circuit's first part; there, use 'source'"))
        if part.kind == "input" and (index or is_arm):
            raise ValueError(
                Message("'{kind}' can only be the circuit's first part; further on, use 'section'", kind=part.kind)
            )
        if part.kind in ("load", "branch") and index < len(parts) - 1:
            raise ValueError(
                Message("nothing can follow '{kind}'; for an impedance across the line, use 'shunt'", kind=part.kind)
            )


def _count(parts: tuple[Part, ...]) -> int:
    return len(parts) + sum(_count(arm) for part in parts for arm in part.branch)
