import pytest

from grader.classroom import Person
from grader.files.translation import translated
from grader.workflows.build import build
from grader.workflows.listener import Listener
from tests.support import Classroom


def remarks_of_build(folder, written, read):
    room = Classroom(folder, ["trial", "trial"], size=1)
    room.write_problem(
        f"given: {{p: {{from: 1, to: 900, unit: {written}}}}}\n"
        "statement: Дадено е {{ p }}.\n"
        f"steps: {{y: {{formula: 3 * p, unit: {read}, ask: у}}}}"
    )
    listener, remarks = Listener(), []
    listener.remark = remarks.append
    build(room.assignment, [Person("1")], room.run, listener, seed=1, pdf=False)
    return remarks


@pytest.mark.parametrize(("written", "read"), [("Pa", "pA"), ("Hs", "ns")])
def test_build_says_once_that_a_unit_is_read_as_another(tmp_path, written, read):
    [remark] = remarks_of_build(tmp_path, written, read)
    assert "own.yaml" in remark
    assert f"'{written}' is read as {read}" in remark
    assert f"„{written}“ е разчетена като {read}" in translated(remark)


def test_build_says_nothing_of_a_unit_that_is_read_as_written(tmp_path):
    assert remarks_of_build(tmp_path, "pA", "pA") == []
