"""Keys under which different spellings of one faculty number or name meet."""

import re
import unicodedata

from grader.tables.damage import plain_text

_CYRILLIC, _LATIN = "АВЕКМНОРСТУХІ", "ABEKMHOPCTYXI"
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
TO_CYRILLIC = str.maketrans(_LATIN[:-1].lower(), _CYRILLIC[:-1].lower())
INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_SHORTENED = re.compile(r"\d(?:[.,]\d+)?E\+\d+|\d[.,]\d+E\d+", re.IGNORECASE)


def tidy(text: str) -> str:
    """Text on one line, with single spaces and nothing invisible."""
    return " ".join(INVISIBLE.sub("", text).split())


def folded(text: str) -> str:
    """Text without regard to case, spaces or Cyrillic letters that look Latin."""
    return tidy(unicodedata.normalize("NFKC", text)).replace(" ", "").upper().translate(_TO_LATIN)


def number_key(number: str) -> str:
    """A faculty number without regard to the leading zeros that Excel drops."""
    return folded(number).lstrip("0")


def faculty_number(text: str) -> str:
    """A faculty number without what spreadsheets add to it: 12345.0, 12 345, '012345."""
    number = plain_text(tidy(text)).replace(" ", "")
    if re.fullmatch(r"\d{1,3}(,\d{3})+", number):
        return number.replace(",", "")
    whole = re.fullmatch(r"(\d+)[.,]00?", number)
    return whole[1] if whole else number


def is_shortened(number: str) -> bool:
    """Whether Excel has rounded a long number to something like 1,21E+08."""
    return bool(_SHORTENED.fullmatch(number))


def looks_like_number(text: str) -> bool:
    number = faculty_number(text)
    return is_shortened(number) or bool(re.fullmatch(r"[\w/-]{4,20}", number) and len(re.findall(r"\d", number)) >= 4)


def looks_like_email(text: str) -> bool:
    return bool(re.fullmatch(r"[^@\s]+@[^@\s]+", text))


def name_words(name: str) -> list[str]:
    return re.findall(r"\w+", folded(re.sub(r"[\s_]+", ",", name)))


def shortened(text: str, most: int = 60) -> str:
    """Text fit to be quoted in a message."""
    line = tidy(text)
    return line if len(line) <= most else line[: most - 1] + "…"
