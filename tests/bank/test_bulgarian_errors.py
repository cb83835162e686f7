"""No library's English reaches a Bulgarian error."""

import errno
import re

import pytest

from grader.bank.assignment import load_assignment
from grader.checking.problem import check_problem
from grader.errors import InputError
from grader.files.system_errors import system_reason
from grader.files.translation import translated
from grader.files.yaml_tree import parse_yaml
from tests.support import problem_from

STEP = "steps: {a: {formula: 1, ask: а}}"


def english_in(message):
    """Runs of Latin words outside quotes and braces, where the keys of the file stand."""
    return re.findall(r"[a-z]{2,} [a-z]{2,}", re.sub(r"„[^“]*“|\{.*\}", "", translated(message)))


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (f"level: 7\n{STEP}", "ред 3 (level): „7“ трябва да е най-много 3"),
        (f"level: много\n{STEP}", "трябва да е цяло число"),
        ("steps: {}", "записите са твърде малко"),
        ("steps: {a: {formula: 1, ask: а, form: кръг}}", "трябва да е 'rectangular' или 'polar'"),
        ("steps: {a: {formula: 1, ask: а, points: много}}", "трябва да е неотрицателно число"),
        ("steps: {a: {formula: 1, ask: а, tolerance: x%}}", "трябва да е неотрицателно число"),
        ("steps: {a: {formula: 2 pi, ask: а}}", "формулата „2 pi“ не може да се прочете"),
        ("steps: {a: {formula: 1, ask: а}", "липсва „,“ или „}“"),
        ("a: b: c", "двоеточие на неочаквано място"),
        ("%FOO", "не е правилен YAML"),
        (f"statement: '{{% if a %}}'\n{STEP}", "му липсва {% endif %}"),
        (f"statement: '{{{{ a b }}}}'\n{STEP}", "има грешка в някое"),
        (f"circuit: [load: '$\\foo$']\n{STEP}", "непознато означение на LaTeX: \\foo"),
    ],
)
def test_a_faulty_problem(body, expected):
    with pytest.raises(InputError) as raised:
        problem_from(body)
    assert expected in translated(raised.value.message)
    assert english_in(raised.value.message) == []


def test_too_many_problems():
    with pytest.raises(InputError) as raised:
        load_assignment(parse_yaml(f"id: a\ntitle: А\nproblems: [{', '.join('p' * 201)}]", "a.yaml"))
    assert translated(raised.value.message) == "a.yaml, ред 3 (problems): записите са повече от допустимите 200."


def test_the_findings_of_a_check():
    body = "given: {R: {from: 1, to: 9, unit: Ω}}\nsteps: {a: {formula: exp(R), ask: а, say: '$\\left( {{ R }}$'}}"
    messages = [finding.error.message for finding in check_problem(problem_from(body), 0.02).findings]
    assert "формулата прилага exp към Ω" in translated(messages[0])
    assert "{{ … }}" in translated(messages[-1])
    assert [run for message in messages for run in english_in(message)] == []


def test_a_refusal_of_the_system():
    reasons = [translated(system_reason(OSError(code, "Some English"))) for code in (errno.EACCES, errno.EMFILE)]
    assert reasons == ["няма достъп", "системна грешка EMFILE"]
