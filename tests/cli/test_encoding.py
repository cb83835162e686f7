import io
from types import SimpleNamespace

import pytest

from grader.cli import encoding


@pytest.mark.parametrize(
    ("platform", "chosen", "code_page", "written"),
    [
        ("win32", "", "cp1252", "Иван Ω".encode()),
        ("win32", ":replace", "cp1251", "Иван Ω".encode()),
        ("win32", "cp866", "cp866", "Иван Ohm".encode("cp866")),
        ("linux", "", "cp1251", "Иван Ohm".encode("cp1251")),
    ],
)
def test_a_pipe_on_windows_is_utf8_unless_an_encoding_is_chosen(monkeypatch, platform, chosen, code_page, written):
    pipe = io.TextIOWrapper(io.BytesIO(), code_page, write_through=True)
    monkeypatch.setenv("PYTHONIOENCODING", chosen)
    monkeypatch.setattr(encoding, "sys", SimpleNamespace(platform=platform, stdout=pipe, stderr=None))
    encoding.prepare_console()
    pipe.write("Иван Ω")
    assert pipe.buffer.getvalue() == written
