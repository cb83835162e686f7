import pytest

from grader.errors import InputError
from grader.files.yaml_tree import MOST_BYTES, parse_yaml, read_yaml

LAUGHS = "a0: &a0 [x, x, x, x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 9))


def test_scalars_stay_as_typed():
    tree = parse_yaml("a: no\nb: [012, 1e-3, '1,5']\nc: 1,5\nd:\ne: 1:30", "f")
    assert tree.data == {"a": "no", "b": ["012", "1e-3", "1,5"], "c": "1,5", "d": None, "e": "1:30"}


def test_aliases_and_merges():
    assert parse_yaml("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f").data["b"] == {"x": "1", "y": "3"}


def test_errors_are_placed_at_the_nearest_key():
    error = parse_yaml("a: 1\nb:\n  c: 2", "f.yaml").error(("b", "c", "missing"), "is wrong", "Mend it.")
    assert str(error) == "f.yaml, line 3 (b.c): is wrong. Mend it."


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: [1,5, 2,5]", "decimal comma"),
        ("a: {from: 1,5, to: 3}", "decimal comma"),
        ("a: 1\na: 2", "line 2: 'a' appears twice"),
        ("a: !!str x", "tags"),
        ("a: *b", "refers to nothing"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a:\n\tb: 1", "line 2: is not valid YAML"),
        ("a: \x07", "control characters"),
        ("[" * 50 + "]" * 50, "limit of 20 levels"),
        (LAUGHS, "limit of 10000 values"),
    ],
)
def test_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_yaml(text, "f")


def test_files(tmp_path):
    path = tmp_path / "a.yaml"
    path.write_bytes("title: Линия\r\n".encode("cp1251"))
    assert read_yaml(path).data == {"title": "Линия"}
    path.write_bytes(b"#" * (MOST_BYTES + 1))
    with pytest.raises(InputError, match="limit of 128 KB"):
        read_yaml(path)
