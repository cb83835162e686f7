"""Every message has its Bulgarian."""

import ast
import json
import pickle
import re
from collections import Counter

import pytest
import typer
import yaml

from grader.cli.help import reword_help
from grader.cli.main import app
from grader.errors import InputError, first_few, suggest
from grader.files.translation import CATALOGUES, translated, translations
from grader.messages import PLACEHOLDER, Message, has_words, joined
from tests.support import ROOT

WHAT_TO_TYPE = re.compile(r"(?<![\w-])--?[a-z]|sbornik [a-z]|команд", re.IGNORECASE)


def calls(*names):
    for path in sorted((ROOT / "grader").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in names:
                yield f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node


CALLS = list(calls("Message", "counted"))
MADE = [(place, call) for place, call in CALLS if call.func.id == "Message"]
LITERAL = [(place, call) for place, call in MADE if isinstance(call.args[0], ast.Constant)]
TEMPLATES = {call.args[0].value for _, call in LITERAL} | {
    f"{{number}} {call.args[1].value}{ending}" for _, call in CALLS if call.func.id == "counted" for ending in ("", "s")
}


def help_texts():
    found = {}
    reword_help(typer.main.get_command(app), lambda text: found.setdefault(text, text))
    return set(found)


def test_every_command_has_its_help_translated():
    assert "Print the version." in help_texts()
    assert sorted(help_texts() - translations("terminal").keys()) == [], "add them to templates/messages/help.yaml"


def test_templates_are_literals_but_for_those_of_joined_and_counted():
    computed = [place.partition(":")[0] for place, call in MADE if (place, call) not in LITERAL]
    assert computed == ["grader/errors.py", "grader/messages.py"]


def test_a_message_is_given_the_values_that_it_names():
    assert [
        place
        for place, call in LITERAL
        if None not in (given := {keyword.arg for keyword in call.keywords})
        and given != set(PLACEHOLDER.findall(call.args[0].value))
    ] == []


def test_every_message_is_translated_and_no_translation_is_left_over():
    assert sorted(filter(has_words, TEMPLATES - translations("terminal").keys())) == []
    assert sorted(translations("terminal").keys() - TEMPLATES - help_texts()) == []


def test_no_message_is_translated_twice():
    entries = [one["en"] for path in CATALOGUES.glob("*.yaml") for one in yaml.safe_load(path.read_bytes())]
    assert [english for english, count in Counter(entries).items() if count > 1] == []


def test_a_translation_has_the_values_of_its_original():
    for medium, fits in (("terminal", set.__eq__), ("browser", set.issubset)):
        for english, text in translations(medium).items():
            assert fits(set(PLACEHOLDER.findall(text)), set(PLACEHOLDER.findall(english))), english


def test_the_browser_says_what_to_press_and_not_what_to_type():
    of_terminal = {one["en"] for one in yaml.safe_load((CATALOGUES / "cli.yaml").read_bytes())} | help_texts()
    shown = [text for english, text in translations("browser").items() if english not in of_terminal]
    assert list(filter(WHAT_TO_TYPE.search, shown)) == []


@pytest.mark.parametrize(
    "copy",
    [lambda one: pickle.loads(pickle.dumps(one)), lambda one: Message.from_data(json.loads(json.dumps(one.as_data())))],
)
def test_a_message_inside_another_is_translated_after_being_stored(copy):
    message = copy(joined([first_few(["{count}", "b", "c"], 2), suggest("ab", ["abc"])], ": "))
    assert message == "{count}, b and 1 more: Did you mean 'abc'?"
    assert translated(message) == "{count}, b и още 1: Може би имате предвид „abc“?"


def test_an_error_is_one_sentence_and_its_remedy():
    error = InputError(suggest("x", ["a", "b"]), "a.csv", remedy=suggest("ab", ["abc"]))
    assert str(error) == "a.csv: Use one of: a, b. Did you mean 'abc'?"
    assert translated(error.message) == "a.csv: Изберете между: a, b. Може би имате предвид „abc“?"
