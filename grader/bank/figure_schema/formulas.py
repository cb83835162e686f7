"""The formulas of a plot. They are read without the problem at hand; the loader then checks the names in them."""

from functools import lru_cache
from typing import Annotated

from pydantic import AfterValidator

from grader.bank.validation import Scalar
from grader.errors import InputError
from grader.formulas.parse import parse_formula, scope_of
from grader.formulas.tree import Apply, Formula, Number
from grader.messages import Message, joined, verbatim
from grader.physics.lines import LINE_FUNCTIONS


@lru_cache(maxsize=512)
def plot_formula(text: str, hiding: tuple[str, ...] = ()) -> Formula:
    """Every name that is no constant is taken to exist. So are those in `hiding`, though a constant has them."""
    definitions = {name: function.definition for name, function in LINE_FUNCTIONS.items()}
    names = list(hiding)
    while True:
        try:
            return parse_formula(text, scope_of(*names), definitions)
        except InputError as error:
            name = verbatim(error.fault).values.get("name", "")
            if error.fault != Message("unknown name '{name}'", name=name) or name in names:
                raise
            names.append(name)


def is_plain_number(formula: Formula) -> bool:
    """Such a one is in its axis's unit, as the numbers of a given are. Any other formula is in SI."""
    if isinstance(formula, Apply) and formula.operator == "neg":
        return is_plain_number(formula.operands[0])
    return isinstance(formula, Number)


def refusal_of(error: InputError) -> ValueError:
    """For a validator, which has no room for a remedy of its own."""
    fault = joined((error.fault, joined(("(", error.remedy, ")"), "") if error.remedy else ""))
    return ValueError(Message("cannot be plotted: {fault}", fault=fault))


def _readable(text: str) -> str:
    try:
        plot_formula(text)
    except InputError as error:
        raise refusal_of(error) from None
    return text


FormulaText = Annotated[Scalar, AfterValidator(_readable)]
