import pytest

from grader.classroom import Person, Submission, Typed
from grader.errors import InputError
from grader.marking.review import Concern
from grader.record.database import Record
from grader.record.submissions import add_submission
from grader.workflows.build import build
from grader.workflows.correcting import correct_target
from grader.workflows.run import Run
from tests.lms.moodle import attempt
from tests.lms.support import DATA, FOR_MOODLE, Quiz, Remarks


@pytest.fixture
def quiz(tmp_path):
    """Questions 0 to 2 are worth 3 points, and 3 to 5 are worth 2."""
    return Quiz(tmp_path, ["sample-syntax", "sample-angle"])


@pytest.mark.parametrize("problem", FOR_MOODLE)
def test_the_key_typed_into_moodle_comes_back_correct(tmp_path, problem):
    size = 9 if problem == "sample-infinite" else 2
    quiz = Quiz(tmp_path, [problem], variants=size)
    results = quiz.grade(*(attempt(f"0{index}1", quiz.cells(index)) for index in range(size)))
    assert [result.percent for result in results.values()] == [100] * size


def test_any_order_and_language_with_follow_through_and_mistakes(quiz):
    a = quiz.key(1)["b"] / 2
    results = quiz.grade(
        attempt("011", quiz.cells(0, "част"), quiz.cells(4)),
        attempt("012", quiz.cells(5), quiz.cells(1, "част", b=3 * a, c2=3 * a + 1j * a), name="Ана Колева"),
        language="bg",
    )
    assert results["011"].points == 5 and results["012"].sheet.person.name == "Ана Колева"
    marks = [(part.mark.verdict, part.mark.mistake) for part in results["012"].parts]
    assert marks == [("wrong", "tripled"), ("carried", None), *[("correct", None)] * 3]


def test_importing_again_changes_nothing(quiz):
    rows = [attempt("011", quiz.cells(0), quiz.cells(3)), attempt("011", quiz.cells(1), quiz.cells(4), day=21)]
    quiz.grade(*rows)
    before = (quiz.run / "record.sqlite").read_bytes()
    quiz.grade(*rows)
    quiz.grade(*rows[::-1], name="copy.csv", language="bg")
    assert (quiz.run / "record.sqlite").read_bytes() == before and "copy.csv: nothing new" in quiz.remarks


@pytest.mark.parametrize("order", [1, -1])
def test_the_last_attempt_counts_on_its_own_variants(quiz, order):
    first = attempt("011", quiz.cells(0), quiz.cells(3))
    second = attempt("011", quiz.cells(1), quiz.cells(4, phi=None), day=21)
    for index, row in enumerate([first, second][::order]):
        result = quiz.grade(row, name=f"{index}.csv")["011"]
    assert result.points == 4 and "011 made 2 attempts" in quiz.remarks
    assert result.sheet.tasks[0].variant.given == quiz.tasks[quiz.questions[1].code].variant.given


def test_an_empty_or_unfinished_attempt_displaces_nothing(quiz):
    nothing = [quiz.questions[index].cells(None) for index in (1, 4)]
    results = quiz.grade(
        attempt("011", quiz.cells(0), quiz.cells(3)),
        attempt("011", *nothing, day=21),
        attempt("011", *nothing, day=22, finished=False),
        attempt("012", *nothing, finished=False),
        attempt("013", *nothing),
        ["Стоев", "Петър", "014", "s014@example.com", *["-"] * 9],
    )
    assert [result.grade for result in results.values()] == [6, None, 2, None]
    assert [item.notice.student for item in quiz.marked.review] == ["012"]
    assert quiz.grade(attempt("012", quiz.cells(1), quiz.cells(4)), name="later.csv")["012"].grade == 6
    assert not quiz.marked.review


def test_an_earlier_attempt_with_answers_counts_when_it_comes_after_an_empty_one(quiz):
    nothing = [quiz.questions[index].cells(None) for index in (1, 4)]
    quiz.grade(attempt("011", *nothing, day=21))
    assert quiz.grade(attempt("011", quiz.cells(0), quiz.cells(3)), name="all.csv")["011"].points == 5


@pytest.mark.parametrize("finished", [True, False])
def test_an_empty_attempt_leaves_a_paper_sheet_and_its_answers_alone(quiz, finished):
    build(quiz.folder / "assignment.yaml", [Person("011", "Иван Петров")], quiz.run, Remarks(), pdf=False)
    with Record(quiz.run) as record:
        given = Run(record).sheets[0].tasks[0].variant.given
        add_submission(record, "paper.csv", Submission("011", {"1а": Typed(str(2 * given["a"].real))}))
    result = quiz.grade(attempt("011", quiz.questions[0].cells(None), finished=finished))["011"]
    assert (result.sheet.tasks[0].variant.given, result.points) == (given, 1)


