import cmath
import html
import re
from fractions import Fraction

import pytest
from lxml import etree

from tests.lms import students
from tests.lms.moodle import GAP, read_questions
from tests.lms.support import FOR_MOODLE, exported, tasks_of


def questions_of(folder, problems, **settings):
    file, result = exported(folder, problems, **settings)
    tasks = tasks_of(result)
    return [(question, tasks[question.code]) for question in read_questions(file)]


@pytest.mark.parametrize("problem", FOR_MOODLE)
def test_moodle_marks_as_we_do(tmp_path, problem):
    for question, task in questions_of(tmp_path, [problem], variants=4):
        key = students.key(task)
        assert question.score(key) == question.score(students.by_hand(task)) == 1
        assert {question.score(other) for other in students.keys(task)} == {1}
        total = sum(gap.weight for gap in question.gaps)
        for step, gaps in zip(task.problem.asked, question.parts, strict=True):
            assert Fraction(sum(gap.weight for gap in gaps), total) == step.points / task.problem.points
            is_complex = sum(not gap.is_choice for gap in gaps) == 2
            for answer in students.edge_answers(step, key[step.name], is_complex):
                assert question.score(key | {step.name: answer}) == 1
            for answer in students.wrong_in_every_solution(task, step, is_complex):
                assert question.score(key | {step.name: answer}) < 1

        rest = GAP.sub("", question.text)
        assert not re.search(r"\{[\d.,]*:\w+:|\{#\d|NUMERICAL|MULTICHOICE|MULTIRESPONSE", rest)
        assert not any(GAP.search(maths) for maths in re.findall(r"\\\(.*?\\\)", question.text))
        assert question.code in question.cells(key)[0].split("\n")[0]
        for markup in (f"<div>{rest}{question.solution}</div>", *question.files.values()):
            etree.fromstring(markup)


def test_the_gaps_look_the_same_whatever_the_answer(tmp_path):
    questions = questions_of(tmp_path, ["sample-infinite"], variants=20)
    keys = [students.key(task)["Z_in"] for _, task in questions]
    assert any(map(cmath.isinf, keys)) and 0 in keys and any(key.imag for key in keys)

    def look(gap):
        texts = [answer for _, answer, _ in gap.alternatives]
        return tuple(texts) if gap.is_choice else max(len(text.partition(":")[0]) for text in texts)

    assert len({tuple(map(look, question.gaps)) for question, _ in questions}) == 1
    [(alone, _)] = questions_of(tmp_path / "alone", ["sample-infinite"], variants=1)
    assert [len(gaps) for gaps in alone.parts] == [3, 2]


def test_guessing_a_zero_part_earns_next_to_nothing(tmp_path):
    question, task = questions_of(tmp_path, ["sample-zero"])[0]
    blank = dict.fromkeys(students.key(task))
    assert question.score(blank | {"Z": 0j}) == Fraction(3, 20) / Fraction("5.5")
    assert question.score(blank | {"P": 0j}) == 1 / Fraction("5.5")


def test_angles_are_accepted_across_half_a_turn(tmp_path):
    for question, _ in questions_of(tmp_path, ["sample-angle"], variants=12):
        degrees = float(question.gaps[0].alternatives[0][1].partition(":")[0])
        other = degrees - 360 if degrees > 0 else degrees + 360
        assert abs(degrees) > 170
        assert question.score({"phi": complex(other), "psi": complex(other * cmath.pi / 180)}) == 1


def test_a_named_mistake_gets_its_words_and_credit(tmp_path):
    for credits, share in (({}, Fraction(1, 4)), ({"tripled": "50%"}, Fraction(1, 2))):
        question, task = questions_of(tmp_path, ["sample-syntax"], credits=credits)[0]
        credit, feedback = question.gaps[0].outcome(str(3 * task.variant.values["a"].real))
        assert (credit, feedback) == (share, "Не } ~ # &lt;i&gt; &amp; утроявайте.")
    choice = question.gaps[-1]
    assert "= 30 или повече; 100%" in {html.unescape(text)[3:] for _, text, _ in choice.alternatives}
    assert [feedback for _, text, feedback in choice.alternatives if "никое" in text] == ["Едно от двете е вярно."]


def test_points_and_tolerance_come_from_the_assignment(tmp_path):
    problems = [{"problem": "sample-angle", "points": 1}, {"problem": "sample-syntax", "points": 2.5}]
    (first, _), (second, task) = questions_of(tmp_path, problems, variants=1, tolerance="5%")
    assert 5 * sum(gap.weight for gap in first.gaps) == 2 * sum(gap.weight for gap in second.gaps)
    key = students.key(task)
    assert second.score(key | {"b": key["b"] * 1.049}) == 1 > second.score(key | {"b": key["b"] * 1.051})
    assert second.category == "$course$/top/Тест/2. A//B & <знаци> ]]> (2,5 т.)"


def test_picks_become_pools_that_share_no_problem(tmp_path):
    picks = {"pick": 2, "from": ["sample-angle", "sample-concept", "sample-infinite", "sample-zero"]}
    questions = questions_of(tmp_path, ["sample-zero", picks], variants=1)
    assert [question.category.split("/", 3)[3] for question, _ in questions] == [
        "1. Нули и малки числа (5,5 т.)",
        "2. Задача по избор (5,5 т.)/Ъгли около 180°",
        "2. Задача по избор (5,5 т.)/Понякога безкрайно",
        "3. Въпрос без данни (5,5 т.)",
    ]
