"""Whether words in a header name a unit, known here or not, or only describe the answer."""

import difflib
import re
from functools import lru_cache

from grader.quantities.unit import Unit
from grader.quantities.unit_names import WAVELENGTH, parse_unit, power_level
from grader.quantities.unit_table import PREFIXES, unit_words
from grader.tables.components import component_named

_LETTER = r"[^\W\d_]"
_PREFIX = "|".join(word for _, _, words in PREFIXES.values() for word in words.split()) + "|mil|мил"
_MULTIPLIER = re.compile(
    r"[×x*·. ]*(?:10(?:\^|[⁻⁰¹²³⁴-⁹])|1[eE][-+]?\d)|[×x*/÷] ?10"
    rf"|(?i:хил|хиляд\w*|млн|милион\w*|млрд|милиард\w*|thousands?|millions?)\b|(?:(?i:{_PREFIX})|[kкµμ])$"
)
_IN_BRACKETS = re.compile(r"\[[^\W\d][^\s\[\]]{0,11}\]")
_FOREIGN = re.compile(
    r"(?i:in|inch|inches|ft|foot|feet|yd|yards?|mi|mils?|miles?|инч\w*|цол\w*|фут\w*|ярд\w*|мил[ия]|микрон\w*|microns?"
    r"|rpm|rps|hp|к\. ?с|k?cal|к?кал|p\. ?u|pu|о\. ?е|отн\. ?ед|ppm|‰|промил\w*|°F|[\"″]|(?:db|дб)\w{1,2}"
    r"|ламб?д\w|lambdas?|дължини на вълната|wavelengths)\.?"
)
_SYMBOL = re.compile(rf"(?:[kmnpuкмнп][A-ZА-Я]|[µμ]{_LETTER}{{2}}|{_LETTER}*[ΩΩ])[\w/.-]{{0,8}}")  # mVpp, kΩ-а
_IN_PLURAL = re.compile(rf"(?i)\b(?:(?:във|в) {_LETTER}{{3,}}(?:и|ове)|in [a-z]{{3,}}s)[.:?* ]*(?:$|[)\]])")
_WORD = re.compile(rf"(?<![\w/])(?<!\d )(?:{_LETTER}[\w/]+|[%°Ω])(?! ?=)")  # but not the MHz of "при 100 MHz"
_PLAIN_WORDS = ("на", "па", "as", "am")  # not nanoamperes
_SHORTEST_MISSPELT = 5
_LONGEST_ENDING = 3  # ампери-те
_LONGEST_STEM = 6  # anything so short after a prefix is a unit: кило-ума, but not микро-лентова


def is_multiplier(spelling: str) -> bool:
    return bool(_MULTIPLIER.match(spelling))


@lru_cache(maxsize=4096)
def names_a_unit(spelling: str) -> bool:
    """Whether `spelling` is a unit, looks like one, or ends as "в лакти" does."""
    if spelling == WAVELENGTH.text or _is_known(spelling) or _FOREIGN.fullmatch(spelling):
        return True
    if _IN_BRACKETS.fullmatch(spelling) and not component_named(spelling):
        return True
    if " " not in spelling and "/" in spelling and any(map(_is_known, spelling.split("/"))):  # об/мин
        return True
    return bool(_IN_PLURAL.search(spelling)) or _resembles_one(spelling) or any(map(_is_unknown, _words(spelling)))


@lru_cache(maxsize=4096)
def units_among_words(spelling: str) -> tuple[Unit, ...]:
    """The known units in a description: the mA of "ток mA, ефективна стойност"."""
    words = (word for word in _words(spelling) if word not in _PLAIN_WORDS and (word.islower() or _is_known(word)))
    return tuple(unit for word in words if (unit := power_level(word) or parse_unit(word)))


def _words(text: str) -> list[str]:
    return _WORD.findall(text)


def _is_known(spelling: str) -> bool:
    """Symbols such as f and Um spell a unit only if their case is forgiven."""
    unit = power_level(spelling) or parse_unit(spelling)
    return bool(
        unit and unit.text and (unit.text == spelling or not re.fullmatch(r"\(?(?:[A-Za-z]{1,2}|[а-я])\)?", spelling))
    )


def _is_unknown(word: str) -> bool:
    return not _is_known(word) and _resembles_one(word)


def _resembles_one(word: str) -> bool:
    """A symbol with a prefix, or a unit's word that is misspelt or has another ending."""
    if _SYMBOL.fullmatch(word) or (len(word) > 2 and word.endswith("s") and _is_known(word[:-1])):
        return True
    if not re.fullmatch(rf"[\w-]{{{_SHORTEST_MISSPELT},}}", word):
        return False
    stem = re.sub(rf"^(?:{_PREFIX})-?", "", word.lower())
    if stem != word.lower() and (len(stem) <= _LONGEST_STEM or stem.startswith(tuple(unit_words()))):
        return True
    known = [one for one in unit_words() if one[:2] == stem[:2] and len(one) >= _SHORTEST_MISSPELT]
    has_ending = any(stem.startswith(one) and len(stem) - len(one) <= _LONGEST_ENDING for one in known)
    return has_ending or bool(difflib.get_close_matches(stem, known, n=1, cutoff=0.82))