def test_a_missing_problem_still_counts_and_other_questions_are_reported(quiz, tmp_path):
    foreign = Quiz(tmp_path / "other", ["sample-angle"]).cells(0)
    result = quiz.grade(attempt("011", ["Напишете есе.", "Линията…"], quiz.cells(0), foreign))["011"]
    assert (result.points, result.out_of) == (3, 5)
    assert all(words in quiz.remarks for words in ("Напишете есе", "lacks problem 2", foreign[1]))


def test_two_questions_of_one_pool_lose_no_answer(quiz):
    twice = [quiz.cells(3), quiz.cells(4)]
    assert quiz.grade(attempt("011", *twice))["011"].points == 2
    assert any(cells[1] in quiz.remarks for cells in twice)


def test_who_is_who(quiz):
    cells = [quiz.cells(0), quiz.cells(3)]
    build(quiz.folder / "assignment.yaml", [Person("0077", "Ана Иванова Колева")], quiz.run, Remarks(), pdf=False)
    rows = [
        attempt("1", *cells, email="A@x.bg"),
        attempt("2", *cells, email="b@x.bg"),
        attempt("3", *cells, name="Ана Колева"),
    ]
    results = quiz.grade(*rows, without=("ID",))
    assert {student: result.points for student, result in results.items()} == {"0077": 5, "a@x.bg": 5, "b@x.bg": 5}
    same_number = [attempt("55", *cells, name="Ива Ганева"), attempt("55", *cells, name="Ина Матева", email="c@x.bg")]
    assert quiz.grade(*rows, *same_number).keys() - results.keys() == {"55", "c@x.bg"}


def test_sharing_a_variant_and_a_slip_is_not_copying(tmp_path):
    quiz = Quiz(tmp_path, ["loaded-lossless-line"], variants=5)
    slips = [{name: value * 1.37 for name, value in quiz.key(index).items()} for index in range(5)]
    rows = [attempt(f"1{n:03}", quiz.cells(n % 5, **(slips[n % 5] if n % 2 else {}))) for n in range(60)]
    assert not any(result.matches for result in quiz.grade(*rows).values())


def test_a_correction_and_the_deadline_work_as_on_paper(tmp_path):
    quiz = Quiz(tmp_path, ["sample-syntax"], deadline="2026-12-20 03:10")
    assert quiz.grade(attempt("011", quiz.cells(0, b=quiz.key(0)["b"] * 1.04)))["011"].points == 2
    assert [item.concern for item in quiz.marked.review] == [Concern.LATE]
    with Record(quiz.run) as record:
        [change] = correct_target(Run(record), "1а", tolerance="5%")
    assert change.after.points == 3


def test_a_download_of_another_export_names_its_run(quiz):
    other = Quiz(quiz.folder, ["sample-zero"])
    with pytest.raises(InputError, match="quiz-run-2"):
        quiz.grade(attempt("011", other.cells(0)))


@pytest.mark.parametrize(("without", "fault"), [("Question", "question text"), ("Response", "without the responses")])
def test_a_box_that_was_not_ticked_is_named(quiz, without, fault):
    with pytest.raises(InputError, match=f"{fault}.*tick both 'question text'"):
        quiz.grade(attempt("011", quiz.cells(0)), without=(without,))


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("responses-en", "no question that was exported"),
        ("grades-report-bg", "Grades report"),
        ("worksheet-en", "not Moodle's Resp"),
    ],
)
def test_other_files_of_moodle_are_refused(quiz, name, fault):
    with pytest.raises(InputError, match=fault):
        quiz.grade_file(DATA / f"{name}.csv")


@pytest.mark.parametrize("language", ["en", "bg"])
def test_files_that_moodle_wrote(tmp_path, language):
    problem = "id: one\ntitle: Една\nstatement: Текст.\nsteps:\n  Z: {formula: 12.5 - 3.25j, ask: числото}\n"
    (tmp_path / "one.yaml").write_text(problem, "utf-8")
    quiz = Quiz(tmp_path, ["one.yaml"], variants=1)
    text = (DATA / f"responses-{language}.csv").read_text("utf-8").replace("A17", quiz.questions[0].code)
    (tmp_path / "real.csv").write_text(text, "utf-8")
    results = quiz.grade_file(tmp_path / "real.csv").values()
    assert [(result.parts[0].typed, result.grade) for result in results] == [
        ("12,5 - j3,25", 6),
        ("12,5 - j3.25", 6),
        ("12.5", 2),
        ("", None),
        ("", 2),
    ]
