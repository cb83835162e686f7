"""The kinds of plot, and the keys of each."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from grader.bank.figure_schema.caption import Caption, Mention, caption_pieces
from grader.bank.figure_schema.common import ENDS, ONE_OR_MORE, Model, Name, names_among
from grader.bank.figure_schema.formulas import plot_formula
from grader.bank.figure_schema.plot_parts import Curves, HorizontalAxis, Marks, VerticalAxis
from grader.formulas.tree import names_in
from grader.messages import Message

MOST_TRANSITS = 12
_PROPAGATION = ("wavelength", "beta", "gamma")
_EXTREMES = ("U_max", "U_min", "z_min")
_STEP = ("E", "R_G", "Z_C", "load", "delay")
_PARAMETERS = {  # the keys that name a given or a step
    "standing-wave": (*_PROPAGATION, "alpha", "length", "load", "Z_C", "reflection", "incident", *_EXTREMES),
    "waves": (*_PROPAGATION, "alpha", "length", "incident", "reflected"),
    "stub": (*_PROPAGATION, "length", "load", "Z_C"),
    "smith": ("load", "reflection", "input", "points", "Z_C"),
    "smith-blank": (),
    "formula": ("readable",),
    "bounce": _STEP,
    "step-response": (*_STEP, "readable"),
}
_OPTIONS = {
    "standing-wave": ("mark",),
    "waves": ("mark", "at"),
    "stub": ("mark",),
    "smith": ("mark", "grid"),
    "smith-blank": (),
    "formula": ("mark", "x", "y", "curves"),
    "bounce": ("mark", "at", "transits"),
    "step-response": ("mark", "at", "transits"),
}
_DEFAULTS = {"smith-blank": {"on": "sheet"}, "bounce": {"at": "load"}, "step-response": {"at": "load"}}
_OF_EVERY_KIND = ("kind", "on", "caption")
Names = Annotated[tuple[Name, ...], Field(max_length=4), ONE_OR_MORE]


class Plot(Model):
    kind: Literal["standing-wave", "waves", "stub", "smith", "smith-blank", "formula", "bounce", "step-response"]
    on: Literal["sheet", "solution"] = "solution"
    caption: Caption | None = None
    mark: Marks = ()

    wavelength: Name | None = None
    beta: Name | None = None
    gamma: Name | None = None
    alpha: Name | None = None
    length: Name | None = None
    Z_C: Name | None = None
    load: Name | None = None
    reflection: Name | None = None
    input: Name | None = None
    points: Names = ()
    grid: Literal["coarse", "fine"] = "coarse"
    incident: Name | None = None
    reflected: Name | None = None
    at: Literal["input", "load"] = "input"
    U_max: Name | None = None
    U_min: Name | None = None
    z_min: Name | None = None

    x: HorizontalAxis | None = None
    y: VerticalAxis | None = None
    curves: Curves = ()
    readable: Annotated[tuple[Name, ...], Field(max_length=8), ONE_OR_MORE] = ()

    E: Name | None = None
    R_G: Name | None = None
    delay: Name | None = None
    transits: int = Field(6, ge=1, le=MOST_TRANSITS)

    @model_validator(mode="before")
    @classmethod
    def _with_defaults_of_its_kind(cls, data: Any) -> Any:
        return _DEFAULTS.get(str(data.get("kind")), {}) | data if isinstance(data, dict) else data

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._allows_only(self.kind, (*_OF_EVERY_KIND, *_PARAMETERS[self.kind], *_OPTIONS[self.kind]))
        if "wavelength" in _PARAMETERS[self.kind]:
            self._needs_one_of(*_PROPAGATION)
        if self.gamma and self.alpha:
            raise ValueError(Message("'gamma' already holds the attenuation, so 'alpha' cannot go with it"))
        if self.U_max or self.U_min or self.z_min:
            self._allows_only("U_max", (*_OF_EVERY_KIND, "mark", "wavelength", "beta", "length", *_EXTREMES))
        elif self.kind in ("standing-wave", "smith"):
            self._needs_one_of("load", "reflection")
        for key in self._needed():
            self._needs_one_of(key)
        if self.y and not self.curves and not self.y.to:
            raise ValueError(Message("needs 'curves', or for empty axes 'to' under 'y'"))
        if self.readable and self.on != "sheet":
            raise ValueError(Message("'readable' is for a plot with 'on: sheet'"))
        if self.is_blank and self.mark:
            raise ValueError(Message("a bounce diagram on the sheet has no values, so it takes no 'mark'"))
        return self

    def _needed(self) -> tuple[str, ...]:
        if self.U_max or self.U_min or self.z_min:
            return _EXTREMES
        if self.kind in ("bounce", "step-response") and not self.is_blank:
            return "E", "Z_C", "load"
        needed = {"waves": ("incident",), "stub": ("load", "Z_C", "length"), "formula": ("x", "y")}
        return needed.get(self.kind, ("Z_C",) if self.load and self.load not in ENDS and not self.is_blank else ())

    @property
    def is_blank(self) -> bool:
        """Whether it is a form for the student to fill in, which no value shapes."""
        return self.kind == "smith-blank" or (self.kind == "bounce" and self.on == "sheet")

    def names(self) -> tuple[str, ...]:
        return names_among([*self._texts(_PARAMETERS[self.kind]), *self._in_formulas(), *self._labelled()])

    def shown(self) -> tuple[str, ...]:
        """The names whose values the worksheet prints, or a student can read off its grid."""
        if self.on != "sheet":
            return ()
        on_grid = (*_EXTREMES, "wavelength") if self.kind == "standing-wave" else ("readable",)
        return names_among([*self._texts(on_grid), *self._labelled()])

    def _labelled(self) -> Iterator[str]:
        yield from (name for mark in self.mark for name in mark.labelled)
        yield from (curve.label for curve in self.curves if curve.label)
        yield from (piece.name for piece in caption_pieces(self.caption or "") if isinstance(piece, Mention))

    def _in_formulas(self) -> Iterator[str]:
        ends = [end for axis in (self.x, self.y) if axis for end in (axis.from_, axis.to)]
        for text in filter(None, (*ends, *(mark.at for mark in self.mark))):
            yield from names_in(plot_formula(text))
        for curve in self.curves:
            yield from (name for name in names_in(plot_formula(curve.formula)) if self.x and name != self.x.name)
