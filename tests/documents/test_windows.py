"""What is done only on Windows, as far as another system can check it."""

import os
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

from grader.documents import engine, font_folders, libraries
from grader.documents.worksheets import worksheet_pdf
from grader.errors import InputError
from tests.documents.support import printing_of, sheets_of


@pytest.fixture
def shared(tmp_path, monkeypatch):
    """The only folder in ASCII where a Windows user named Иван may write."""
    if not str(tmp_path).isascii():
        pytest.skip("needs a temporary folder in ASCII")
    libraries.load_weasyprint()
    for name in ("Иван", "Public"):
        (tmp_path / name).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "Иван"))
    monkeypatch.setenv("PROGRAMDATA", str(tmp_path / "missing"))
    monkeypatch.setenv("PUBLIC", str(tmp_path / "Public"))
    for module in (font_folders, libraries):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))
    return tmp_path / "Public"


def test_weasyprint_keeps_its_fonts_out_of_a_cyrillic_folder(shared):
    engine._renderer.cache_clear()
    try:
        worksheet_pdf(sheets_of(1)[0], printing_of())
        assert list(shared.glob("*/fonts-*/*")) and not list(Path(tempfile.tempdir).iterdir())
    finally:
        engine._renderer.cache_clear()


def test_the_fonts_of_a_killed_process_are_cleared(shared):
    left = font_folders.ascii_folder() / "fonts-left"
    left.mkdir()
    (left / "font").touch()
    left.with_suffix(".in-use").touch()
    font_folders.font_configuration()
    assert not list(shared.glob("*/fonts-left*"))


def test_without_a_folder_in_ascii_no_sheet_is_set_in_a_wrong_face(shared):
    shared.rmdir()
    with pytest.raises(InputError, match=r"Иван: .*only Latin letters.*TMP"):
        font_folders.font_configuration()


def test_the_libraries_come_from_the_wheel_alone_and_the_path_is_put_back(shared, monkeypatch):
    wheel = shared.parent / "Иван" / "gstreamer_libs"
    (wheel / "etc/fonts/conf.d").mkdir(parents=True)
    (wheel / "__init__.py").touch()
    (wheel / "etc/fonts/conf.d/1.conf").write_bytes(b"<fontconfig><include>x</include><alias/></fontconfig>")
    monkeypatch.syspath_prepend(wheel.parent)
    monkeypatch.delitem(sys.modules, "gstreamer_libs", raising=False)
    monkeypatch.setattr(os, "environ", {"PATH": "C:\\GIMP", "PUBLIC": str(shared)})
    with libraries._libraries_of_the_wheel():
        assert os.environ["PATH"] == os.environ["WEASYPRINT_DLL_DIRECTORIES"] == str(wheel / "bin")
    assert os.environ["PATH"] == "C:\\GIMP" and "WEASYPRINT_DLL_DIRECTORIES" not in os.environ
    settings = ElementTree.parse(os.environ["FONTCONFIG_FILE"]).getroot()
    assert [one.tag for one in settings] == ["dir", "dir", "cachedir", "alias"]
    assert (os.environ["FONTCONFIG_FILE"] + settings.findtext("cachedir")).isascii()
