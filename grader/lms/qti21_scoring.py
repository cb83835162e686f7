"""The rules by which a QTI 2.1 item marks one part."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from grader.lms.forms import CHOICE, FINITENESS, Form, number_boxes
from grader.lms.packaging import leaf, tag
from grader.lms.targets import Target, number_text
from grader.presentation.questions import Question

FINITE, INFINITE = "finite", "infinite"


def response_name(question: Question, box: str) -> str:
    """By position, since a step's name need not be a valid identifier."""
    return f"RESPONSE_{ord(question.letter) - ord('а') + 1}_{box}"


def option_name(number: int) -> str:
    return f"option{number}"


def declaration(question: Question, box: str, key: Target) -> str:
    if box == CHOICE:
        kind, right = "identifier", _option_of(question, key)
    elif box == FINITENESS:
        kind, right = "identifier", INFINITE if key.is_infinite else FINITE
    else:
        kind, right = "float", "" if key.is_infinite else number_text(key.windows(box, key.step.unit.scale)[0].centre)
    correct = [tag("correctResponse", leaf("value", right))] if right else []
    name = response_name(question, box)
    return tag("responseDeclaration", *correct, identifier=name, cardinality="single", baseType=kind)


def part_rule(question: Question, form: Form, key: Target, mistakes: Mapping[str, Target]) -> str:
    """`mistakes` go by the name of their feedback. A complex value needs both its numbers, as on paper."""
    branches = [tag("responseIf", _fits(question, form, key), _add(question.points))]
    for name, mistake in mistakes.items():
        shown = set_outcome("FEEDBACK", tag("multiple", variable("FEEDBACK"), constant("identifier", name)))
        branches.append(
            tag("responseElseIf", _fits(question, form, mistake), _add(question.points * mistake.credit), shown)
        )
    return tag("responseCondition", *branches)


def _fits(question: Question, form: Form, target: Target) -> str:
    if CHOICE in form or target.is_infinite:
        wanted = _option_of(question, target) if CHOICE in form else INFINITE
        return tag("match", variable(response_name(question, form[0])), constant("identifier", wanted))
    return _joined("and", [_in_windows(question, box, target) for box in number_boxes(form)])


def _in_windows(question: Question, box: str, target: Target) -> str:
    tests = [
        tag(
            "equal",
            constant("float", number_text(centre)),
            variable(response_name(question, box)),
            toleranceMode="absolute",
            tolerance=f"{number_text(margin)} {number_text(margin)}",
        )
        for centre, margin in target.windows(box, target.step.unit.scale)
    ]
    return _joined("or", tests)


def _option_of(question: Question, target: Target) -> str:
    option = question.step.option_for(target.value)
    return option_name(next((one.number for one in question.options if option and one.key == option.key), 0))


def _joined(operator: str, tests: Sequence[str]) -> str:
    return tag(operator, *tests) if len(tests) > 1 else tests[0]


def _add(points: Fraction) -> str:
    return set_outcome("SCORE", tag("sum", variable("SCORE"), constant("float", number_text(points))))


def set_outcome(name: str, expression: str) -> str:
    return tag("setOutcomeValue", expression, identifier=name)


def variable(name: str) -> str:
    return tag("variable", identifier=name)


def constant(kind: str, text: str) -> str:
    return leaf("baseValue", text, baseType=kind)
