"""Where fonts, their settings and their cache lie while PDFs are made.

On Windows the font libraries disagree on a path's encoding. Under a folder such as C:\\Users\\Иван they fail, or
silently set the text in another face, so they are only given paths in ASCII.
"""

import hashlib
import os
import shutil
import sys
import tempfile
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from grader.errors import InputError
from grader.files.writing import write_bytes
from grader.messages import Message

_SHARED_FOLDERS = ("PROGRAMDATA", "PUBLIC")  # Windows names them in English, and lets every user write there
_FONTS_PREFIX = "fonts-"
_IN_USE = ".in-use"


def font_configuration() -> Any:
    """WeasyPrint's, which copies each font of a style sheet into a temporary folder."""
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    if sys.platform == "win32":
        home = ascii_folder()
        _clear_abandoned(home)
        fonts._folder = Path(tempfile.mkdtemp(prefix=_FONTS_PREFIX, dir=home))  # it has no public way to be told
        weakref.finalize(fonts, fonts._folder.with_suffix(_IN_USE).open("wb").close)
    return fonts


def _clear_abandoned(home: Path) -> None:
    """What ended processes left. Windows deletes no open file, so the mark of a folder in use stays."""
    for mark in home.glob(f"{_FONTS_PREFIX}*{_IN_USE}"):
        with suppress(OSError):
            mark.unlink()
            shutil.rmtree(mark.with_suffix(""), ignore_errors=True)


def fontconfig_file(rules: Path) -> Path:
    """Settings for the fonts of Windows, with the `*.conf` files in `rules` written into them."""
    home = ascii_folder()
    settings = ElementTree.Element("fontconfig")
    for tag, text in (("dir", "WINDOWSFONTDIR"), ("dir", "WINDOWSUSERFONTDIR"), ("cachedir", str(home / "cache"))):
        ElementTree.SubElement(settings, tag).text = text
    for file in sorted(rules.glob("*.conf")):
        settings.extend(rule for rule in ElementTree.parse(file).getroot() if rule.tag in ("match", "alias"))
    content = ElementTree.tostring(settings)
    path = home / f"{_digest(content)}.conf"
    if not path.is_file():  # another process may be reading it
        write_bytes(path, content)
    return path


def ascii_folder() -> Path:
    """A folder of this user's own, which is kept from one start to the next."""
    temporary = tempfile.gettempdir()
    name = f"sbornik-{_digest(os.fsencode(Path.home()))}"
    for parent in (temporary, *map(os.environ.get, _SHARED_FOLDERS)):
        if parent and parent.isascii():
            with suppress(OSError):
                Path(parent, name).mkdir(mode=0o700, exist_ok=True)
                return Path(parent, name)
    fault = Message("PDFs need a temporary folder whose path has only Latin letters")
    remedy = Message("Make the folder C:\\Temp, set the environment variable TMP to it, and start sbornik again.")
    raise InputError(fault, temporary, remedy=remedy)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]
