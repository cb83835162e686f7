"""From the text of a formula to its tree. Python's parser reads the syntax; nothing is ever executed."""

import ast
import cmath
import re
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from grader.errors import InputError, suggest
from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS, SPELLINGS
from grader.formulas.tree import Apply, Constant, Formula, Name, Number, substitute

MOST_CHARACTERS = 500
MOST_DEPTH = 40
MOST_NODES = 1000  # counted with line functions written out

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Mod: "mod",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "^": "**"})
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+")
_SPLIT_IT = "Split it into several steps."
_SYNTAX = "Write products with * (2*pi*f), imaginary numbers as 25j or j*X, and close every bracket."


class Definition(NamedTuple):
    """A function that is itself a formula. Calling it writes the formula out, so it prints as it computes."""

    parameters: tuple[str, ...]
    body: Formula


def parse_formula(text: str, scope: Mapping[str, Formula], definitions: Mapping[str, Definition]) -> Formula:
    """`scope` says what each name stands for; it hides a constant of the same name."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"the formula is longer than the limit of {MOST_CHARACTERS} characters", remedy=_SPLIT_IT)
    source = " ".join(text.translate(_TYPOGRAPHY).strip("„“”‘’ ").split())
    if comma := _DECIMAL_COMMA.search(source):
        remedy = f"For one number write {comma[0].replace(',', '.')}; for two, put a space after the comma."
        raise InputError(f"the comma in {comma[0]} could be a decimal comma or a separator", remedy=remedy)
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Name the wavelength lam: lambda is a reserved word." if "lambda" in source else _SYNTAX
        raise InputError(f"cannot read the formula '{source}'", remedy=remedy) from None
    return _within_limits(_Reader(scope, definitions).read(syntax, 0))


def _within_limits(formula: Formula) -> Formula:
    pending, nodes = [(formula, 1)], 0
    while pending:
        node, depth = pending.pop()
        nodes += 1
        if depth > MOST_DEPTH or nodes > MOST_NODES:
            raise _too_large()
        if isinstance(node, Apply):
            pending.extend((operand, depth + 1) for operand in node.operands)
    return formula


def _too_large() -> InputError:
    return InputError(f"the formula passes the limit of {MOST_DEPTH} levels or {MOST_NODES} terms", remedy=_SPLIT_IT)


@dataclass
class _Reader:
    scope: Mapping[str, Formula]
    definitions: Mapping[str, Definition]

    def read(self, node: ast.expr, depth: int) -> Formula:
        if depth > MOST_DEPTH:
            raise _too_large()

        def apply(operator: str, *operands: ast.expr) -> Formula:
            return Apply(operator, tuple(self.read(operand, depth + 1) for operand in operands))

        match node:
            case ast.Constant(value=int() | float() | complex() as value) if not isinstance(value, bool):
                if abs(value) > 1e300 or not cmath.isfinite(value):
                    raise InputError("a number in the formula is too large", remedy="For infinity write inf.")
                return Number(complex(value))
            case ast.Name(id=name) | ast.Constant(value=str(name)):
                return self._named(name)
            case ast.UnaryOp(op=ast.UAdd()):
                return self.read(node.operand, depth + 1)
            case ast.UnaryOp() if type(node.op) in _OPERATORS:
                return apply(_OPERATORS[type(node.op)], node.operand)
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return apply(_OPERATORS[type(node.op)], node.left, node.right)
            case ast.BoolOp():
                return _joined(_OPERATORS[type(node.op)], [self.read(value, depth + 1) for value in node.values])
            case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
                links = zip(node.ops, [node.left, *node.comparators], node.comparators, strict=False)
                return _joined("and", [apply(_OPERATORS[type(op)], left, right) for op, left, right in links])
            case ast.IfExp():
                return apply("if", node.test, node.body, node.orelse)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._call(name, tuple(self.read(argument, depth + 1) for argument in node.args))
            case ast.Attribute(attr="real" | "imag"):
                return apply(SPELLINGS[node.attr], node.value)
        remedy = "Use numbers, names, + - * / **, comparisons, 'a if condition else b' and the documented functions."
        raise InputError(f"'{ast.unparse(node)}' is not allowed in a formula", remedy=remedy)

    def _named(self, name: str) -> Formula:
        if name in self.scope:
            return self.scope[name]
        if name in CONSTANTS:
            return Constant(name)
        if imaginary := re.fullmatch(r"j(\d+)", name):
            remedy = f"Write {imaginary[1]}j."
        elif factors := _factors_of(name, (*self.scope, *CONSTANTS)):
            remedy = f"For a product write {'*'.join(factors)}."
        elif not name.isascii():
            remedy = "Names are in Latin letters; check for a Cyrillic look-alike. " + suggest(name, self.scope)
        else:
            remedy = suggest(name, [*self.scope, *CONSTANTS]) or "Add it under 'given' or 'steps'."
        raise InputError(f"unknown name '{name}'", remedy=remedy.strip())

    def _call(self, name: str, operands: tuple[Formula, ...]) -> Formula:
        name = SPELLINGS.get(name, name)
        if definition := self.definitions.get(name):
            if len(operands) != len(definition.parameters):
                remedy = f"Write {name}({', '.join(definition.parameters)})."
                raise InputError(f"{name} is given {len(operands)} operands", remedy=remedy)
            return _within_limits(substitute(definition.body, dict(zip(definition.parameters, operands, strict=True))))
        if name not in FUNCTIONS:
            remedy = f"For a product write {name}*(…)." if name in self.scope or name in CONSTANTS else ""
            remedy = remedy or suggest(name, [*FUNCTIONS, *self.definitions]) or "See the list in docs/authoring.md."
            raise InputError(f"unknown function '{name}'", remedy=remedy)
        if len(operands) != FUNCTIONS[name].operands:
            remedy = f"It takes {FUNCTIONS[name].operands}; write decimals with a point."
            raise InputError(f"{name} is given {len(operands)} operands", remedy=remedy)
        return Apply(name, operands)


def _factors_of(name: str, known: Sequence[str]) -> list[str]:
    """jwL as j, w and L, if it is nothing but known names."""
    factors = re.findall("|".join(map(re.escape, sorted(known, key=len, reverse=True))), name)
    return factors if "".join(factors) == name else []


def _joined(operator: str, parts: list[Formula]) -> Formula:
    return reduce(lambda left, right: Apply(operator, (left, right)), parts)


def scope_of(*names: str) -> dict[str, Formula]:
    return {name: Name(name) for name in names}
