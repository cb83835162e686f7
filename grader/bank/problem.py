"""A checked problem: givens, and a chain of named steps that are one formula each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import prod

from grader.bank.domains import Domain
from grader.bank.figure_schema import Circuit, Plot
from grader.bank.prose import Prose
from grader.files.yaml_tree import YamlTree
from grader.formulas.constants import CONSTANTS
from grader.formulas.tree import Constant, Formula, names_in, walk
from grader.quantities.unit import Unit


@dataclass(frozen=True, kw_only=True)
class Option:
    """A named case of a given, or one answer to a concept question."""

    key: str
    text: Prose
    value: complex  # what formulas see


@dataclass(frozen=True, kw_only=True)
class Quantity:
    name: str
    symbol: str | None  # LaTeX; None leaves it to be derived from the name
    unit: Unit
    polar: bool = False  # printed as modulus and angle
    options: tuple[Option, ...] = ()

    @property
    def is_reactive(self) -> bool:
        """Whether by name and unit it is a reactance, susceptance or reactive power: real, and of either sign."""
        return self.name.startswith(("X", "B", "Q")) and any(sign in self.unit.text for sign in ("Ω", "S", "var"))

    def option_for(self, value: complex) -> Option | None:
        return next((option for option in self.options if option.value == value), None)


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    """Either drawn from a domain, or computed from earlier givens and rounded, as a measurement would be."""

    domain: Domain | None = None
    formula: Formula | None = None
    digits: int = 0


@dataclass(frozen=True, kw_only=True)
class Mistake:
    code: str
    formula: Formula
    say: Prose
    credit: Fraction
    when: Formula | None  # the variants in which it can be made


@dataclass(frozen=True, kw_only=True)
class Step(Quantity):
    formula: Formula
    also: tuple[Formula, ...]  # other routes to the same value, for follow-through
    ask: Prose | None
    say: Prose | None  # the sentence in the worked solution
    points: Fraction
    relative_tolerance: float | None  # None leaves it to the assignment
    absolute_tolerance: float  # SI
    mistakes: tuple[Mistake, ...]

    @property
    def routes(self) -> tuple[Formula, ...]:
        return (self.formula, *self.also)


@dataclass(frozen=True, kw_only=True, eq=False)
class Problem:
    id: str
    title: str
    topic: str
    level: int
    tags: tuple[str, ...]
    given: Mapping[str, Given]
    steps: Mapping[str, Step]  # in an order in which they can be computed
    asked: tuple[Step, ...]  # in the author's order, which gives the letters
    require: tuple[Formula, ...]
    expect: tuple[Formula, ...]
    statement: Prose
    circuit: Circuit | None
    plots: tuple[Plot, ...]
    source: YamlTree = field(repr=False)  # its text is what a record keeps; its `error` places a fault
    has_earlier_units: bool = False  # issued when h was the henry and C the second

    def quantity(self, name: str) -> Quantity:
        return self.given.get(name) or self.steps[name]

    @property
    def points(self) -> Fraction:
        return sum((step.points for step in self.asked), Fraction())

    @property
    def is_concept(self) -> bool:
        return all(step.options for step in self.asked)

    @cached_property
    def constants(self) -> tuple[str, ...]:
        """The physical constants that a student needs, to be printed on the sheet."""
        used = {node for step in self.steps.values() for route in step.routes for node in walk(route)}
        return tuple(name for name, facts in CONSTANTS.items() if facts.printed and Constant(name) in used)

    @cached_property
    def needs(self) -> dict[str, frozenset[str]]:
        """For each step, every given and step that its formula rests on, however indirectly."""
        needs: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            direct = names_in(step.formula)
            needs[name] = frozenset(direct).union(*(needs.get(other, ()) for other in direct))
        return needs

    def combinations(self, names: frozenset[str] | None = None) -> int:
        """In how many ways the givens, or those among `names`, can be drawn before any is rejected."""
        wanted = set(self.given if names is None else names)
        for given in reversed(list(self.given.values())):
            if given.formula and given.name in wanted:
                wanted.update(names_in(given.formula))
        return prod(given.domain.size for given in self.given.values() if given.domain and given.name in wanted)
