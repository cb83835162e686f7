"""The rules by which a QTI 2.1 item marks its parts."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from grader.lms.forms import ESSAY, FINITENESS, Form, number_boxes
from grader.lms.packaging import leaf, tag
from grader.lms.targets import Target, number_text, numbers_named
from grader.presentation.questions import Question

FINITE, INFINITE = "finite", "infinite"


class Part(NamedTuple):
    question: Question
    form: Form
    keys: Sequence[Target]  # one for each solution
    mistakes: Mapping[str, Target]  # by the name of their feedback

    def mistakes_in(self, solution: int) -> dict[str, Target]:
        return {name: mistake for name, mistake in self.mistakes.items() if mistake.solution == solution}


def response_name(question: Question, box: str) -> str:
    """By position, since a step's name need not be a valid identifier."""
    return f"RESPONSE_{ord(question.letter) - ord('а') + 1}_{box}"


def option_name(number: int) -> str:
    return f"option{number}"


def declaration(question: Question, box: str, key: Target) -> str:
    if question.options:
        kind, right = "identifier", _options_of(question, key)
    elif box == FINITENESS:
        kind, right = "identifier", [INFINITE if key.is_infinite else FINITE]
    else:
        kind, right = "float", [] if key.is_infinite else [number_text(key.windows(box, key.step.unit.scale)[0].centre)]
    correct = [tag("correctResponse", *(leaf("value", one) for one in right))] if right else []
    name, cardinality = response_name(question, box), "multiple" if question.step.takes_several else "single"
    return tag("responseDeclaration", *correct, identifier=name, cardinality=cardinality, baseType=kind)


def unmarked_declaration(question: Question, box: str) -> str:
    kind = "string" if box == ESSAY else "file"
    return tag("responseDeclaration", identifier=response_name(question, box), cardinality="single", baseType=kind)


def fit_names(solutions: int) -> list[str]:
    """The outcomes that say how well the answers fit each solution, where there are several."""
    return [f"FIT_{number}" for number in range(1, solutions + 1) if solutions > 1]


def item_rules(parts: Sequence[Part], solutions: int) -> list[str]:
    """All parts are marked against one solution, which is chosen as in `marking.solutions`."""
    fits = fit_names(solutions) if parts else []
    if not fits:
        return [_marking(part, 0) for part in parts]
    decisive = sum((part.question.points for part in parts), Fraction(1))
    rules = [set_outcome(fit, constant("float", "0")) for fit in fits]
    rules += [_fitting(part, solution, fit, decisive) for solution, fit in enumerate(fits) for part in parts]
    branches = [
        [
            _joined("and", [tag("gte", variable(fit), variable(later)) for later in fits[solution + 1 :]]),
            *(_marking(part, solution) for part in parts),
        ]
        for solution, fit in enumerate(fits[:-1])
    ]
    return [*rules, _first_of(branches, tag("responseElse", *(_marking(part, solutions - 1) for part in parts)))]


def _marking(part: Part, solution: int) -> str:
    points = part.question.points
    branches = [[_fits(part, part.keys[solution]), _add("SCORE", points)]]
    for name, mistake in part.mistakes_in(solution).items():
        shown = set_outcome("FEEDBACK", tag("multiple", variable("FEEDBACK"), constant("identifier", name)))
        branches.append([_fits(part, mistake), _add("SCORE", points * mistake.credit), shown])
    return _first_of(branches)


def _fitting(part: Part, solution: int, outcome: str, decisive: Fraction) -> str:
    """The answer to a step with alternatives says which was taken, so it outweighs all the points."""
    points, bonus = part.question.points, decisive * bool(part.question.step.alternatives)
    mistakes = ([_fits(part, one), _add(outcome, points * one.credit)] for one in part.mistakes_in(solution).values())
    return _first_of([[_fits(part, part.keys[solution]), _add(outcome, points + bonus)], *mistakes])


def _first_of(branches: Sequence[Sequence[str]], *otherwise: str) -> str:
    """Each branch is a test and what follows from it."""
    tagged = (tag("responseElseIf" if index else "responseIf", *branch) for index, branch in enumerate(branches))
    return tag("responseCondition", *tagged, *otherwise)


def _fits(part: Part, target: Target) -> str:
    """A complex value needs both its numbers, and several options the whole set, as on paper."""
    question = part.question
    if not question.options and not target.is_infinite:
        return _joined("and", [_in_windows(question, box, target) for box in number_boxes(part.form)])
    wanted = [constant("identifier", name) for name in (_options_of(question, target) or [INFINITE])]
    value = tag("multiple", *wanted) if question.step.takes_several else wanted[0]
    return tag("match", variable(response_name(question, part.form[0])), value)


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


def _options_of(question: Question, target: Target) -> list[str]:
    return list(map(option_name, numbers_named(question, target)))


def _joined(operator: str, tests: Sequence[str]) -> str:
    return tag(operator, *tests) if len(tests) > 1 else tests[0]


def _add(outcome: str, points: Fraction) -> str:
    return set_outcome(outcome, tag("sum", variable(outcome), constant("float", number_text(points))))


def set_outcome(name: str, expression: str) -> str:
    return tag("setOutcomeValue", expression, identifier=name)


def variable(name: str) -> str:
    return tag("variable", identifier=name)


def constant(kind: str, text: str) -> str:
    return leaf("baseValue", text, baseType=kind)
