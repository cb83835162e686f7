"""The encoding of what commands print."""

import codecs
import io
import sys
import unicodedata

_STAND_INS = {"Ω": "Ohm", "−": "-", "∠": "<", "·": "*", "∞": "inf", "→": "->", "…": "...", "√": "sqrt", "≈": "~"}


def prepare_console() -> None:
    """A console that is not UTF-8 gets a readable stand-in for each character that it lacks."""
    codecs.register_error("stand-in", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stand-in")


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
