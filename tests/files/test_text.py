from pathlib import Path

import pytest

from grader.errors import InputError
from grader.files.text import decode, read_bytes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert decode(f"Фак. №{line_end}Йордан".encode(encoding), Path("a")) == "Фак. №\nЙордан"


def test_letters_are_composed():
    assert decode("и\u0306".encode(), Path("a")) == "й"


@pytest.mark.parametrize(
    ("content", "message"),
    [("Иван Петров\n".encode() + b"\xc8", "line 2: is damaged"), (b"a,b\n1,\x002\n", "not a text file")],
)
def test_damage(content, message):
    with pytest.raises(InputError, match=message):
        decode(content, Path("a"))


def test_reading(tmp_path):
    (tmp_path / "roster.csv").write_bytes(bytes(1025))
    assert len(read_bytes(tmp_path / "roster.csv", 1025)) == 1025
    for name, message in [("roster.csv", "limit of 1 KB"), ("rostr.csv", "mean 'roster.csv'"), (".", "not a folder")]:
        with pytest.raises(InputError, match=message):
            read_bytes(tmp_path / name, 1024)
