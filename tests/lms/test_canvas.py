import cmath
import io
import re
from collections import defaultdict

import pytest
from lxml import etree
from PIL import Image

from grader.bank.values import unit_named
from tests.lms import students
from tests.lms.qti import QTI12, canvas_accepts, groups_of, points_of, schema, unpacked
from tests.lms.support import EVERY_PROBLEM, exported, tasks_of

_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def number_for(text, step, answer):
    """What the item's own words tell a student to type."""
    if cmath.isinf(answer):
        return float(re.search(r"безкрайна, въведете (\d+)", text)[1])
    number = answer.imag if "<b>имагинерна част" in text else answer.real
    if power := re.search(r"множителя 10([⁻⁰¹²³⁴-⁹]+)", text):
        return number / 10 ** int(power[1].translate(_DIGITS))
    named = re.search(r"единица на отговора: (.+?)\.[ <]", text)
    return number * unit_named(step.unit.text).scale / unit_named(named[1]).scale if named else number


def response_for(text, step, answer):
    if not step.options:
        return number_for(text, step, answer)
    if not step.takes_several:
        return f"option{answer}"
    return int("".join(map(str, sorted(answer))) or 0) if "слято" in text else {f"option{one}" for one in answer}


@pytest.mark.parametrize("problem", EVERY_PROBLEM)
def test_canvas_marks_as_we_do(tmp_path, problem):
    file, result = exported(tmp_path, [problem], "canvas", 9 if problem == "sample-infinite" else 2)
    files, tasks, parts = unpacked(file), tasks_of(result), defaultdict(list)
    for item in (item for group in groups_of(files) for item in group.findall("{*}item")):
        text = item.findtext("{*}presentation/{*}material/{*}mattext")
        parts[re.search(r"Вариант ([\w-]+)", text)[1], item.get("title").split(".")[0]].append((item, text))
        for source in re.findall('src="([^"]+)"', "".join(item.itertext())):
            assert Image.open(io.BytesIO(files[source])).format == "PNG"
    for code, task in tasks.items():
        key, hand = students.key(task), students.by_hand(task)
        for step in task.problem.keyed:

            def earns(answer, step=step, items=parts[code, task.labels[step.name]]):
                typed = (response_for(text, step, answer) for _, text in items)
                return bool(items) and all(map(canvas_accepts, (item for item, _ in items), typed))

            assert earns(key[step.name]) and earns(hand[step.name])
            assert all(earns(other[step.name]) for other in students.keys(task))
            assert not any(map(earns, students.wrong_in_every_solution(task, step, is_complex=False)))
    assert sum(points_of(groups_of(files))) == pytest.approx(float(task.problem.points))


@pytest.mark.parametrize("problem", EVERY_PROBLEM)
def test_the_quiz_fits_the_schema(tmp_path, problem):
    validator = schema(QTI12)
    validator.assertValid(etree.fromstring(unpacked(exported(tmp_path, [problem], "canvas", 1)[0])["quiz.xml"]))


def test_units_are_scaled_and_a_part_that_is_always_zero_is_not_asked(tmp_path):
    groups = groups_of(unpacked(exported(tmp_path, ["sample-zero"], "canvas")[0]))
    texts = [group.findtext(".//{*}mattext") for group in groups]
    assert points_of(groups) == [3, 1, 0.5, 1]
    assert "имагинерна част" in texts[0] and "отговора: pF." in texts[2] and "10⁶ Hz" in texts[3]
    assert "в) капацитета му" in texts[3] and "капацитета" not in texts[1]  # earlier parts are its context


def test_a_pick_keeps_its_points_whatever_its_problems(tmp_path):
    picks = {"pick": 1, "from": ["sample-concept", "sample-syntax"], "points": 6}
    groups = groups_of(unpacked(exported(tmp_path, [picks], "canvas", 2)[0]))
    assert [len(group.findall("{*}item")) for group in groups] == [4, 2, 2, 2]
    assert sum(points_of(groups)) == pytest.approx(6)


def test_the_settings_lie_where_canvas_looks_and_hold_the_solution_back(tmp_path):
    files = unpacked(exported(tmp_path, ["sample-angle"], "canvas", 1, attempts=2, instructions="Сами.")[0])
    ident = etree.fromstring(files["quiz.xml"]).find("{*}assessment").get("ident")
    settings = etree.fromstring(files[f"{ident}/assessment_meta.xml"])
    names = ("description", "allowed_attempts", "hide_results")
    assert [settings.findtext(f"{{*}}{name}") for name in names] == ["<p>Сами.</p>", "2", "always"]
    assert "с десетична точка" in groups_of(files)[0].findtext(".//{*}mattext")
