"""The grammar of one typed value. Lark is imported only when the first answer needs it."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.reading.outcome import CannotRead
from grader.reading.tokens import Token

if TYPE_CHECKING:
    from lark import Lark

DEEPEST_NESTING = 10

# A `run` is factors written side by side. Where a MARK (° or rad) could end an angle or be the unit
# of the whole value, LALR shifts, so it goes to the angle.
_GRAMMAR = """
sum: SIGN? product (SIGN SIGN? product)*
product: run ((TIMES | OVER) SIGN? run)*
run: _factor (_factor | UNIT | PREFIX | MARK)*
_factor: _atom | J | INFINITY | power | turn | exponential | call
_atom: NUMBER | PI | group
group: OPEN sum CLOSE
power: _atom POWER SIGN? _atom
turn: TURN SIGN? _atom MARK?
exponential: EULER POWER SIGN? _atom MARK? J?
call: FUNCTION _atom MARK?
%declare NUMBER PI J INFINITY EULER FUNCTION TURN UNIT PREFIX MARK SIGN TIMES OVER POWER OPEN CLOSE
"""


class Node(NamedTuple):
    kind: str  # a rule of the grammar
    parts: "list[Node | Token]"


def parse(tokens: list[Token]) -> Node:
    _check_brackets(tokens)
    from lark import UnexpectedToken

    try:
        tree: Any = _parser().parse(tokens)  # the lexer below takes tokens, not text
    except UnexpectedToken as error:
        raise CannotRead("incomplete" if error.token.type == "$END" else "syntax") from None
    return Node(*tree)


def _check_brackets(tokens: list[Token]) -> None:
    depth = 0
    for token in tokens:
        depth += (token.kind == "OPEN") - (token.kind == "CLOSE")
        if depth < 0:
            break
        if depth > DEEPEST_NESTING:
            raise CannotRead("too-deep")
    if depth:
        raise CannotRead("brackets")


@cache
def _parser() -> "Lark":
    import lark
    from lark.lexer import Lexer

    class ReadyTokens(Lexer):
        def __init__(self, settings: object) -> None:
            pass

        def lex(self, tokens: list[Token]) -> Iterator[lark.Token]:  # type: ignore[override]
            return (lark.Token(token.kind, token) for token in tokens)

    def node(rule: str, parts: list[Any]) -> Node:
        return Node(str(rule), [part.value if isinstance(part, lark.Token) else part for part in parts])

    class Nodes(lark.Transformer[lark.Token, Any]):
        def __default__(self, rule: str, parts: list[Any], meta: object) -> Any:
            return lark.Tree(rule, parts) if rule.startswith("_") else node(rule, parts)

    return lark.Lark(_GRAMMAR, start="sum", parser="lalr", lexer=ReadyTokens, transformer=Nodes())
