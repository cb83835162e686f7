"""How one Canvas question is answered, and which answers earn its points."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from grader.lms.packaging import leaf, tag
from grader.lms.targets import Expected, Target, Window, listed_spellings, number_text, numbers_named
from grader.presentation.questions import Question
from grader.presentation.rich import MATHJAX

FOR_INFINITY = Window(Decimal(999_999), Decimal("0.5"))
_RESPONSE = "response1"


class Response(NamedTuple):
    kind: str  # Canvas's question type
    field: str = ""
    conditions: Sequence[str] = ()  # any one earns the points

    @property
    def processing(self) -> str:
        solution = tag("displayfeedback", feedbacktype="Response", linkrefid="general_fb")
        full = leaf("setvar", "100", action="Set", varname="SCORE")
        return tag(
            "resprocessing",
            tag("outcomes", tag("decvar", maxvalue=100, minvalue=0, varname="SCORE", vartype="Decimal")),
            tag("respcondition", tag("conditionvar", tag("other")), solution, **{"continue": "Yes"}),
            *(
                tag("respcondition", tag("conditionvar", condition), full, **{"continue": "No"})
                for condition in dict.fromkeys(self.conditions)
            ),
        )


UPLOADED = Response("file_upload_question")


def number(expected: Expected, box: str, scale: float) -> Response:
    return _within(
        one for key in expected.keys for one in ([FOR_INFINITY] if key.is_infinite else key.windows(box, scale))
    )


def listed(question: Question, expected: Expected) -> Response:
    spellings = (spelling for key in expected.keys for spelling in listed_spellings(question, key))
    return _within(Window(Decimal(spelling), Decimal("0.01")) for spelling in spellings)


def _within(windows: Iterable[Window]) -> Response:
    """As bounds, which Canvas keeps as they are written."""
    blank = tag("render_fib", tag("response_label", ident="answer1"), fibtype="Decimal")
    ranges = [
        leaf("vargte", number_text(centre - margin), respident=_RESPONSE)
        + leaf("varlte", number_text(centre + margin), respident=_RESPONSE)
        for centre, margin in windows
    ]
    return Response("numerical_question", tag("response_str", blank, ident=_RESPONSE, rcardinality="Single"), ranges)


def choice(question: Question, expected: Expected) -> Response:
    right = [_chosen(number) for key in expected.keys for number in numbers_named(question, key)]
    return Response("multiple_choice_question", _options(question, "Single"), right)


def ticks(question: Question, key: Target) -> Response:
    """Canvas learns from this only which options are right, and gives partial credit by a rule of its own."""
    right = numbers_named(question, key)
    tests = (_chosen(number) if number in right else tag("not", _chosen(number)) for number, _, _ in question.options)
    return Response("multiple_answers_question", _options(question, "Multiple"), [tag("and", *tests)])


def _chosen(number: int) -> str:
    return leaf("varequal", f"option{number}", respident=_RESPONSE)


def _options(question: Question, cardinality: str) -> str:
    labels = (
        tag("response_label", material(MATHJAX.line((f"{number}) ", *text))), ident=f"option{number}")
        for number, _, text in question.options
    )
    return tag("response_lid", tag("render_choice", *labels), ident=_RESPONSE, rcardinality=cardinality)


def material(html: str) -> str:
    return tag("material", leaf("mattext", html, texttype="text/html"))
