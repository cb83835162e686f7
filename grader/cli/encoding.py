"""The encoding of what commands print."""

import codecs
import io
import os
import sys
import unicodedata

_STAND_INS = {"Ω": "Ohm", "−": "-", "∠": "<", "·": "*", "∞": "inf", "→": "->", "…": "...", "√": "sqrt", "≈": "~"}


def prepare_console() -> None:
    """A console that is not UTF-8 gets a readable stand-in for each character that it lacks.

    Windows would give a pipe or a file the system's code page, which may have no Cyrillic. They get UTF-8.
    """
    codecs.register_error("stand-in", _stand_in)
    chosen = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            redirected = sys.platform == "win32" and not stream.isatty()
            stream.reconfigure(encoding="utf-8" if redirected and not chosen else None, errors="stand-in")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        word = name.split()[-1]
        plain = word.title() if "CAPITAL" in name else word.lower()
    else:
        plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _STAND_INS.get(character) or plain or ("" if unicodedata.combining(character) else "?"), error.start + 1
