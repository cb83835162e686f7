"""Whether a name, as somebody typed it in either alphabet, is a given person's."""

import re
import unicodedata
from functools import lru_cache

_SOUNDS = "a b v g d e j z i i k l m n o p r s t u f h c ch sh sht a i i e iu ia"
_TO_SOUNDS = dict(zip(map(ord, "абвгдежзийклмнопрстуфхцчшщъыьэюя"), _SOUNDS.split(), strict=True))
_LOOK_CYRILLIC = str.maketrans("abekmhopctyx", "авекмнорстух")
# The usual ways to write one sound in Latin letters, each with the way that they are compared in.
_SPELLINGS = (
    ("zh|[yj]", "i"),
    ("t[sz]", "c"),
    ("kh", "h"),
    ("x", "ks"),
    ("w|ff$", "v"),
    ("q", "ia"),
    ("ou", "u"),
    (r"(\D)\1+", r"\1"),
)


def is_name_of(typed: str, own: str) -> bool:
    """All the words of one are in the other, initials allowed. Where either is empty, nothing speaks against it."""
    given, known = sounds(typed), sounds(own)
    fitting = [word for word in given if any(_fits(word, other) for other in known)]
    return len(fitting) == len(given) or set(known) <= set(given)


def _fits(word: str, known: str) -> bool:
    return word == known or (len(word) == 1 and word.isalpha() and known.startswith(word))


@lru_cache(maxsize=20_000)
def sounds(name: str) -> tuple[str, ...]:
    """Its words, spelt alike whichever alphabet they were in."""
    words = []
    for word in re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).lower()):
        if re.search("[а-я]", word):
            word = word.translate(_LOOK_CYRILLIC)
        word = unicodedata.normalize("NFKD", word.translate(_TO_SOUNDS)).encode("ascii", "ignore").decode() or word
        for spelling, sound in _SPELLINGS:
            word = re.sub(spelling, sound, word)
        words.append(word)
    return tuple(words)
