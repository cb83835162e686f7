import subprocess
import sys

import pytest

from grader.errors import InputError
from grader.record.database import Record
from grader.record.pool import pooled
from grader.workflows.build import anonymous_class, build
from grader.workflows.export import export
from tests.lms.moodle import read_questions
from tests.lms.support import Remarks, assignment_in, exported, tasks_of


def recorded(folder):
    with Record(folder) as record:
        return set(pooled(record))


def test_exporting_again_keeps_the_codes_and_adds_to_them(tmp_path):
    file, first = exported(tmp_path, ["sample-zero"], seed=None)
    content = file.read_bytes()
    assert exported(tmp_path, ["sample-zero"], seed=None)[0].read_bytes() == content
    _, more = exported(tmp_path, ["sample-zero"], "qti21", variants=30, seed=None)
    assert list(tasks_of(more))[:3] == list(tasks_of(first))
    assert len({tuple(task.variant.given.values()) for task in tasks_of(more).values()}) == 30
    exported(tmp_path, ["sample-zero"], variants=1, seed=None)
    assert recorded(tmp_path / "quiz-run") == set(tasks_of(more))


@pytest.mark.parametrize("lms", ["moodle-quiz", "moodle", "canvas", "qti21"])
def test_a_seed_repeats_the_file(tmp_path, lms):
    one, same, other = (
        exported(tmp_path / name, ["sample-zero"], lms, seed=seed)[0]
        for name, seed in zip("abc", (1, 1, 2), strict=True)
    )
    assert one.read_bytes() == same.read_bytes() != other.read_bytes()


def test_an_edited_problem_gets_a_run_and_categories_of_its_own(tmp_path):
    _, old = exported(tmp_path, ["sample-zero"])
    problem, remarks = tmp_path / "problems" / "sample-zero.yaml", Remarks()
    problem.write_text(problem.read_text("utf-8").replace("Кондензатор", "Елемент"), "utf-8")
    file, new = exported(tmp_path, ["sample-zero"], remarks=remarks)
    assert all("Елемент" in one.text and "/Тест (2)/" in one.category for one in read_questions(file))
    assert new.folder == tmp_path / "quiz-run-2" and "quiz-run-2" in remarks
    assert recorded(old.folder) == set(tasks_of(old)) and not recorded(old.folder) & recorded(new.folder)
    assert exported(tmp_path, ["sample-zero"])[1].folder == new.folder


def test_another_assignment_or_seed_leaves_the_old_run_alone(tmp_path):
    _, first = exported(tmp_path, ["sample-zero"])
    _, second = exported(tmp_path, ["sample-angle"], id="other", title="Друг")
    _, third = exported(tmp_path, ["sample-zero"], seed=2)
    assert [one.folder.name for one in (first, second, third)] == ["quiz-run", "quiz-run-2", "quiz-run-3"]
    assert second.quiz.title == "Друг"
    assert exported(tmp_path, ["sample-zero"], grade_scale=[40, 50, 60, 70])[1].folder == first.folder


def test_a_run_on_paper_is_not_taken_over(tmp_path):
    assignment = assignment_in(tmp_path, ["sample-zero"])
    build(assignment, anonymous_class(2), tmp_path / "run", Remarks(), pdf=False)
    assert (
        export(assignment, "moodle", 2, tmp_path / "q.xml", Remarks(), folder=tmp_path / "run").folder.name == "run-2"
    )


def test_too_few_variants_are_told(tmp_path):
    exported(tmp_path, ["sample-angle", "sample-concept"], variants=120, remarks=(remarks := Remarks()))
    assert "sample-angle has only" in remarks and "sample-concept" not in remarks


@pytest.mark.parametrize(
    ("name", "variants", "fault"), [("assignment.yaml", 1, "no place"), ("q.xml", 10_001, "limit")]
)
def test_refusals_write_nothing(tmp_path, name, variants, fault):
    assignment = assignment_in(tmp_path, ["sample-zero"])
    with pytest.raises(InputError, match=fault):
        export(assignment, "moodle", variants, tmp_path / name, Remarks())
    assert {path.name for path in tmp_path.iterdir()} == {"assignment.yaml", "problems"}


def test_the_command_says_what_to_do_next_and_needs_no_pdf_library(tmp_path):
    assignment_in(tmp_path, ["reflection-at-load"])
    script = "import sys; sys.modules['weasyprint'] = None; from grader.cli.main import main; main()"
    arguments = ["export", "assignment.yaml", "--format", "moodle", "--variants", "2", "-o", "quiz.xml"]
    output = subprocess.check_output(
        [sys.executable, "-X", "utf8", "-c", script, *arguments], cwd=tmp_path, encoding="utf-8"
    )
    assert all(words in output for words in ('sbornik grade "quiz-run" responses.csv', "12,5 as 125", "follow-through"))
