"""Maths as a small immutable MathML tree: the one form between formulas or LaTeX and every output."""

from html import escape
from typing import NamedTuple

APPLY = "\u2061"  # the invisible operator between a function's name and its argument
DOT = "˙"
NO_BREAK_SPACE = "\u00a0"
NAMESPACE = "http://www.w3.org/1998/Math/MathML"
TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
_UPRIGHT = (("mathvariant", "normal"),)
_FENCE = (("fence", "true"),)
_OPERATOR_SPELLINGS = {"-": "−", "*": "·", "⋅": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Math(NamedTuple):
    """A MathML element. Make one with the functions below, which keep to what every output can show."""

    tag: str
    text: str = ""
    children: tuple["Math", ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()

    def get(self, attribute: str) -> str:
        return next((value for name, value in self.attributes if name == attribute), "")

    @property
    def is_italic(self) -> bool:
        return self.tag == "mi" and len(self.text) == 1 and not self.attributes

    @property
    def is_fenced(self) -> bool:
        """Whether this is what `fenced` makes: an opening bracket, the content and a closing bracket."""
        return self.tag == "mrow" and len(self.children) == 3 and self.children[0].attributes == _FENCE


def row(*children: Math) -> Math:
    """Elements side by side. A row adds no brackets."""
    return children[0] if len(children) == 1 else Math("mrow", children=children)


def identifier(name: str, upright: bool = False) -> Math:
    """A variable. One Latin or small Greek letter is italic; words, Cyrillic and Greek capitals are upright."""
    slants = (name.isascii() and name.isalpha()) or "α" <= name <= "ω" or name in "ϑϕϵϱ"
    return Math("mi", name, attributes=_UPRIGHT if len(name) == 1 and (upright or not slants) else ())


def number(digits: str) -> Math:
    """Digits without a sign, such as `38,3`."""
    return Math("mn", digits)


def operator(sign: str) -> Math:
    """`-` `*` `<=` `>=` `==` `!=` become − · ≤ ≥ = ≠. A minus that follows no operand is spaced as a sign."""
    return Math("mo", _OPERATOR_SPELLINGS.get(sign, sign))


def text(words: str) -> Math:
    """Upright words. Spaces at the ends are kept."""
    start, end = (NO_BREAK_SPACE if edge == " " else "" for edge in (words[:1], words[-1:]))
    return Math("mtext", start + words.strip(" ") + end if words.strip(" ") else start)


def fraction(numerator: Math, denominator: Math) -> Math:
    return Math("mfrac", children=(numerator, denominator))


def root(radicand: Math, index: Math | None = None) -> Math:
    return Math("msqrt", children=(radicand,)) if index is None else Math("mroot", children=(radicand, index))


def sub(base: Math, subscript: Math) -> Math:
    return Math("msub", children=(base, subscript))


def sup(base: Math, superscript: Math) -> Math:
    """A superscript. It stands above the base's subscript, if there is one."""
    if base.tag == "msub":
        return subsup(base.children[0], base.children[1], superscript)
    return Math("msup", children=(base, superscript))


def subsup(base: Math, subscript: Math, superscript: Math) -> Math:
    return Math("msubsup", children=(base, subscript, superscript))


def accented(base: Math, mark: str) -> Math:
    """A mark above the letter, not above its subscripts."""
    if base.tag in ("msub", "msup", "msubsup"):
        return base._replace(children=(accented(base.children[0], mark), *base.children[1:]))
    return Math("mover", children=(base, Math("mo", mark)), attributes=(("accent", "true"),))


def dotted(base: Math) -> Math:
    """A phasor."""
    return accented(base, DOT)


def fenced(content: Math, opening: str = "(", closing: str = ")") -> Math:
    """Brackets or bars (`fenced(x, "|", "|")`) that grow with the content. Either may be empty."""
    return row(Math("mo", opening, attributes=_FENCE), content, Math("mo", closing, attributes=_FENCE))


def function_name(name: str) -> Math:
    return identifier(name, upright=True)


def function(name: str | Math, argument: Math) -> Math:
    """tg βl, or with a `fenced` argument tg(βl). The name may carry a script."""
    return row(function_name(name) if isinstance(name, str) else name, operator(APPLY), argument)


def table(*rows: tuple[Math, ...], left: bool = False) -> Math:
    """A matrix, or with `left` a list of cases. It has no brackets of its own."""
    lines = (Math("mtr", children=tuple(Math("mtd", children=(cell,)) for cell in cells)) for cells in rows)
    return Math("mtable", children=tuple(lines), attributes=(("columnalign", "left"),) if left else ())


def equation(*sides: Math) -> Math:
    """a = b = c"""
    return row(*[part for side in sides for part in (operator("="), side)][1:])


def flattened(math: Math) -> list[Math]:
    """The elements of a row and of the rows in it, in reading order. What is fenced stays whole."""
    if math.tag != "mrow" or math.is_fenced:
        return [math]
    return [item for child in math.children for item in flattened(child)]


def is_tall(math: Math) -> bool:
    """Whether it needs more than a line of text can give: a fraction, a root or a table."""
    return math.tag in ("mfrac", "msqrt", "mroot", "mtable") or any(map(is_tall, math.children))


def to_mathml(math: Math, display: bool = False) -> str:
    block = ' display="block"' if display else ""
    return f'<math xmlns="{NAMESPACE}"{block}>{_markup(math)}</math>'


def _markup(math: Math) -> str:
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in math.attributes)
    content = escape(math.text, quote=False) + "".join(map(_markup, math.children))
    return f"<{math.tag}{attributes}>{content}</{math.tag}>"
