"""Keys under which different spellings of one faculty number or name meet."""

import re
import unicodedata

from grader.tables.damage import plain_text

_CYRILLIC, _LATIN = "АВЕКМНОРСТУХІ", "ABEKMHOPCTYXI"
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
TO_CYRILLIC = str.maketrans(_LATIN[:-1].lower(), _CYRILLIC[:-1].lower())
INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_SHORTENED = re.compile(r"\d(?:[.,]\d+)?E\+\d+|\d[.,]\d+E\d+", re.IGNORECASE)
# "Фак. №", "ф.н." or "FN:" before the number itself.
NUMBER_WORDS = (
    r"(?:(?:факултетен|фак|ф|faculty|fak|f)\.? ?(?:номер|ном|number|nomer|no|н|n|№)|фак|номер|№|#)(?![^\W\d])[.:№ ]*"
)
_BEFORE_NUMBER = re.compile(rf"{NUMBER_WORDS}(?=\w*\d{{3}})", re.IGNORECASE)
DATE = r"\d\d?[./-]\d\d?[./-](?:19|20)\d\d|20\d\d-\d\d-\d\d|20\d\d ?[/–-] ?(?:20\d\d|[1-4]\d)|20\d\d ?г(?:од)?\b"
_DATE = re.compile(rf"(?:{DATE})(?: ?г(?:од)?)?\.?(?: [\d:]+)?")
_PIECE = re.compile(r"(?:\b[^\W\d_]{1,2})?\d+(?:[^\W\d_]{1,3}\d+)*")
_LONGEST_CELL = 300
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[\s.,'’–-])*")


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
    if re.fullmatch(r"\d{1,3}(?:(?:,\d{3})+|(?:\.\d{3}){2,})", number):
        return re.sub("[,.]", "", number)
    whole = re.fullmatch(r"(\d+)[.,]00?", number)
    return whole[1] if whole else number


def is_shortened(number: str) -> bool:
    """Whether Excel has rounded a long number to something like 1,21E+08."""
    return bool(_SHORTENED.fullmatch(number))


def looks_like_number(text: str) -> bool:
    number = faculty_number(text)
    return is_shortened(number) or bool(re.fullmatch(r"[\w/-]{4,20}", number) and len(re.findall(r"\d", number)) >= 4)


def without_number_words(text: str) -> str:
    found = _BEFORE_NUMBER.match(text)
    return text[found.end() :] if found else text


def is_date(text: str) -> bool:
    """Or an academic year."""
    return bool(_DATE.fullmatch(text))


def is_plain_number(text: str) -> bool:
    """A faculty number and nothing else: not a date, a title with a year, or a number among words."""
    text = without_number_words(text)
    if len(text) > 30 or re.search(r"[^\W\d]{5}|[a-zа-я]{3}.* |\d [^\W\d]{2}|\d \d{5}|\d{5} \d", text):
        return False
    return looks_like_number(text) and not is_date(text)


def number_among_words(text: str) -> str:
    """Empty unless there is exactly one."""
    bare = without_number_words(tidy(text[:_LONGEST_CELL])).rstrip(".")
    pieces = [bare] if is_plain_number(bare) else _PIECE.findall(bare)
    numbers = {faculty_number(piece) for piece in pieces if is_plain_number(piece)}
    return numbers.pop() if len(numbers) == 1 else ""


def looks_like_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text))


def looks_like_email(text: str) -> bool:
    return bool(re.fullmatch(r"[^@\s]+@[^@\s]+", text))


def name_words(name: str) -> list[str]:
    return re.findall(r"\w+", folded(re.sub(r"[\s_]+", ",", name)))


def shortened(text: str, most: int = 60) -> str:
    """Text fit to be quoted in a message."""
    line = tidy(text)
    return line if len(line) <= most else line[: most - 1] + "…"
