"""The axes, curves and marks of a plot."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from grader.bank.figure_schema.common import Label, Model, Name
from grader.bank.figure_schema.formulas import FormulaText, refusal_of
from grader.bank.units import stated_unit
from grader.bank.validation import Scalar
from grader.errors import InputError
from grader.messages import Message
from grader.quantities.unit import Dimension, Unit
from grader.typeset.latex import from_latex
from grader.typeset.symbols import LETTERS

_GREEK = {command.strip("\\ "): command for command in LETTERS.values()} | {"lam": r"\lambda", "phi": r"\varphi"}
_ORIGINS = {"z": "load", "x": "input"}


def _latex(text: str) -> str:
    source = text.strip().strip("$")
    from_latex(source)
    return source


Latex = Annotated[str, Field(min_length=1, max_length=80), AfterValidator(_latex)]


class _Axis(Model):
    unit: Scalar = ""
    unit_label: Annotated[Scalar, Field(min_length=1, max_length=20)] | None = None
    from_: FormulaText | None = Field(None, alias="from")

    @property
    def stated_unit(self) -> Unit:
        return stated_unit(self.unit, self.unit_label)

    @model_validator(mode="after")
    def _has_a_unit(self) -> Self:
        try:
            unit = self.stated_unit
        except InputError as error:
            raise refusal_of(error) from None
        if unit.is_level:
            raise ValueError(
                Message("an axis cannot be in {unit}; compute the level, and name it in 'unit_label'", unit=unit.text)
            )
        return self


class HorizontalAxis(_Axis):
    """The variable of a plot's formulas, and its range."""

    name: Name
    symbol: Latex | None = None
    to: FormulaText
    origin: Literal["load", "input", "none"] | None = None

    @property
    def latex(self) -> str:
        letter, *below = (
            _GREEK.get(word) or (word if len(word) == 1 else rf"\mathrm{{{word}}}")
            for word in re.findall(r"[^\W_]+", self.name) or ["x"]
        )
        return self.symbol or letter + (f"_{{{','.join(below)}}}" if below else "")

    @property
    def measured_from(self) -> str:
        """The end of the line at which the variable is zero, or 'none'. The lectures have z and x so."""
        is_distance = self.stated_unit.dimension == Dimension(metre=1) or self.stated_unit.counts == "wavelength"
        return self.origin or (_ORIGINS.get(self.name, "none") if is_distance else "none")


class VerticalAxis(_Axis):
    symbol: Latex
    to: FormulaText | None = None


class Curve(Model):
    formula: FormulaText
    label: Label | None = None


class Mark(Model):
    """A place on the horizontal axis, a value, or the point that has both."""

    name: Name | None = None  # its unit says which of the two it is
    at: FormulaText | None = None
    value: Name | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.name) == bool(self.at or self.value):
            raise ValueError(Message("a mark is a name, or has 'at', 'value' or both"))
        return self

    @property
    def labelled(self) -> tuple[str, ...]:
        """The names that it prints."""
        return tuple(text for text in (self.name, self.at, self.value) if text and text.isidentifier())


def _short_for(key: str, model: type[Model]) -> BeforeValidator:
    return BeforeValidator(
        lambda entry: {key: entry} if isinstance(entry, str) else entry, json_schema_input_type=model | Scalar
    )


def _one_or_more(value: Any) -> Any:
    return [] if value is None else [value] if isinstance(value, str | dict) else value


_Curve = Annotated[Curve, _short_for("formula", Curve)]
_Mark = Annotated[Mark, _short_for("name", Mark)]
Curves = Annotated[
    tuple[_Curve, ...],
    Field(max_length=4),
    BeforeValidator(_one_or_more, json_schema_input_type=list[_Curve] | _Curve),
]
Marks = Annotated[
    tuple[_Mark, ...], Field(max_length=4), BeforeValidator(_one_or_more, json_schema_input_type=list[_Mark] | _Mark)
]
