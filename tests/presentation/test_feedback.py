import pytest

from grader.classroom import Typed
from grader.files.course import Course
from grader.files.wording import wording
from grader.marking.diagnosis import GENERAL_MISTAKES
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules, Verdict
from grader.presentation.feedback import feedback_on
from grader.presentation.rich import PLAIN
from tests.presentation.support import variant_of

PROBLEM = """
given: {R: 3 Ω}
statement: x
steps:
  Z:
    formula: R + 4j
    unit: Ω
    ask: Z
    mistakes: {twice: {formula: 2 * R, say: 'Удвоено е {{ R }}.'}}
  kind: {formula: a, ask: 'Кое?', options: {a: първото, b: второто}}
"""


def feedback(text, name="Z", doubt=""):
    variant = variant_of(PROBLEM)
    mark = mark_variants([variant], [{name: Typed(text, doubt)}], Rules())[0][name]
    return feedback_on(mark, variant.problem.steps[name], variant, Course())


@pytest.mark.parametrize(
    ("typed", "verdict", "reading", "mistake"),
    [
        ("3+4i", "верен", "3 + j4 Ω", ""),
        ("0,005∠53,13° kΩ", "верен", "5e^(j53,13°) Ω\u00a0= 3 + j4 Ω", ""),
        ("6", "грешен", "6 Ω", "Удвоено е R = 3 Ω."),
        ("3-j4", "грешен", "3 − j4 Ω", "Знакът на имагинерната част (или на ъгъла) е обратен."),
        ("5 mV", "грешен", "5 mV", "Мерната единица не съответства на търсената величина."),
        ("", "без отговор", "", ""),
    ],
)
def test_feedback(typed, verdict, reading, mistake):
    told = feedback(typed)
    assert (told.typed, told.verdict) == (typed, verdict)
    assert (PLAIN.line(told.reading), PLAIN.line(told.mistake)) == (reading, mistake)
    assert PLAIN.line(told.right) == "3 + j4 Ω\u00a0= 5e^(j53,13°) Ω"


def test_an_unreadable_answer_gets_its_reason():
    assert "скоба" in feedback("(3").reason
    assert "в час" in feedback("1:30", doubt="time").reason
    assert "номерът" in feedback("7", "kind").reason


def test_an_option_is_shown_with_its_number():
    told = feedback("b", "kind")
    assert {PLAIN.line(told.reading), PLAIN.line(told.right)} in (
        {"1) второто", "2) първото"},
        {"2) второто", "1) първото"},
    )


def test_every_verdict_and_general_mistake_is_worded():
    words = wording(Course(), "marking")
    assert set(words["verdicts"]) == set(Verdict)
    assert set(words["mistakes"]) == set(GENERAL_MISTAKES)
