"""The symbol of each given and step: the author's LaTeX, or else what its name suggests."""

import re
from collections.abc import Mapping
from functools import lru_cache

from grader.bank.problem import Problem
from grader.bank.refusals import reason_of
from grader.files.course import Course
from grader.files.wording import wording
from grader.messages import Message
from grader.typeset.latex import from_latex
from grader.typeset.mathml import Math, identifier
from grader.typeset.symbols import LETTERS

_GREEK = {command.strip("\\ "): command for letter, command in LETTERS.items() if "Α" <= letter <= "ω"} | {
    "lam": r"\lambda ",
    "eps": r"\varepsilon ",
    "epsilon": r"\varepsilon ",
    "phi": r"\varphi ",
}
_SUPERSCRIPTS = {"plus": "+", "minus": "-"}


@lru_cache(maxsize=1024)
def symbols_of(problem: Problem, course: Course) -> dict[str, Math]:
    symbols = {}
    for section, quantities in (("given", problem.given), ("steps", problem.steps)):
        for name, quantity in quantities.items():
            latex = quantity.symbol or default_symbol(name, wording(course, "sheet")["subscripts"])
            try:
                symbols[name] = from_latex(latex.strip().strip("$"))
            except ValueError as error:
                remedy = Message("Write LaTeX in single quotes, such as '\\dot U_2'.")
                raise problem.source.error((section, name, "symbol"), reason_of(error), remedy) from None
    return symbols


def symbol_named(name: str, course: Course) -> Math:
    """For a sum's counter, which has no entry of its own."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
        return identifier(name)
    return from_latex(default_symbol(name, wording(course, "sheet")["subscripts"]))


def default_symbol(name: str, subscripts: Mapping[str, str]) -> str:
    """LaTeX for a name such as Z_in2, U_plus, eps_r1 or SWR."""
    letter, *parts = re.findall(r"[A-Za-z]+|\d+", name)
    above = "".join(_SUPERSCRIPTS.get(part, "") for part in parts)
    below = ""
    for part in parts:
        if part not in _SUPERSCRIPTS:
            below += ("," if below and not part.isdigit() else "") + (subscripts.get(part) or _letters(part))
    return _letters(letter) + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def _letters(word: str) -> str:
    return _GREEK.get(word) or (word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}")
