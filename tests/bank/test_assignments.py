import json
from fractions import Fraction

import jsonschema
import pytest
import yaml

from grader.bank import json_schema
from grader.bank.assignment import load_assignment
from grader.bank.catalogue import yaml_files
from grader.bank.slots import slots_of
from grader.errors import InputError
from grader.files.yaml_tree import parse_yaml
from grader.workflows.starter import STARTER
from tests.support import BANK


def assignment(extra="", problems="[reflection-at-load]"):
    return load_assignment(parse_yaml(f"id: a\ntitle: А\nproblems: {problems}\n{extra}", "a.yaml"))


@pytest.mark.parametrize("text", ["3%", "3 %", "0.03", "0,03", "3"])
def test_tolerance(text):
    assert assignment(f"tolerance: {text}").settings.tolerance == 0.03


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2027-01-15 18:00", "2027-01-15T18:00:00+02:00"),
        ("15.7.2027 г. 9:30", "2027-07-15T09:30:00+03:00"),
        ("2027-01-15", "2027-01-15T23:59:59+02:00"),
        ("2027-01-15T16:00:00Z", "2027-01-15T18:00:00+02:00"),
    ],
)
def test_deadlines_are_in_sofia(text, expected):
    assert assignment(f"deadline: {text}").deadline.isoformat() == expected


@pytest.mark.parametrize(
    ("extra", "clue"),
    [
        ("tolerance: 0.5", "with the sign"),
        ("grade_scale: [50, 40, 75, 92]", "rising"),
        ("deadline: утре", "date and time"),
        ("timezone: ../../etc/passwd", "Europe/Sofia"),
        ("url: javascript:alert(1)", "web address"),
        ("credits: {carried: 50}", "50%"),
        ("show_marks: after-deadline", "Add 'deadline"),
        ("dedline: 2027-01-15", "Did you mean 'deadline'"),
    ],
)
def test_bad_settings(extra, clue):
    with pytest.raises(InputError, match="line 4") as caught:
        assignment(extra)
    assert clue in str(caught.value)


@pytest.mark.parametrize(
    ("problems", "clue"),
    [
        ("[reflection-at-lod]", "Did you mean 'reflection-at-load'"),
        ("[{pick: 2, from: [reflection-at-load]}]", "picks 2 of only 1"),
        ("[{pick: 1, topic: reflexion}]", "Did you mean 'reflection'"),
        ("[../../secret.yaml]", "outside the course folder"),
    ],
)
def test_bad_entries(problems, clue):
    with pytest.raises(InputError, match=clue):
        slots_of(assignment(problems=problems), BANK)


def test_picks_by_topic_and_level_are_worth_the_same_for_everyone():
    entries = (
        "[{pick: 2, topic: reflection, level: [1, 2], kind: numeric, points: 3}, {problem: waves-from-load, points: 6}]"
    )
    slots = slots_of(assignment("points: 10", entries), BANK)
    assert [slot.points for slot in slots] == [Fraction(5, 2), Fraction(5, 2), 5]
    for problem in slots[0].candidates:
        assert (problem.topic, problem.level < 3, problem.is_concept) == ("reflection", True, False)
        assert sum(slots[0].points_for(problem, step.name) for step in problem.asked) == Fraction(5, 2)


@pytest.mark.parametrize(
    ("name", "files"),
    [("problem.json", list(BANK.paths.values())), ("assignment.json", yaml_files(STARTER / "assignments"))],
)
def test_the_shipped_schemas_are_current_and_accept_the_shipped_files(name, files):
    text = (json_schema.FOLDER / name).read_text(encoding="utf-8")
    assert text == json_schema.schema_text(json_schema.SCHEMAS[name]), "run: python -m grader.bank.json_schema"
    validator = jsonschema.Draft202012Validator(json.loads(text))
    for path in files:
        # Editors read YAML 1.2, where the key `on` is a word.
        validator.validate(yaml.safe_load(path.read_text(encoding="utf-8").replace(" on: ", " 'on': ")))
    assert not validator.is_valid({"id": "x", "title": "x", "stepz": {}})
