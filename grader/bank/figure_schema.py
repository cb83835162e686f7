"""What a problem's `circuit:` and `plots:` may say. docs/figures.md describes each key."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, RootModel, model_validator

from grader.messages import Message
from grader.typeset.latex import from_latex

ENDS = ("open", "short")
CROSS_SECTIONS = ("two_wire", "coaxial")
MOST_PARTS = 24
_PART_OPTIONS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("series", "shunt", "load"), ("element",)),
    "line": ("length",),
    "stub": ("length", "end", "connection"),
    **dict.fromkeys(("source", "input", "branch", "voltage", "current", "section", *CROSS_SECTIONS), ()),
}
_PROPAGATION = ("wavelength", "beta", "gamma")
_EXTREMES = ("U_max", "U_min", "z_min")
_PLOT_KEYS = {
    "standing-wave": (*_PROPAGATION, "alpha", "length", "load", "Z_C", "reflection", "incident", *_EXTREMES),
    "waves": (*_PROPAGATION, "alpha", "length", "incident", "reflected"),
    "stub": (*_PROPAGATION, "length", "load", "Z_C"),
    "smith": ("load", "reflection", "input", "points", "Z_C"),
}


def is_literal(label: str) -> bool:
    return len(label) > 2 and label[0] == label[-1] == "$"


def _name(text: str) -> str:
    if not text.isidentifier():
        raise ValueError(Message("'{text}' is not the name of a given or a step", text=text))
    return text


def _label(text: str) -> str:
    if is_literal(text):
        from_latex(text[1:-1])
    elif not text.isidentifier():
        raise ValueError(
            Message("'{text}' is neither the name of a given or a step nor LaTeX between $ signs", text=text)
        )
    return text


def _listed(value: Any) -> Any:
    return [] if value is None else [value] if isinstance(value, str) else value


_ONE_OR_MORE = BeforeValidator(_listed, json_schema_input_type=str | list[str] | None)
Name = Annotated[str, AfterValidator(_name)]
Label = Annotated[str, AfterValidator(_label)]
LabelList = Annotated[tuple[Label, ...], Field(max_length=6), _ONE_OR_MORE]


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def _needs_one_of(self, *keys: str) -> None:
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise ValueError(
                Message("needs exactly one of {keys}", keys=_quoted(keys))
                if len(keys) > 1
                else Message("needs {keys}", keys=_quoted(keys))
            )

    def _allows_only(self, kind: str, keys: Iterable[str]) -> None:
        if strays := sorted(self.model_fields_set.difference(keys)):
            raise ValueError(Message("{keys} cannot go with '{kind}'", keys=_quoted(strays), kind=kind))

    def _texts(self, keys: Iterable[str]) -> Iterator[str]:
        for key in keys:
            value = getattr(self, key)
            for item in value if isinstance(value, tuple) else (value,):
                if isinstance(item, _Model):
                    yield from item._texts(type(item).model_fields)
                elif isinstance(item, str):
                    yield item


class TwoWire(_Model):
    """The cross-section of a two-wire line."""

    distance: Label
    radius: Label | None = None
    diameter: Label | None = None
    medium: LabelList = ()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._needs_one_of("radius", "diameter")
        return self


class Coaxial(_Model):
    """The cross-section of a coaxial line."""

    inner_radius: Label | None = None
    inner_diameter: Label | None = None
    outer_radius: Label | None = None
    outer_diameter: Label | None = None
    medium: LabelList = ()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._needs_one_of("inner_radius", "inner_diameter")
        self._needs_one_of("outer_radius", "outer_diameter")
        return self


class Part(_Model):
    """One item of a circuit: the key that names its kind, and that kind's options."""

    source: LabelList = ()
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

    element: Literal["resistor", "inductor", "capacitor"] | None = None
    length: Label | None = None
    end: Label | None = None
    connection: Literal["parallel", "series"] = "parallel"

    @property
    def kind(self) -> str:
        return next(kind for kind in _PART_OPTIONS if kind in self.model_fields_set)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        kinds = [kind for kind in _PART_OPTIONS if kind in self.model_fields_set]
        if len(kinds) != 1:
            raise ValueError(
                Message(
                    "each part starts with '- ' and is exactly one of {kinds}", kinds=_quoted(kinds or _PART_OPTIONS)
                )
            )
        self._allows_only(self.kind, (self.kind, *_PART_OPTIONS[self.kind]))
        if self.kind in CROSS_SECTIONS:
            self._needs_one_of(self.kind)
        if self.kind == "stub":
            self._needs_one_of("end")
        if len(self.source) > 2:
            raise ValueError(Message("a source has at most two labels: its voltage and its internal impedance"))
        for arm in self.branch:
            _check_order(arm, may_begin=())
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
            _check_order(self.root, may_begin=("source", "input"))
        if _count(self.root) > MOST_PARTS:
            raise ValueError(Message("has more than the limit of {most} parts", most=MOST_PARTS))
        return self

    def names(self) -> tuple[str, ...]:
        return _names(label for part in self.root for label in part.labels())

    def shown(self) -> tuple[str, ...]:
        """A circuit prints the value of every given among these names, and of no step."""
        return self.names()


