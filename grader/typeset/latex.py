"""Authors' LaTeX as maths. Only what every output can show gets through.

The ways back are `mathjax.to_latex` and `plain.to_text`.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from grader.messages import Message
from grader.typeset import mathml
from grader.typeset.mathml import APPLY, SCRIPTED, Math, identifier, number, operator, row
from grader.typeset.spacing import CLOSING, OPENING, is_function_name
from grader.typeset.symbols import ACCENTS, FUNCTIONS, LETTERS, OPERATORS, SPACES

MOST_CHARACTERS = 1000
MOST_DEPTH = 20
_STRUCTURES = """frac dfrac tfrac sqrt left right big Big bigl bigr Bigl Bigr text textrm mathrm mathit operatorname
    begin end displaystyle overline underline widehat degree lbrace rbrace lvert rvert vert le ge ne lt gt rightarrow
    dots qquad"""
_COMMANDS = {*_STRUCTURES.split(), *FUNCTIONS, *"\\{}%|!:> _&#"} | {
    command.strip("\\ ") for table in (ACCENTS, LETTERS, OPERATORS, SPACES) for command in table.values()
}
_TABLES = {"matrix": "..", "pmatrix": "()", "bmatrix": "[]", "vmatrix": "||", "cases": ""}
_LOOK_ALIKES = str.maketrans("\u2126\u2206µ∘―^~'∣∗⋅⟂", "ΩΔμ°¯ˆ∼′|*·⊥")
_UNPRINTABLE = re.compile(
    f"[^\n -~\xa0-\xac®-žΑ-ΡΣ-ωЀ-џ−–—„“”’№⁰⁴-⁹⁻₀-₉{''.join((*LETTERS, *OPERATORS, *ACCENTS, *SPACES))}]"
)
_WORDS = re.compile(r"(\\(?:text|textrm)\s*\{[^{}]*\})")
_REWRITES = [
    (re.compile(r"(?<!\\)%"), r"\\%"),
    (re.compile(r"(?<=\d)(?:\{,\}|,)(?=\d)"), "."),
    (re.compile(r"(?<=\d)\s*(?=[a-z]{2})"), "{}"),  # or 5cm would be one number
    (re.compile(r"\^\s*(?:\\circ\b|\{\s*\\circ\s*\})|\\degree\b"), "°"),
    (re.compile(r"_([Ѐ-ӿ]+\d*)"), r"_{\1}"),
    (re.compile(rf"\\({'|'.join(FUNCTIONS)})(?![a-zA-Z])"), r"\\operatorname{\1}"),
    (re.compile(r"\\mathrm\s*(?:\{([a-zA-Z])\}|(?<=\s)([a-zA-Z]))"), r"\\mathrm{{\1\2}}"),
    (re.compile(r"\\(?:[bB]ig[lr]?|displaystyle)(?![a-zA-Z])|\\!"), " "),
    (re.compile(r"\\begin\{([pbv])matrix\}"), lambda m: r"\left" + _TABLES[m[1] + "matrix"][0] + r"\begin{matrix}"),
    (re.compile(r"\\end\{([pbv])matrix\}"), lambda m: r"\end{matrix}\right" + _TABLES[m[1] + "matrix"][1]),
]
_ARITY = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3, "mover": 2, "munder": 2}


@lru_cache(maxsize=4096)
def from_latex(source: str) -> Math:
    """Raises ValueError with a reason that an author can act on."""
    _check(source)
    from latex2mathml.converter import convert_to_element

    pieces = _WORDS.split(source)
    for pattern, replacement in _REWRITES:
        pieces[::2] = [pattern.sub(replacement, piece) for piece in pieces[::2]]  # type: ignore[call-overload]
    try:
        element = convert_to_element("".join(pieces))
    except Exception:  # the converter's faults have no common base class, and no message
        raise ValueError(
            Message(
                "the LaTeX '{source}' is incomplete: look for a missing argument, \\right or \\end, or a double _ or ^",
                source=source,
            )
        ) from None
    return _row(element, 0)


def _check(source: str) -> None:
    if not source.strip():
        raise ValueError(Message("the LaTeX is empty"))
    if len(source) > MOST_CHARACTERS:
        raise ValueError(Message("the LaTeX is longer than the limit of {most} characters", most=MOST_CHARACTERS))
    if stray := _UNPRINTABLE.search(source.translate(_LOOK_ALIKES)):
        if stray[0] < " ":
            raise ValueError(
                Message("the LaTeX holds a control character: in YAML, put single quotes round backslashes")
            )
        raise ValueError(Message("the LaTeX holds {character}, which the fonts do not have", character=repr(stray[0])))
    depth = 0
    for token in re.findall(r"\\[a-zA-Z]+|\\.?|[{}]", source):
        if token[0] == "\\" and token[1:] not in _COMMANDS:
            raise ValueError(Message("the LaTeX command {token} is not known", token=token))
        depth += (token == "{") - (token == "}")
        if depth < 0:
            break
    if depth:
        raise ValueError(Message("the braces { } in '{source}' do not pair up", source=source))
    for name in re.findall(r"\\(?:begin|end)\s*\{([^}]*)\}", source):
        if name not in _TABLES:
            raise ValueError(
                Message(
                    "the LaTeX environment '{name}' is not known; these are: {names}",
                    name=name,
                    names=", ".join(_TABLES),
                )
            )


def _convert(element: Element, depth: int) -> Math:
    if depth > MOST_DEPTH:
        raise ValueError(Message("the LaTeX is nested deeper than the limit of {depth} levels", depth=MOST_DEPTH))
    tag = element.tag
    if tag in mathml.TOKENS:
        return _token(element)
    if tag == "mspace" and not element.get("linebreak"):
        return mathml.text("\u2003" if element.get("width", "")[:1] in ("1", "2") else " ")
    if tag in ("mrow", "mstyle"):
        return _row(element, depth + 1)
    if tag == "msqrt":
        return mathml.root(_row(element, depth + 1))
    if tag == "mtable":
        lines = (tuple(_row(cell, depth + 1) for cell in line) for line in element)
        return mathml.table(*lines, left=any(cell.get("columnalign") == "left" for cell in element.iter("mtd")))
    if len(element) != _ARITY.get(tag):
        raise ValueError(Message("the LaTeX lacks an argument, or breaks the line outside a matrix"))
    base, *rest = (_convert(child, depth + 1) for child in element)
    if tag == "mover":
        return mathml.accented(base, rest[0].text.replace("∼", "˜"))
    if tag == "msup" and rest[0].text == "′":
        return row(base, rest[0])
    if tag == "munder":
        return Math(tag, children=(base, Math("mo", "_")), attributes=(("accentunder", "true"),))
    return mathml.sup(base, rest[0]) if tag == "msup" else Math(tag, children=(base, *rest))


def _token(element: Element) -> Math:
    content = element.text or ""
    if element.tag == "mtext":
        content = content.replace("&#x000A0;", " ").replace("\\%", "%")
        if re.search(r"[\\{}]", content):
            raise ValueError(Message("\\text{…} can hold only plain words: close it before a command or a brace"))
        return mathml.text(content)
    if content == "&":
        raise ValueError(Message("& belongs in a matrix"))
    content = unescape(content).translate(_LOOK_ALIKES)
    if content.startswith("\\"):
        raise ValueError(Message("the LaTeX command {token} lacks its argument or is out of place", token=content))
    if element.tag == "mn" and content != ".":
        return number(content.replace(".", ","))
    if content == "°":
        return mathml.text(content)
    if content.isalpha() and content not in ACCENTS:
        return identifier(content, upright=element.get("mathvariant") == "normal" or element.tag == "mo")
    return identifier(content) if content in LETTERS or content == "%" else operator(content)


def _row(element: Element, depth: int) -> Math:
    children = list(element)
    if len(children) > 1 and children[0].get("form") == "prefix" and children[0].get("fence") == "true":
        opening = _token(children.pop(0)).text
        closing = _token(children.pop()).text if children[-1].get("form") == "postfix" else ""
        return mathml.fenced(_sequence(children, depth), opening, closing)
    return _sequence(children, depth)


def _sequence(elements: Iterable[Element], depth: int) -> Math:
    items: list[Math] = []
    for element in elements:
        item = _convert(element, depth)
        if item == row():
            continue
        if items and (word := _joined(items[-1], item)):
            items[-1] = word
        else:
            items.append(item)
    items = _paired([_with_word_subscript(item) for item in items])
    return row(*items)


def _joined(left: Math, right: Math) -> Math | None:
    """Neighbouring upright letters as one word: КСВ, rad."""
    if left.tag == right.tag == "mtext":
        return Math("mtext", left.text + right.text)
    if right.tag in SCRIPTED and (word := _joined(left, right.children[0])):
        return right._replace(children=(word, *right.children[1:])) if word.tag == "mi" else None
    if left.tag == right.tag == "mi" and right.attributes and not left.is_italic and not is_function_name(left):
        letters = left.text + right.text
        return identifier(letters) if re.fullmatch("[a-ik-zA-ZЀ-ӿ]+", letters) else None
    return None


def _with_word_subscript(item: Math) -> Math:
    """In U_{MAX} the subscript is a word, not a product."""
    if item.tag in ("msub", "msubsup"):
        base, script, *rest = item.children
        word = "".join(letter.text if letter.tag == "mi" else "?" for letter in script.children)
        if script.tag == "mrow" and len(word) > 2 and word.isascii() and word.isalpha():
            return item._replace(children=(base, identifier(word), *rest))
    return item


def _paired(items: list[Math]) -> list[Math]:
    """Plain brackets and bars as fences, and function names applied to what follows."""
    levels: list[list[Math]] = [[]]
    for item in items:
        scripted = item.tag in SCRIPTED
        mark = item.base.text if item.base.tag == "mo" else ""
        level = levels[-1]
        if level and is_function_name(level[-1]) and (not mark or mark in OPENING | {"|"}):
            level.append(operator(APPLY))
        in_bars = len(levels) > 1 and level[0].text == "|"
        if len(levels) > 1 and (mark == "|" and len(level) > 1 if in_bars else mark in CLOSING):
            opening, *content = levels.pop()
            fence = mathml.fenced(row(*content), opening.text, mark)
            levels[-1].append(item._replace(children=(fence, *item.children[1:])) if scripted else fence)
        elif not scripted and mark in OPENING | {"|"} and len(levels) <= MOST_DEPTH // 4:
            levels.append([item])
        else:
            level.append(item)
    return [item for level in levels for item in level]
