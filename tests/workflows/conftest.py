import pytest

from tests.support import Classroom

DOUBLING = """
    given: {x: {from: 10, to: 900, unit: V}}
    statement: Дадено е {{ x }}.
    steps:
      a: {formula: %s, unit: V, ask: а}
      b: {formula: a + 5, unit: V, ask: б}
"""


@pytest.fixture
def room(tmp_path):
    """A built run of one problem: 1а is twice the given, and 1б five more. `room.x` has each student's given."""
    room = Classroom(tmp_path / "Моят курс", ["trial"])
    room.rewrite = lambda formula: room.write_problem(DOUBLING % formula)
    room.rewrite("2 * x")
    room.build("--seed", 1)
    room.x = {row["student"]: row["given"]["x"] for row in room.key()}
    return room
