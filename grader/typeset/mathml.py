"""Maths as a small immutable MathML tree: the one form between formulas or LaTeX and every output."""

from functools import lru_cache
from html import escape
from typing import NamedTuple

APPLY = "\u2061"  # the invisible operator between a function's name and its argument
NO_BREAK_SPACE = "\u00a0"
NAMESPACE = "http://www.w3.org/1998/Math/MathML"
TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
SCRIPTED = frozenset({"msub", "msup", "msubsup"})
_UPRIGHT = (("mathvariant", "normal"),)
_FENCE = (("fence", "true"),)
_TIGHT = ' lspace="0em" rspace="0em"'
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

    @property
    def base(self) -> "Math":
        """Itself without its scripts."""
        return self.children[0] if self.tag in SCRIPTED else self

    @property
    def scripts(self) -> tuple["Math | None", "Math | None"]:
        """Its subscript and its superscript."""
        below = self.children[1] if self.tag in ("msub", "msubsup") else None
        return below, self.children[-1] if self.tag in ("msup", "msubsup") else None


def row(*children: Math) -> Math:
    """Elements side by side. A row adds no brackets."""
    return children[0] if len(children) == 1 else Math("mrow", children=children)


def identifier(name: str, upright: bool = False) -> Math:
    """One Latin or small Greek letter is italic. Words, Cyrillic, Greek capitals and the imaginary j are upright."""
    slants = (name.isascii() and name.isalpha() and name != "j") or "α" <= name <= "ω" or name in "ϑϕϵϱ"
    return Math("mi", name, attributes=_UPRIGHT if len(name) == 1 and (upright or not slants) else ())


def number(digits: str) -> Math:
    """Digits without a sign, such as `38,3`."""
    return Math("mn", digits)


@lru_cache(maxsize=256)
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
    if superscript.text == "·":  # a star that `operator` took for a product: here it is the conjugate
        superscript = Math("mo", "*")
    if base.tag == "msub":
        return subsup(base.children[0], base.children[1], superscript)
    is_exponential = base.tag == "mi" and base.text == "e"
    return Math("msup", children=(identifier("e", upright=True) if is_exponential else base, superscript))


def subsup(base: Math, subscript: Math, superscript: Math) -> Math:
    return Math("msubsup", children=(base, subscript, superscript))


def accented(base: Math, mark: str) -> Math:
    """A mark above the letter, not above its subscripts."""
    if base.tag in SCRIPTED:
        return base._replace(children=(accented(base.children[0], mark), *base.children[1:]))
    return Math("mover", children=(base, Math("mo", mark)), attributes=(("accent", "true"),))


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
    items = []
    for child in math.children:
        if child.tag == "mrow":
            items += flattened(child)
        else:
            items.append(child)
    return items


def is_tall(math: Math) -> bool:
    """Whether it needs more than a line of text can give: a fraction, a root or a table."""
    return math.tag in ("mfrac", "msqrt", "mroot", "mtable") or any(map(is_tall, math.children))


def to_mathml(math: Math, display: bool = False) -> str:
    block = ' display="block"' if display else ""
    return f'<math xmlns="{NAMESPACE}"{block}>{_markup(math)}</math>'


def _markup(math: Math, hints: str = "") -> str:
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in math.attributes)
    content = _row_markup(math) if math.tag == "mrow" else "".join(map(_markup, math.children))
    return f"<{math.tag}{attributes}{hints}>{escape(math.text, quote=False)}{content}</{math.tag}>"


def _row_markup(math: Math) -> str:
    """With the spacing that browsers get wrong when left to themselves."""
    if math.is_fenced:
        opening, content, closing = math.children
        hints = _TIGHT + ("" if is_tall(content) else ' stretchy="false"')
        return _markup(opening, hints) + _markup(content) + _markup(closing, hints)
    pieces = []
    edge = operator("=")
    items = [edge, *flattened(math), edge]
    for before, item, after in zip(items, items[1:], items[2:], strict=False):
        hints = ""
        if after.text == APPLY and before.tag != "mo":
            pieces.append('<mspace width="0.15em"></mspace>')
        elif item.text == APPLY and not (after.base.is_fenced and after.base.children[0].text == "("):
            hints = ' rspace="0.15em"'
        elif item.tag == "mo" and (item.text in "/∠′" or (item.text in "+−±" and before.tag == "mo")):
            hints = _TIGHT
        pieces.append(_markup(item, hints))
    return "".join(pieces)