class Plot(_Model):
    kind: Literal["standing-wave", "waves", "stub", "smith"]
    on: Literal["sheet", "solution"] = "solution"

    wavelength: Name | None = None
    beta: Name | None = None
    gamma: Name | None = None
    alpha: Name | None = None
    length: Name | None = None
    Z_C: Name | None = None
    load: Name | None = None
    reflection: Name | None = None
    input: Name | None = None
    points: Annotated[tuple[Name, ...], Field(max_length=4), _ONE_OR_MORE] = ()
    incident: Name | None = None
    reflected: Name | None = None
    at: Literal["input", "load"] = "input"
    U_max: Name | None = None
    U_min: Name | None = None
    z_min: Name | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._allows_only(self.kind, ("kind", "on", *_PLOT_KEYS[self.kind], *["at"] * (self.kind == "waves")))
        if self.kind != "smith":
            self._needs_one_of(*_PROPAGATION)
        if self.gamma and self.alpha:
            raise ValueError(Message("'gamma' already holds the attenuation, so 'alpha' cannot go with it"))
        needed: tuple[str, ...] = {"waves": ("incident",), "stub": ("load", "Z_C", "length")}.get(self.kind, ())
        if self.U_max or self.U_min or self.z_min:
            self._allows_only("U_max", ("kind", "on", "wavelength", "beta", "length", *_EXTREMES))
            needed = _EXTREMES
        elif not needed:
            self._needs_one_of("load", "reflection")
            needed = ("Z_C",) if self.load and self.load not in ENDS else ()
        for key in needed:
            self._needs_one_of(key)
        return self

    def names(self) -> tuple[str, ...]:
        return _names(self._texts(_PLOT_KEYS[self.kind]))

    def shown(self) -> tuple[str, ...]:
        """The names whose values a student can read off the worksheet's grid."""
        if self.on != "sheet" or self.kind != "standing-wave":
            return ()
        return _names(self._texts((*_EXTREMES, "wavelength")))


def _check_order(parts: tuple[Part, ...], may_begin: tuple[str, ...]) -> None:
    if not parts:
        raise ValueError(Message("needs at least one part"))
    for index, part in enumerate(parts):
        if part.kind in CROSS_SECTIONS:
            raise ValueError(Message("'{kind}' is a drawing of its own and must be the only part", kind=part.kind))
        if part.kind in ("source", "input") and (index or part.kind not in may_begin):
            raise ValueError(
                Message("'{kind}' can only be the circuit's first part; further on, use 'section'", kind=part.kind)
            )
        if part.kind in ("load", "branch") and index < len(parts) - 1:
            raise ValueError(
                Message("nothing can follow '{kind}'; for an impedance across the line, use 'shunt'", kind=part.kind)
            )


def _count(parts: tuple[Part, ...]) -> int:
    return len(parts) + sum(_count(arm) for part in parts for arm in part.branch)


def _names(labels: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(label for label in labels if label not in ENDS and not is_literal(label)))


def _quoted(keys: Iterable[str]) -> str:
    return ", ".join(f"'{key}'" for key in keys)
