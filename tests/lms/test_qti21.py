import pytest
from lxml import etree

from tests.lms import students
from tests.lms.qti import QTI21, interactions_of, pyslet_item, pyslet_outcome, responses_to, schema, unpacked
from tests.lms.support import EVERY_PROBLEM, exported, tasks_of

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.mark.parametrize("problem", EVERY_PROBLEM)
def test_another_engine_marks_as_we_do(tmp_path, problem):
    file, result = exported(tmp_path, [problem], "qti21", 9 if problem == "sample-infinite" else 2)
    files = unpacked(file)
    for code, task in tasks_of(result).items():
        content, key = files[f"{code}.xml"], students.key(task)
        full = float(sum(step.points for step in task.problem.keyed))
        item, parts = pyslet_item(content), interactions_of(content)

        def score(answers, item=item, parts=parts):
            return pyslet_outcome(item, responses_to(parts, answers))[0]

        assert score(key) == score(students.by_hand(task)) == pytest.approx(full)
        assert all(score(other) == pytest.approx(full) for other in students.keys(task)[1:])
        assert pyslet_outcome(item, {}) == (0, {"solution"})
        for step, nodes in zip(task.problem.keyed, parts, strict=True):
            is_complex = sum(node.tag.endswith("textEntryInteraction") for node in nodes) == 2
            for answer in students.edge_answers(step, key[step.name], is_complex):
                assert score(key | {step.name: answer}) == pytest.approx(full)
            for answer in students.wrong_in_every_solution(task, step, is_complex):
                assert score(key | {step.name: answer}) < full - 1e-6
        assert {image.get("src") for image in etree.fromstring(content).iterfind(".//{*}img")} <= set(files)


@pytest.mark.parametrize("problem", EVERY_PROBLEM)
def test_items_and_test_fit_the_schema(tmp_path, problem):
    validator = schema(QTI21)
    for name, content in unpacked(exported(tmp_path, [problem], "qti21", 2)[0]).items():
        if name.endswith(".xml"):
            validator.assertValid(etree.fromstring(content))


def test_a_named_mistake_gets_its_words_and_credit(tmp_path):
    file, result = exported(tmp_path, ["sample-syntax"], "qti21", 1)
    [(code, task)] = tasks_of(result).items()
    content = unpacked(file)[f"{code}.xml"]
    first = interactions_of(content)[0][0].get("responseIdentifier")
    score, shown = pyslet_outcome(pyslet_item(content), {first: 3 * task.variant.values["a"].real})
    [name] = shown - {"solution"}
    assert score == 0.25
    assert "утроявайте" in etree.fromstring(content).findtext(f"{{*}}modalFeedback[@identifier='{name}']/{{*}}p")


def test_the_test_selects_one_variant_of_each_problem(tmp_path):
    files = unpacked(exported(tmp_path, ["sample-zero", "sample-angle"], "qti21")[0])
    sections = etree.fromstring(files["test.xml"]).findall(".//{*}assessmentSection")
    assert [section.find("{*}selection").get("select") for section in sections] == ["1", "1"]
    referred = [[item.get("href") for item in section.findall("{*}assessmentItemRef")] for section in sections]
    assert [len(set(names) & set(files)) for names in referred] == [3, 3]
