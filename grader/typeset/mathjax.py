"""Maths as LaTeX that MathJax 2.7 reads without extensions, for Moodle and Canvas."""

import re
from functools import lru_cache

from grader.typeset.mathml import APPLY, SCRIPTED, TOKENS, Math, flattened, is_tall
from grader.typeset.symbols import ACCENTS, LETTERS, OPERATORS, SPACES

# Nothing here leaves a < or a $ for the page round the formula to misread.
_SPELLINGS = {
    **LETTERS,
    **OPERATORS,
    **SPACES,
    **{sign: f"\\{sign}" for sign in "{}%#&_$"},
    "\\": "\\backslash ",
    "<": "\\lt ",
    ">": "\\gt ",
    "^": "\\hat{}",
    "~": "\\sim ",
    "−": "-",
    "°": "{}^{\\circ}",
    "′": "{}^{\\prime}",
    "µ": "\\mu ",
    "\u2126": "\\Omega ",
    "\u00a0": "\\ ",
}
_SPECIAL = re.compile(f"([{re.escape(''.join(_SPELLINGS))}])")


@lru_cache(maxsize=1024)
def to_latex(math: Math) -> str:
    """Without the delimiters round it."""
    return re.sub(r"(\\[a-zA-Z]+) (?=[}_^]|$)", r"\1", _latex(math))


@lru_cache(maxsize=4096)  # symbols and formulas recur from variant to variant
def _latex(math: Math) -> str:
    if math.tag in TOKENS:
        return _token(math)
    if math.is_fenced:
        opening, content, closing = map(_latex, math.children)
        if is_tall(math.children[1]) or not opening or not closing:
            return f"\\left{opening or '.'}{content}\\right{closing or '.'}"
        return f"{{|{{{content}}}|}}" if opening == "|" else opening + content + closing
    if math.tag == "mrow":
        return _row(flattened(math))
    if math.tag in SCRIPTED:
        base = _latex(math.base)
        is_simple = math.base.tag in ("mi", "mn", "mover") or math.base.is_fenced
        scripts = (f"{sign}{{{_latex(script)}}}" for sign, script in zip("_^", math.scripts, strict=True) if script)
        return (base if is_simple else f"{{{base}}}") + "".join(scripts)
    parts = [_latex(child) for child in math.children]
    if math.tag == "mtable":
        columns = ("l" if math.attributes else "c") * max((len(line.children) for line in math.children), default=1)
        return f"\\begin{{array}}{{{columns}}}" + " \\\\ ".join(parts) + "\\end{array}"
    if math.tag == "mover":
        sign = math.children[1].text
        return ("\\overline" if sign == "¯" else ACCENTS[sign].rstrip()) + f"{{{parts[0]}}}"
    templates = {"mfrac": "\\frac{{{0}}}{{{1}}}", "msqrt": "\\sqrt{{{0}}}", "mroot": "\\sqrt[{1}]{{{0}}}"}
    templates["munder"] = "\\underline{{{0}}}"
    return templates[math.tag].format(*parts) if math.tag in templates else " & ".join(parts)


def _row(items: list[Math]) -> str:
    latex = ""
    for item, following in zip(items, [*items[1:], None], strict=False):
        if following and following.text == APPLY and item.base.text.isascii() and item.base.tag == "mi":
            latex += _latex(item).replace("\\mathrm", "\\operatorname", 1)
        elif item.text != APPLY:
            latex += _latex(item)
    return latex


def _token(math: Math) -> str:
    if math.tag == "mn":
        return math.text.replace(",", "{,}")
    latex = ""
    for piece in filter(None, _SPECIAL.split(math.text)):
        if piece in _SPELLINGS:
            latex += _SPELLINGS[piece]
        elif math.is_italic or (math.tag == "mo" and not piece.isalpha()):
            latex += piece
        else:
            latex += f"\\{'mathrm' if piece.isascii() and piece.isalpha() else 'text'}{{{piece}}}"
    return latex
