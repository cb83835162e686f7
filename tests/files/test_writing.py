import errno
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.files.writing import replacing, safe_name, write_bytes


@pytest.mark.parametrize(
    ("error", "raised", "message"),
    [
        (OSError(errno.ENOSPC, "full"), InputError, "Free some disk space"),
        (PermissionError(errno.EACCES, "locked"), InputError, "open in Excel"),
        (KeyboardInterrupt("stop"), KeyboardInterrupt, "stop"),
    ],
)
def test_a_failed_write_leaves_the_old_file(tmp_path, error, raised, message):
    path = tmp_path / "нова папка" / "a.csv"
    write_bytes(path, b"old")
    with pytest.raises(raised, match=message), replacing(path) as scratch:
        scratch.write_bytes(b"ne")
        raise error
    assert [entry.read_bytes() for entry in path.parent.iterdir()] == [b"old"]


@pytest.mark.parametrize("name", ["012345", "7MI0812345", "ivan.p@example.com", "Иван"])
def test_ordinary_names_stay(name):
    assert safe_name(name) == name


@given(st.text() | st.sampled_from(["../x", "CON", "nul.txt", "a.", "<b>", "", "я" * 300]))
def test_names_are_safe_and_distinct(text):
    name = safe_name(text)
    assert not re.search(r'[/\\:*?"<>|\x00-\x1f]|^\.|\.$|^(con|nul)(\.|$)', name, re.IGNORECASE)
    assert 0 < len(name) < 100
    assert name != safe_name(text + "/")
