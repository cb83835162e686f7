"""Several solutions, several right options and parts marked by hand, in each format."""

from fractions import Fraction

import pytest
from lxml import etree

from grader.errors import InputError
from grader.workflows.lms_advice import after_export
from tests.lms import students
from tests.lms.moodle import attempt
from tests.lms.qti import groups_of, interactions_of, points_of, pyslet_item, pyslet_outcome, responses_to, unpacked
from tests.lms.support import Quiz, Remarks, exported, tasks_of

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def qti_scorer(folder, problem):
    file, result = exported(folder, [problem], "qti21", 1)
    [(code, task)] = tasks_of(result).items()
    content = unpacked(file)[f"{code}.xml"]
    item, parts = pyslet_item(content), interactions_of(content)
    return task, lambda answers: pyslet_outcome(item, responses_to(parts, answers))[0]


def test_moodle_takes_a_mixture_of_solutions_and_marking_again_does_not(tmp_path):
    quiz = Quiz(tmp_path, ["sample-roots"], variants=1)
    [question], [task] = quiz.questions, quiz.tasks.values()
    first, second = students.keys(task)
    assert second["X"] == pytest.approx(-1.5 * first["X"])
    mixture = second | {"Z": first["Z"]}
    assert question.score(mixture) == 1
    rows = (attempt(f"01{index}", question.cells(one)) for index, one in enumerate([first, second, mixture]))
    assert [result.points for result in quiz.grade(*rows).values()] == [7, 7, 5]


def test_a_part_that_is_zero_in_one_solution_is_no_free_point(tmp_path):
    [question] = Quiz(tmp_path, ["sample-roots"], variants=1).questions
    real, imaginary = question.parts[1]
    assert real.weight == 19 * imaginary.weight


def test_qti_marks_against_the_solution_that_was_taken(tmp_path):
    task, score = qti_scorer(tmp_path, "sample-roots")
    first, second = students.keys(task)
    assert score(second | {"Z": first["Z"]}) == 5
    assert score(first | {"X": second["X"]}) == 1  # the step with the alternatives decides, as on paper
    assert score(second | {"X": second["X"] / 2}) == score(first | {"X": first["X"] / 2}) == 6.5


def test_ticks_in_moodle_and_in_its_download(tmp_path):
    quiz = Quiz(tmp_path, ["sample-several"], variants=1)
    [question], key = quiz.questions, quiz.key(0)
    everything, one = {1, 2, 3, 4}, {min(key["facts"])}
    [wrong] = everything - key["facts"]
    ticked = [key["facts"], everything, one, one | {wrong}, None]
    assert [4 * question.score(key | {"facts": ticks}) - 1 for ticks in ticked] == [3, 0, 1, 0, 0]
    ticked += [{number} for number in everything]
    results = quiz.grade(*(attempt(f"01{index}", quiz.cells(0, facts=ticks)) for index, ticks in enumerate(ticked)))
    marks = [result.parts[0].mark for result in results.values()]
    assert [mark.text for mark in marks] == [", ".join(map(str, sorted(ticks or ()))) for ticks in ticked]
    assert [mark.verdict for mark in marks[:5]] == ["correct", "wrong", "wrong", "wrong", "blank"]


def test_qti_wants_the_whole_set_and_credits_a_named_one(tmp_path):
    task, score = qti_scorer(tmp_path, "sample-several")
    number = {option.key: index for index, option in enumerate(task.variant.options(task.problem.asked[0]), 1)}
    sets = ({number[key] for key in keys} for keys in ("pqr", "pqrs", "pr", "pq"))
    assert [score(students.key(task) | {"facts": ticks}) - 1 for ticks in sets] == [3, 0, 0, Fraction(3, 2)]


def test_a_part_marked_by_hand_is_uploaded_and_keeps_its_points(tmp_path):
    groups = groups_of(unpacked(exported(tmp_path, ["sample-sketch"], "canvas", 1)[0]))
    assert points_of(groups) == [4, 1] and groups[0].findtext(".//{*}fieldentry") == "file_upload_question"
    assert groups[0].find(".//{*}setvar") is None and "Начертайте" in groups[0].findtext(".//{*}mattext")

    file, result = exported(tmp_path, ["sample-sketch"], "qti21", 1)
    item = etree.fromstring(unpacked(file)[f"{next(iter(tasks_of(result)))}.xml"])
    declared = {one.get("identifier"): one.get("baseType") for one in item.iterfind("{*}responseDeclaration")}
    boxes = item.iter("{*}extendedTextInteraction", "{*}uploadInteraction")
    assert [declared[box.get("responseIdentifier")] for box in boxes] == ["string", "file"]
    assert item.findtext("{*}outcomeDeclaration[@identifier='MAXSCORE']//{*}value") == "5"


@pytest.mark.parametrize("lms", ["moodle-quiz", "moodle"])
@pytest.mark.parametrize(
    ("entry", "remedy"),
    [
        ("sample-sketch", "remove this entry: .*assignment.yaml"),
        ({"pick": 2, "from": ["sample-sketch", "sample-zero"]}, "remove this entry"),
        (
            {"from": ["sample-sketch", "sample-zero"], "exclude": "beyond-notes"},
            r"pick in .*assignment.yaml.*'exclude: \[beyond-notes, sample-sketch\]'",
        ),
    ],
)
def test_moodle_refuses_a_part_marked_by_hand(tmp_path, lms, entry, remedy):
    with pytest.raises(InputError, match=rf"sample-sketch.yaml, line 7 \(steps.sketch\): is marked by hand.*{remedy}"):
        exported(tmp_path, [{"pick": 2, "from": ["sample-angle", "sample-concept"]}, entry], lms)
    assert {path.name for path in tmp_path.iterdir()} == {"assignment.yaml", "problems"}


@pytest.mark.parametrize(
    ("lms", "told"),
    [
        ("moodle-quiz", ["sample-roots", "sample-several"]),
        ("moodle", ["sample-roots", "sample-several"]),
        ("canvas", ["sample-roots", "sample-several", "sample-sketch"]),
        ("qti21", ["sample-sketch"]),
    ],
)
def test_the_advice_names_the_problems_that_are_marked_otherwise(tmp_path, lms, told):
    problems = ["sample-zero", "sample-roots", "sample-several", *["sample-sketch"] * ("sample-sketch" in told)]
    notes = " ".join(after_export(lms, exported(tmp_path, problems, lms, 1)[1]).notes)
    assert [problem for problem in problems if problem in notes] == told


def test_a_misread_unit_is_told(tmp_path):
    exported(tmp_path, ["sample-zero"], variants=1)
    problem = tmp_path / "problems" / "sample-several.yaml"
    problem.write_text(problem.read_text("utf-8").replace("MHz", "mhz"), "utf-8")
    exported(tmp_path, ["sample-several"], variants=1, remarks=(remarks := Remarks()))
    assert "the unit 'mhz' is read as" in remarks
