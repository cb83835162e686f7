"""A checked problem: givens, and a chain of named steps that are one formula each."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import product
from math import prod

from grader.bank.domains import Domain
from grader.bank.figure_schema import Circuit, Plot
from grader.bank.pictures import Picture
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
    value: complex  # what formulas see; where several may be chosen, a bit of its own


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

    def options_in(self, value: complex) -> list[Option]:
        return [option] if (option := self.option_for(value)) else []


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


@dataclass(frozen=True)
class System:
    """Linear equations as their author wrote them, one for each unknown step."""

    unknowns: tuple[str, ...]
    equations: tuple[Formula, ...]


@dataclass(frozen=True, kw_only=True)
class Step(Quantity):
    formula: Formula  # 0 for a part that is marked by hand
    also: tuple[Formula, ...]  # other routes to the same value, for follow-through
    ask: Prose | None
    say: Prose | None  # the sentence in the worked solution
    points: Fraction
    relative_tolerance: float | None  # None leaves it to the assignment
    absolute_tolerance: float  # SI
    mistakes: tuple[Mistake, ...]
    alternatives: tuple[Formula, ...] = ()  # other values that are as right
    system: System | None = None  # what `formula` solves
    substitutions: tuple[Formula, ...] = ()  # its equations, solved with the system's earlier unknowns put in
    takes_several: bool = False  # of its options; its value is the sum of theirs
    is_manual: bool = False
    room: float = 0  # mm of the sheet, for a part that is marked by hand

    @property
    def routes(self) -> tuple[Formula, ...]:
        return (self.formula, *self.also, *self.substitutions)

    @property
    def is_numeric(self) -> bool:
        return not (self.options or self.is_manual)

    @property
    def answers(self) -> range:
        """The values that name its options."""
        return range(1, 2 ** len(self.options)) if self.takes_several else range(len(self.options))

    def options_in(self, value: complex) -> list[Option]:
        if self.takes_several:
            return [option for option in self.options if int(value.real) & int(option.value.real)]
        return super().options_in(value)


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
    pictures: tuple[Picture, ...] = ()

    def quantity(self, name: str) -> Quantity:
        return self.given.get(name) or self.steps[name]

    @property
    def points(self) -> Fraction:
        return sum((step.points for step in self.asked), Fraction())

    @property
    def is_concept(self) -> bool:
        return all(step.options for step in self.asked)

    @cached_property
    def edition(self) -> str:
        """Equal for problems whose files and pictures are the same."""
        return self.source.text + "".join(hashlib.sha256(picture.content).hexdigest() for picture in self.pictures)

    @property
    def sheet_texts(self) -> list[Prose]:
        """Every text that may be on the worksheet."""
        options = (option.text for one in (*self.given.values(), *self.asked) for option in one.options)
        in_pictures = (text for picture in self.pictures if picture.on == "sheet" for text in picture.texts.values())
        return [self.statement, *(step.ask for step in self.asked if step.ask), *options, *in_pictures]

    @property
    def later_texts(self) -> list[Prose]:
        """Those of the solution and the feedback."""
        steps = self.steps.values()
        said = [*(step.say for step in steps if step.say), *(one.say for step in steps for one in step.mistakes)]
        unasked = (option.text for step in steps if not step.ask for option in step.options)
        in_pictures = (text for picture in self.pictures if picture.on != "sheet" for text in picture.texts.values())
        return [*said, *unasked, *in_pictures]

    @cached_property
    def keyed(self) -> tuple[Step, ...]:
        """The asked steps that are not marked by hand."""
        return tuple(step for step in self.asked if not step.is_manual)

    @cached_property
    def solutions(self) -> tuple["Problem", ...]:
        """Itself, then the problem with each other choice among its steps' alternatives in place of their formulas."""
        choices = [[step, *(_taking(step, formula) for formula in step.alternatives)] for step in self.steps.values()]
        return (self, *map(self._with_steps, list(product(*choices))[1:]))

    def _with_steps(self, chosen: tuple[Step, ...]) -> "Problem":
        steps = {step.name: replace(step, alternatives=()) for step in chosen}
        return replace(self, steps=steps, asked=tuple(steps[step.name] for step in self.asked))

    @cached_property
    def forked(self) -> frozenset[str]:
        """The steps whose value depends on which solution is taken."""
        forks = {name for name, step in self.steps.items() if step.alternatives}
        return frozenset(name for name in self.steps if forks & {name, *self.needs[name]})

    @cached_property
    def constants(self) -> tuple[str, ...]:
        """The physical constants that a student needs, to be printed on the sheet."""
        formulas = (formula for step in self.steps.values() for formula in (*step.routes, *step.alternatives))
        used = {node for formula in formulas for node in walk(formula)}
        return tuple(name for name, facts in CONSTANTS.items() if facts.printed and Constant(name) in used)

    @cached_property
    def needs(self) -> dict[str, frozenset[str]]:
        """For each step, every given and step that its formula or an alternative rests on, however indirectly."""
        needs: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            direct = [other for formula in (step.formula, *step.alternatives) for other in names_in(formula)]
            needs[name] = frozenset(direct).union(*(needs.get(other, ()) for other in direct))
        return needs

    def combinations(self, names: frozenset[str] | None = None) -> int:
        """In how many ways the givens, or those among `names`, can be drawn before any is rejected."""
        wanted = set(self.given if names is None else names)
        for given in reversed(list(self.given.values())):
            if given.formula and given.name in wanted:
                wanted.update(names_in(given.formula))
        return prod(given.domain.size for given in self.given.values() if given.domain and given.name in wanted)


def _taking(step: Step, alternative: Formula) -> Step:
    """Its other routes lead to the value that is not taken."""
    return replace(step, formula=alternative, also=(), system=None, substitutions=())
