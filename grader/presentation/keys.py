"""The right answer to a part as plain text, for the lecturer's key and tables."""

from grader.bank.problem import Step
from grader.files.course import Course
from grader.files.wording import wording
from grader.presentation.questions import option_numbers
from grader.presentation.values import KEY_DIGITS, forms_of
from grader.quantities.printing import quantity_text
from grader.quantities.unit import Unit
from grader.variants.variant import Variant


def key_text(step: Step, variant: Variant, course: Course, has_both_forms: bool = True) -> str:
    """With its value in each solution, in their order. Typeset maths would take several times as long."""
    words = wording(course, "sheet")
    if step.is_manual:
        return str(words["by_hand"])
    texts = (_text(step, solution, has_both_forms) for solution in variant.solutions_of(step.name))
    return f" {words['or']} ".join(texts)


def _text(step: Step, variant: Variant, has_both_forms: bool) -> str:
    value = variant.values[step.name]
    if step.options:
        return f"№ {option_numbers(step, variant, value)}"
    *others, last = forms_of(value, step.polar)[: 2 if has_both_forms else 1]
    bare = [quantity_text(value, Unit(scale=step.unit.scale), KEY_DIGITS, polar) for polar in others]
    return " = ".join([*bare, quantity_text(value, step.unit, KEY_DIGITS, last)])
