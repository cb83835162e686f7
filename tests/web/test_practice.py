import re

from grader.record.database import Record
from grader.workflows.practice import Practice
from grader.workflows.run import Run
from tests.lms.support import Quiz
from tests.support import problem_text
from tests.web.support import shows_number, text_of

ADDRESS = "/practice/trial/0123456789ab"
# 1,000 combinations, of which the condition leaves 8.
SCARCE = """
given:
  R: {from: 1, to: 1000, step: 1}
require: [R <= 8]
steps:
  A: {formula: 7 * R, ask: резултата}
"""


def practised_values(folder):
    with Record(folder) as record:
        practice = Practice(Run(record))
    return {task.variant.values["R"] for seed in range(20) if (task := practice.task("trial", str(seed)))}


def test_practice_is_off_unless_turned_on(serve):
    web = serve()
    assert web.client.get("/practice").status_code == web.client.get(ADDRESS).status_code == 404


def test_an_exercise_is_marked_with_its_mistake_then_solved_and_nothing_is_written(serve):
    web = serve(practice=True)
    before = web.record.path.read_bytes()
    given = int(re.search(r"R=(\d+)", text_of(web.client.get(ADDRESS)).replace(" ", ""))[1])
    checked = web.client.post(ADDRESS, data={"1а": 14 * given})
    assert "Резултатът е удвоен." in text_of(checked)
    assert not shows_number(checked, str(7 * given))
    assert shows_number(web.client.post(ADDRESS, data={"action": "solution"}), str(7 * given))
    assert web.record.path.read_bytes() == before


def test_a_topic_gives_a_fresh_variant_each_time(serve):
    web = serve(practice=True)
    addresses = {web.client.get("/practice/new?topic=reflection").location for _ in range(3)}
    assert [web.client.get(address).status_code for address in addresses] == [200] * 3


def test_a_question_of_the_run_is_left_out(serve):
    web = serve(problems=["trial", "question"], practice=True)
    assert "problem=trial" in web.client.get("/practice").text
    assert "problem=question" not in web.client.get("/practice").text
    assert web.client.get("/practice/question/0123456789ab").status_code == 404


def test_no_seed_gives_issued_givens(serve):
    web = serve(practice=True)
    web.room.write_problem(SCARCE)
    web.room.run = web.room.folder / "scarce"
    web.room.enrol(list("123456"))
    web.room.build()
    issued = {row["given"]["R"] for row in web.room.key()}
    assert practised_values(web.room.run) == set(range(1, 9)) - issued


def test_no_seed_gives_givens_that_were_exported(tmp_path):
    (tmp_path / "own.yaml").write_text(problem_text(SCARCE), encoding="utf-8")
    quiz = Quiz(tmp_path, ["own.yaml"], variants=6)
    exported = {task.variant.values["R"] for task in quiz.tasks.values()}
    assert practised_values(quiz.run) == set(range(1, 9)) - exported


def test_a_problem_that_cannot_be_drawn_is_no_fault_of_the_server(serve):
    web = serve(practice=True)
    text = problem_text(SCARCE.replace("<= 8", "< 0")).replace("id: trial", "id: unready")
    (web.room.folder / "problems/unready.yaml").write_text(text, encoding="utf-8")
    assert web.client.get("/practice/unready/0123456789ab").status_code == 404
