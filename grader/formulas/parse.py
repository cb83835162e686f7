"""From the text of a formula to its tree. Python's parser reads the syntax; nothing is ever executed."""

import ast
import cmath
import re
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import NamedTuple

from grader.errors import InputError, suggest
from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS, SPELLINGS
from grader.formulas.tree import Apply, Bound, Constant, Formula, Name, Number, substitute
from grader.messages import Message, joined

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
_SPLIT_IT = Message("Split it into several steps.")
_SYNTAX = Message("Write products with * (2*pi*f), imaginary numbers as 25j or j*X, and close every bracket.")


class Definition(NamedTuple):
    """A function that is itself a formula. Calling it writes the formula out, so it prints as it computes."""

    parameters: tuple[str, ...]
    body: Formula


def parse_formula(
    text: str, scope: Mapping[str, Formula], definitions: Mapping[str, Definition], has_sets: bool = False
) -> Formula:
    """`scope` says what each name stands for; it hides a constant of the same name. With `has_sets`, [a, b] is one."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(
            Message("the formula is longer than the limit of {most} characters", most=MOST_CHARACTERS), remedy=_SPLIT_IT
        )
    source = " ".join(text.translate(_TYPOGRAPHY).strip("„“”‘’ ").split())
    if comma := _DECIMAL_COMMA.search(source):
        remedy = Message(
            "For one number write {number}; for two, put a space after the comma.", number=comma[0].replace(",", ".")
        )
        raise InputError(
            Message("the comma in {typed} could be a decimal comma or a separator", typed=comma[0]), remedy=remedy
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = Message("Name the wavelength lam: lambda is a reserved word.") if "lambda" in source else _SYNTAX
        raise InputError(Message("cannot read the formula '{source}'", source=source), remedy=remedy) from None
    return within_limits(_Reader(scope, definitions, has_sets).read(syntax, 0))


def within_limits(formula: Formula) -> Formula:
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
    return InputError(
        Message("the formula passes the limit of {depth} levels or {terms} terms", depth=MOST_DEPTH, terms=MOST_NODES),
        remedy=_SPLIT_IT,
    )


@dataclass
class _Reader:
    scope: Mapping[str, Formula]
    definitions: Mapping[str, Definition]
    has_sets: bool
    is_in_sum: bool = False

    def read(self, node: ast.expr, depth: int) -> Formula:
        if depth > MOST_DEPTH:
            raise _too_large()

        def apply(operator: str, *operands: ast.expr) -> Formula:
            return Apply(operator, tuple(self.read(operand, depth + 1) for operand in operands))

        match node:
            case ast.Constant(value=int() | float() | complex() as value) if not isinstance(value, bool):
                if abs(value) > 1e300 or not cmath.isfinite(value):
                    raise InputError(
                        Message("a number in the formula is too large"), remedy=Message("For infinity write inf.")
                    )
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
            case ast.List() | ast.Tuple() | ast.Set() if self.has_sets:
                return apply("set", *node.elts)
            case ast.Call(func=ast.Name(id="sum")):
                return self._sum(node, depth)
            case ast.Call(func=ast.Name() | ast.Attribute(value=ast.Name())):
                name = self._function_name(ast.unparse(node.func))
                if not node.keywords:
                    return self._call(name, tuple(self.read(argument, depth + 1) for argument in node.args))
            case ast.Attribute(attr="real" | "imag"):
                return apply(SPELLINGS[node.attr], node.value)
        remedy = Message(
            "Use numbers, names, + - * / **, comparisons, 'a if condition else b' and the documented functions."
        )
        raise InputError(Message("'{text}' is not allowed in a formula", text=ast.unparse(node)), remedy=remedy)

    def _named(self, name: str) -> Formula:
        if name in self.scope:
            return self.scope[name]
        if name in CONSTANTS:
            return Constant(name)
        if SPELLINGS.get(name, name) in (*FUNCTIONS, *self.definitions):
            remedy = Message("If it is the function, write {example}.", example=f"{name}(…)")
        elif imaginary := re.fullmatch(r"j(\d+)", name):
            remedy = Message("Write {example}.", example=f"{imaginary[1]}j")
        elif factors := _factors_of(name, (*self.scope, *CONSTANTS)):
            remedy = Message("For a product write {product}.", product="*".join(factors))
        elif not name.isascii():
            remedy = joined(
                (Message("Names are in Latin letters; check for a Cyrillic look-alike."), suggest(name, self.scope))
            )
        else:
            remedy = suggest(name, [*self.scope, *CONSTANTS]) or Message("Add it under 'given' or 'steps'.")
        raise InputError(Message("unknown name '{name}'", name=name), remedy=remedy)

    def _sum(self, call: ast.Call, depth: int) -> Formula:
        match call:
            case ast.Call(args=[term, ast.Name(id=counter), first, last], keywords=[]) if counter not in self.scope:
                if self.is_in_sum:
                    raise InputError(Message("a sum stands inside a sum"), remedy=_SPLIT_IT)
                inside = replace(self, scope={**self.scope, counter: Bound(counter)}, is_in_sum=True)
                ends = (replace(self, is_in_sum=True).read(end, depth + 1) for end in (first, last))
                return Apply("sum", (inside.read(term, depth + 1), Bound(counter), *ends))
        remedy = Message(
            "Write sum(term, k, first, last), where the counter k is no given or step: sum(q**k, k, 0, n)."
        )
        raise InputError(Message("cannot read the sum '{text}'", text=ast.unparse(call)), remedy=remedy)

    def _function_name(self, written: str) -> str:
        name = SPELLINGS.get(written, written)
        if name in FUNCTIONS or name in self.definitions:
            return name
        if name in self.scope or name in CONSTANTS:
            remedy = Message("For a product write {product}.", product=f"{name}*(…)")
        else:
            known = [*FUNCTIONS, "sum", *self.definitions]
            remedy = suggest(name.rpartition(".")[2], known) or Message("See the list in docs/authoring.md.")
        raise InputError(Message("unknown function '{name}'", name=name), remedy=remedy)

    def _call(self, name: str, operands: tuple[Formula, ...]) -> Formula:
        if definition := self.definitions.get(name):
            if len(operands) != len(definition.parameters):
                remedy = Message("Write {example}.", example=f"{name}({', '.join(definition.parameters)})")
                raise InputError(
                    Message("{name} is given {count} operands", name=name, count=len(operands)), remedy=remedy
                )
            return within_limits(substitute(definition.body, dict(zip(definition.parameters, operands, strict=True))))
        if len(operands) != FUNCTIONS[name].operands:
            remedy = Message("It takes {count}; write decimals with a point.", count=FUNCTIONS[name].operands)
            raise InputError(Message("{name} is given {count} operands", name=name, count=len(operands)), remedy=remedy)
        return Apply(name, operands)


def _factors_of(name: str, known: Sequence[str]) -> list[str]:
    """jwL as j, w and L, if it is nothing but known names."""
    factors = re.findall("|".join(map(re.escape, sorted(known, key=len, reverse=True))), name)
    return factors if "".join(factors) == name else []


def _joined(operator: str, parts: list[Formula]) -> Formula:
    return reduce(lambda left, right: Apply(operator, (left, right)), parts)


def scope_of(*names: str) -> dict[str, Formula]:
    return {name: Name(name) for name in names}
