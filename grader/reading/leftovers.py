"""What a text says beyond one value, and its reading may have passed over."""

import re

from grader.quantities.unit_names import power_level, unit_meanings
from grader.quantities.unit_table import typed_meanings
from grader.reading.characters import plain_text
from grader.reading.respelling.guess import LETTER

_LABEL = rf"^\|?{LETTER}[\w|]*(?:\([^()]*\))? ?[=≈]"
# Notation, and words that are known to say nothing of the value.
_UNDERSTOOD = (
    r"(?i)j?(?:exp|sqrt|cos|sin|arctg|cotg|tan|abs|cis)|inf\w*|безкр\w*|под|ъгъл|фаза|модул|angle"
    r"|отг\w*|получ\w*|около|прибл\w*|закръгл\w*|v?swr|ксвн?"
)


def has_spare_words(text: str) -> bool:
    """Whether it has a word other than a name before =, a unit or notation."""
    words = re.findall(rf"{LETTER}{{3,}}", re.sub(_LABEL, "", plain_text(text)))
    return not all(
        re.fullmatch(_UNDERSTOOD, word) or power_level(word) or unit_meanings(word, typed_meanings) for word in words
    )


def stated_forms(text: str) -> list[str]:
    """The pieces of which each should be the whole value: those between =, and a second form in brackets."""
    return re.split(r"[=≈]|(?<=[\w°]) \((?=[^()]*\)$)", re.sub(_LABEL, "", plain_text(text)))
