"""Each snippet of the crib makes a sound problem of whatever it is inserted into."""

import pytest

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.bank.catalogue import bundled_paths
from grader.bank.loading import load_problem
from grader.checking.problem import check_problem, findings_by_reading
from grader.errors import InputError
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.files.yaml_tree import parse_yaml
from grader.workflows.course.editing.inserting import with_snippet
from tests.course.support import FIXED
from tests.editor.support import ROOTS, region, typed

WORDS = wording(Course(), "editor")
SNIPPETS = {name: one["adds"] for name, one in WORDS["snippets"].items()}
EXAMPLE = fill(WORDS["new"]["text"], id="x")
BARE = """id: x
title: Без данни
statement: 'Колко: две?'  # условие
plots:
- {kind: smith-blank}
steps: {a: {formula: 2, ask: числото, mistakes: {three: {formula: 3, say: Не.}}}}  # решение"""


def loaded(text):
    return load_problem(parse_yaml(text, "x.yaml"))


@pytest.mark.parametrize("name", SNIPPETS)
def test_a_snippet_in_the_example_passes_the_check(name):
    text = with_snippet(EXAMPLE, SNIPPETS[name])
    assert text != EXAMPLE
    assert [str(one.error) for one in check_problem(loaded(text), DEFAULT_TOLERANCE).findings] == []


@pytest.mark.parametrize("text", [EXAMPLE, FIXED, ROOTS, BARE], ids=["example", "flow", "roots", "bare"])
def test_all_snippets_fit_twice_into_any_layout_and_comments_stay(text):
    edited = with_snippet(text, SNIPPETS["circuit"])
    for name in [name for name in SNIPPETS if name != "circuit"] * 2:
        edited = with_snippet(edited, SNIPPETS[name])
    assert [one for one in findings_by_reading(loaded(edited)) if one.is_fault] == []
    assert len(loaded(edited).asked) == len(loaded(text).asked) + 10
    assert all(line[line.index("#") :] in edited for line in text.split("\n") if "#" in line)


def test_snippets_fit_into_bundled_problems():
    for path in list(bundled_paths().values())[::8]:
        text = with_snippet(with_snippet(path.read_text(encoding="utf-8"), SNIPPETS["step"]), SNIPPETS["table"])
        assert loaded(text).asked[-1].ask.text == "проводимостта"


def test_a_mistake_goes_to_the_step_at_the_cursor():
    for line, step in ((8, "a"), (9, "b"), (1, "b")):
        problem = loaded(with_snippet(FIXED, SNIPPETS["mistake"], line))
        assert [one.name for one in problem.asked if one.mistakes] == [step]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("id: [", "given"),
        ("{id: x, given: {},\n statement: a}", "step"),
        ("circuit: [load]", "circuit"),
        ("a: b", "mistake"),
    ],
)
def test_a_snippet_without_a_place_is_refused(text, name):
    with pytest.raises(InputError):
        with_snippet(text, SNIPPETS[name])


def test_the_crib_inserts_without_the_script(lecturer):
    lecturer.open("/lecturer/editor").press("Вмъкни: Таблица", text=EXAMPLE)
    assert "statement: |" in typed(lecturer)
    assert lecturer.page.xpath("//*[@id='statement']//th/text()") == ["Линия", "Дължина"]
    assert "Добавено е" in region(lecturer, "told")
    assert "Функции за линии" in lecturer.follow("Пълно описание").text


def test_the_crib_lists_every_topic():
    assert [
        name for name in wording(Course(), "sheet")["topics"] if name not in WORDS["crib"]["meanings"]["topic"]
    ] == []
