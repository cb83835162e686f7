"""Whether a problem's figures show each quantity as what it is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.bank.figure_schema import ENDS, Part, Plot, is_literal
from grader.bank.problem import Problem
from grader.checking.findings import Finding
from grader.checking.plots import plot_findings
from grader.figures.labels import METRES, OHMS, SECONDS, VOLTS
from grader.files.yaml_tree import Keys
from grader.formulas.dimensions import dimension_text
from grader.messages import Message
from grader.quantities.unit import POWER, Dimension
from grader.variants.variant import Variant

_HENRIES, _FARADS = OHMS._replace(second=1), OHMS.power(-1)._replace(second=1)


def _also_per_metre(*dimensions: Dimension) -> tuple[Dimension, ...]:
    return (*dimensions, *(dimension._replace(metre=-1) for dimension in dimensions))


class _Role(NamedTuple):
    """What a label stands for. A pure number passes for anything: it may be a Γ, a ratio or a normalised value."""

    name: Message
    dimensions: tuple[Dimension, ...]


_IMMITTANCES = _also_per_metre(OHMS, OHMS.power(-1))
_PASSIVE = (*_IMMITTANCES, *_also_per_metre(_HENRIES, _FARADS))
_ELEMENT = _Role(Message("an impedance"), _PASSIVE)
_LOAD = _Role(Message("a load"), (*_PASSIVE, POWER))
_EMF = _Role(Message("a source's EMF"), (VOLTS, POWER, SECONDS.power(-1)))
_VOLTAGE = _Role(Message("a voltage"), (VOLTS,))
_LENGTH = _Role(Message("a length"), (METRES,))
_LINE_LENGTH = _LENGTH._replace(dimensions=(METRES, SECONDS))
_PER_METRE = _Role(Message("a constant of propagation"), (METRES.power(-1),))
_LINE = _Role(
    Message("a line"),
    (*_PASSIVE, METRES, METRES.power(-1), SECONDS, SECONDS.power(-1), Dimension(1, -1), Dimension(-1, 1)),
)
_ELEMENTS = {
    "inductor": _Role(Message("an inductor"), (*_IMMITTANCES, *_also_per_metre(_HENRIES))),
    "capacitor": _Role(Message("a capacitor"), (*_IMMITTANCES, *_also_per_metre(_FARADS))),
    "source": _EMF,
}
_PARTS = {
    "series": _ELEMENT,
    "shunt": _ELEMENT,
    "load": _LOAD,
    "line": _LINE,
    "stub": _LINE,
    "voltage": _VOLTAGE,
    "current": _Role(Message("a current"), (Dimension(ampere=1),)),
    "switch": _Role(Message("the moment of switching"), (SECONDS,)),
}
_PARAMETERS = {
    **dict.fromkeys(("wavelength", "length", "z_min"), _LENGTH),
    **dict.fromkeys(("alpha", "beta", "gamma"), _PER_METRE),
    **dict.fromkeys(("incident", "reflected", "U_max", "U_min"), _VOLTAGE),
    **dict.fromkeys(("load", "reflection", "input", "points", "R_G"), _ELEMENT._replace(dimensions=_IMMITTANCES)),
    "Z_C": _ELEMENT._replace(dimensions=(OHMS,)),
    "E": _EMF._replace(dimensions=(VOLTS,)),
    "delay": _Role(Message("a time"), (SECONDS,)),
}


def figure_findings(problem: Problem, variants: Sequence[Variant] = ()) -> Iterator[Finding]:
    """`variants` are those of seeds 1, 2, 3…; without them, only what needs no values is checked."""
    yield from _in_parts(problem, problem.circuit.root if problem.circuit else (), ("circuit",))
    for index, plot in enumerate(problem.plots):
        yield from _in_parameters(problem, plot, ("plots", index))
        yield from plot_findings(problem, index, variants)


def _in_parts(problem: Problem, parts: Sequence[Part], keys: Keys) -> Iterator[Finding]:
    for index, part in enumerate(parts):
        here, labels = (*keys, index, part.kind), getattr(part, part.kind)
        if part.kind in ("source", "second_source"):
            yield from _miscast(problem, labels[:1], _EMF, here)
            yield from _miscast(problem, labels[1:], _ELEMENT, here)
        elif part.kind in _PARTS:
            yield from _miscast(problem, labels, _ELEMENTS.get(part.element or "", _PARTS[part.kind]), here)
        for key, size in part.cross_section or ():
            if isinstance(size, str):
                yield from _miscast(problem, [size], _LENGTH, (*here, key))
        for key, label, role in (("length", part.length, _LINE_LENGTH), ("end", part.end, _LOAD)):
            yield from _miscast(problem, [label] if label else [], role, (*keys, index, key))
        for number, arm in enumerate(part.branch):
            yield from _in_parts(problem, arm, (*here, number))


def _in_parameters(problem: Problem, plot: Plot, keys: Keys) -> Iterator[Finding]:
    for key, role in _PARAMETERS.items():
        value = getattr(plot, key) or ()
        for name in (value,) if isinstance(value, str) else value:
            yield from _miscast(problem, [name], role, (*keys, key))


def _miscast(problem: Problem, labels: Sequence[str], role: _Role, keys: Keys) -> Iterator[Finding]:
    """One label that suits is enough: the others are notes, such as the power in a load."""
    if not labels or any(label in ENDS or is_literal(label) for label in labels):
        return
    dimensions = [problem.quantity(label).unit.dimension for label in labels]
    if not any(dimension in (*role.dimensions, Dimension()) for dimension in dimensions):
        fault = Message(
            "'{name}' is in {unit}, but is drawn as {role}",
            name=labels[0],
            unit=problem.quantity(labels[0]).unit.text or dimension_text(dimensions[0]),
            role=role.name,
        )
        remedy = Message("Name another quantity here, or draw this one with the part or key of its own kind.")
        yield Finding("figure", problem.source.error(keys, fault, remedy))
