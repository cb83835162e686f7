"""No English reaches the lecturer as plain text, which could not be translated."""

import ast
import re

import pytest

from tests.support import ROOT

# What shows text to the lecturer: the places and names of the arguments that hold it.
SINKS = {
    "InputError": (0, 2, 3, "fault", "place", "remedy"),
    "error": (0, 1, 2, "fault", "remedy"),
    "Notice": (0, "text"),
    "remark": (0, "text"),
    "progress": (0, "what"),
    "say": (0, "text"),
    "say_lines": (0,),
    "tell": (0, "text"),
    "joined": (0,),
    "verbatim": (0,),
}
WORD = re.compile(r"(?<![\w.])[A-Za-z]{2,}(?![\w]|\.\w)")  # not a piece of a file's name
PHRASE = re.compile(r"[A-Za-z]{2,} [a-z]{2,}")
KEY = re.compile(r"f?'[a-z{}-]+'")  # the pages have a `tell` that takes the name of a phrase


def name_of(function):
    return getattr(function, "id", None) or getattr(function, "attr", None)


def assigned_in(scope):
    """By name, all that the scope puts into a variable or appends to it."""
    found = {}
    nodes = scope.body if isinstance(scope, ast.Module) else ast.walk(scope)
    for node in nodes:
        match node:
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                pairs = zip(targets, values, strict=False)
            case ast.Assign([target], value) | ast.AnnAssign(target, _, value) | ast.AugAssign(target, _, value):
                pairs = [(target, value)]
            case ast.NamedExpr(target, value) | ast.For(target, value):
                pairs = [(target, value)]
            case ast.Call(ast.Attribute(target, "append" | "extend"), [value]):
                pairs = [(target, value)]
            case _:
                pairs = []
        for target, value in pairs:
            found.setdefault(getattr(target, "id", None), []).append(value)
    return found


def sources_of(node, variables):
    """The expressions whose text becomes the text of `node`."""
    match node:
        case ast.Name(name):
            return variables.get(name, [])
        case ast.JoinedStr(parts) | ast.BoolOp(_, parts) | ast.List(parts) | ast.Tuple(parts) | ast.Dict(_, parts):
            return parts
        case ast.IfExp(_, first, second) | ast.BinOp(first, ast.Add() | ast.Mod(), second):
            return [first, second]
        case ast.FormattedValue(inner) | ast.Starred(inner) | ast.ListComp(inner) | ast.GeneratorExp(inner):
            return [inner]
        case ast.Subscript(ast.Name() | ast.Dict() as inner):
            return [inner]
        case ast.Call(ast.Attribute(inner, "join" | "format"), arguments):
            return [inner, *arguments]
    return []


def is_plain(node, variables, english, seen=()):
    """Whether it is English outside a Message, or a Message that is flattened into plain text."""
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str) and bool(english.search(node.value))
    if isinstance(node, ast.Call) and name_of(node.func) in ("Message", "counted", "suggest", "first_few"):
        return any(
            isinstance(outer, ast.JoinedStr) or name_of(getattr(outer, "func", None)) == "join" for outer in seen
        )
    inner = [one for one in sources_of(node, variables) if one not in seen]
    return any(is_plain(one, variables, english, (*seen, node)) for one in inner)


def choices_in(node):
    return [*choices_in(node.body), *choices_in(node.orelse)] if isinstance(node, ast.IfExp) else [node]


def shown_by(call):
    """Its arguments that the lecturer reads, each with what counts as English in it."""
    name = name_of(call.func)
    if name == "Message":
        return [(keyword.value, PHRASE) for keyword in call.keywords]
    given = dict(enumerate(call.args)) | {keyword.arg: keyword.value for keyword in call.keywords}
    if name == "tell" and call.args and all(KEY.fullmatch(ast.unparse(one)) for one in choices_in(call.args[0])):
        return []
    if name == "error":
        if "log" in ast.unparse(call.func):
            return []
        if len(call.args) > 1 and name_of(getattr(call.args[0], "func", None)) != "Message":
            del given[0]  # YamlTree.error takes the keys first
    return [(given[place], WORD) for place in SINKS.get(name, ()) if place in given]


def lines_with_plain_english(source):
    module = ast.parse(source)
    constants = assigned_in(module)
    scopes = [*module.body, *(one for node in module.body if isinstance(node, ast.ClassDef) for one in node.body)]
    lines = set()
    for scope in (one for one in scopes if not isinstance(one, ast.ClassDef)):
        if shown := [one for call in ast.walk(scope) if isinstance(call, ast.Call) for one in shown_by(call)]:
            variables = constants | assigned_in(scope)
            lines |= {text.lineno for text, english in shown if is_plain(text, variables, english)}
    return sorted(lines)


def test_all_that_the_lecturer_reads_is_a_message():
    files = {path.relative_to(ROOT).as_posix(): path for path in sorted((ROOT / "grader").rglob("*.py"))}
    assert [
        f"{name}:{line}"
        for name, path in files.items()
        for line in lines_with_plain_english(path.read_text(encoding="utf-8"))
    ] == []


@pytest.mark.parametrize(
    ("body", "is_caught"),
    [
        ('raise InputError("is empty", path)', True),
        ('raise InputError(Message("is empty"), path, remedy=f"Fill {path}.")', True),
        ('raise tree.error(("given",), "is empty")', True),
        ('fault = "is empty" if a else Message("is full"); raise InputError(fault)', True),
        ('notes = []; notes.append(f"Row {a}"); say("\\n".join(notes))', True),
        ('listener.remark(Message("No.") + " Never.")', True),
        ('tell(f"{a}: {counted(2, noun)}")', True),
        ('yield Notice(Message("{a}.", a="not found"))', True),
        ('raise tree.error(("given",), Message("is empty"))', False),
        ('raise InputError(Message("is empty"), "answers.xlsx")', False),
        ('say(joined((f"{number}.", name), ": "))', False),
    ],
)
def test_the_search_tells_plain_english_from_messages(body, is_caught):
    assert lines_with_plain_english(f"def command():\n    {body}") == ([2] if is_caught else [])
