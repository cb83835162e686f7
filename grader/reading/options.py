"""Which option of a question a text names: by its number, its text, or both."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from difflib import SequenceMatcher

from grader.reading.answer import LONGEST_ANSWER
from grader.reading.characters import plain_text

_LEAD = (
    r"(?i)^(?:\d{0,2}[а-з]\) ?)?(?:(?:верният |верен |моят )?"
    r"(?:отг\w*\.?|вариант|опция|номер|избирам|answer|no\.?|#)(?: е)?[ :=-]*)*"
)
_NUMBER = r"\(?(?P<number>\d)(?:[.,]0+|-?(?:ви|ри|ти|ми)(?:ят?)?\b)? ?[.)]?"
_FORMS = (rf"{_NUMBER}\.?", rf"{_NUMBER}(?![.,]?\d)[ ,:=>-]*(?P<text>.+)", r"(?P<text>.+?)[ -]*\((?P<number>\d)\)\.?")
_LEAD_OF_SEVERAL = (
    r"(?i)^(?:\d{0,2}[а-з]\) ?)?(?:(?:верни(?:те)?|верен|отг\w*\.?|вариант\w*|номер\w*|само|са|е)(?!\w)[ :=-]*)*"
)
# A dash is left out: 1-3 may be a range.
_NUMBERS = r"(?i)(?:(?:no\.? ?|#|\()?\d(?:-?(?:ви|ри|ти|ми))?(?:[ ,;.+/&)]|и|i|and)*)+"
_BEFORE_A_NUMBER = r"(?:[,; ]|\bи )+(?=\(?\d[.)] )"
_HEDGE = r"(?<!\w)(?:или|либо|ili|or|и|не)(?!\w)"
_LIKENESS = 0.8
_FEWEST_LETTERS = 3


def chosen_option(text: str, options: Sequence[str]) -> int | None:
    """The index in `options`, which are the author's texts in the student's order. A number and a text must agree."""
    if len(text) > LONGEST_ANSWER + max(map(len, options)):
        return None
    text = plain_text(text).strip("'\"")
    if not re.fullmatch(r"\d[.)]?", text):
        same = [index for index, option in enumerate(options) if _outline(option) == _outline(text) != ""]
        if len(same) == 1 and not re.fullmatch(_FORMS[0], text):
            return same[0]
    for form in _FORMS:
        found = re.fullmatch(form, re.sub(_LEAD, "", text))
        if found and 0 <= (index := int(found["number"]) - 1) < len(options):
            said = found.groupdict().get("text")
            if said is None or _describes(said, index, options):
                return index
    return None


def chosen_options(text: str, options: Sequence[str], keys: Sequence[str]) -> set[int] | None:
    """The same for a question that takes several: `1, 4`, `14`, `1 и 4`, `1) text; 4) text`, or their texts."""
    if len(text) > LONGEST_ANSWER + sum(map(len, options)):
        return None
    bare = re.sub(_LEAD_OF_SEVERAL, "", plain_text(text.replace("\n", ";")).strip("'\"[]{}"))
    if re.fullmatch(_NUMBERS, bare):
        numbers = [int(digit) for digit in re.findall(r"\d", re.sub(r"(?<=\d)[.,]0+$", "", bare))]
        is_sound = len(set(numbers)) == len(numbers) and all(0 < number <= len(options) for number in numbers)
        return {number - 1 for number in numbers} if is_sound else None
    by_key = {key.casefold(): index for index, key in enumerate(keys) if not key.isdigit()}
    for separator in (_BEFORE_A_NUMBER, r" ?; ?", r" ?[;,] ?| и ", "$^"):
        pieces = [piece.strip(" ,;") for piece in re.split(separator, bare) if piece.strip(" ,;")]
        chosen = [by_key.get(piece.casefold(), chosen_option(piece, options)) for piece in pieces]
        if chosen and None not in chosen:
            return {index for index in chosen if index is not None}
    return None


def _describes(said: str, index: int, options: Sequence[str]) -> bool:
    """Whether `said` is the option's text, cut short or enlarged, and fits no other option better."""
    if set(re.findall(_HEDGE, said.casefold())) - set(re.findall(_HEDGE, options[index].casefold())):
        return False
    typed, own = _outline(said), _outline(options[index])
    if "{" not in options[index] and set(re.findall(r"\d", typed)) - set(own):
        return False
    if any(other in typed and other not in own and len(other) >= _FEWEST_LETTERS for other in map(_outline, options)):
        return False
    fits = [_fit(said, option) for option in options]
    return fits[index] >= _LIKENESS and fits[index] == max(fits)


def _fit(said: str, option: str) -> float:
    typed, printed = _outline(said), _outline(option)
    if "{{" in option or "{%" in option:  # what it prints depends on the variant, so only its words are compared
        typed, printed = (re.sub("[^а-я]", "", one) for one in (typed, printed))
    likeness = SequenceMatcher(None, typed, printed).ratio()
    is_piece = min(len(typed), len(printed)) >= _FEWEST_LETTERS and (typed in printed or printed in typed)
    return max(likeness, _LIKENESS * is_piece)


def _outline(text: str) -> str:
    """Its letters, digits and signs, whether it is LaTeX or was copied from the page."""
    text = re.sub(r"\\([A-Za-z]+)", _greek, text)
    return re.sub(r"[^\w<>+∞/-]|_|(?<=[а-я])-", "", re.sub(r"(?<=\d)[.,](?=\d)", "d", plain_text(text).casefold()))


def _greek(command: re.Match[str]) -> str:
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK SMALL LETTER {command[1].upper().removeprefix('VAR').replace('MBD', 'MD')}")
    return command[0]
