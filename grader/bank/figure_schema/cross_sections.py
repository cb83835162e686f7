"""The dimensions of a line's cross-section."""

from typing import Self

from pydantic import model_validator

from grader.bank.figure_schema.common import Label, LabelList, Model

CROSS_SECTIONS = ("two_wire", "coaxial", "microstrip")


class TwoWire(Model):
    """The cross-section of a two-wire line."""

    distance: Label
    radius: Label | None = None
    diameter: Label | None = None
    medium: LabelList = ()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._needs_one_of("radius", "diameter")
        return self


class Coaxial(Model):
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


class Microstrip(Model):
    """The cross-section of a microstrip line."""

    width: Label
    height: Label
    thickness: Label | None = None
    medium: LabelList = ()


CrossSection = TwoWire | Coaxial | Microstrip
