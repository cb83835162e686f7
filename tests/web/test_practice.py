import re

from grader.record.database import Record
from grader.workflows.practice import Practice
from grader.workflows.run import Run
from tests.web.support import shows_number, text_of

ADDRESS = "/practice/trial/0123456789ab"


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
    # 1,000 combinations, of which the condition leaves 8, and the class has 6 of those.
    web.room.write_problem("""
        given:
          R: {from: 1, to: 1000, step: 1}
        require: [R <= 8]
        steps:
          A: {formula: 7 * R, ask: резултата}
    """)
    web.room.run = web.room.folder / "scarce"
    web.room.enrol(list("123456"))
    web.room.build()
    issued = {row["given"]["R"] for row in web.room.key()}
    with Record(web.room.run) as record:
        practice = Practice(Run(record))
    tasks = [practice.task("trial", str(seed)) for seed in range(12)]
    assert {task.variant.values["R"] for task in tasks if task} <= set(range(1, 9)) - issued
    assert any(tasks)
