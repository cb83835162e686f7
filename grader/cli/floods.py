"""Cutting short a flood of like lines, so that the few different ones are still seen."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence

from grader.messages import Message, has_words

FIRST_FEW = 20
_FLOOD = 100  # fewer like lines than this are all printed


def likeness(text: str) -> str:
    """What two texts share if they say the same of different students or rows: their longest phrase."""
    if not isinstance(text, Message):
        return re.sub(r"\d+", "", text)
    inner = [likeness(one) for one in text.values.values() if isinstance(one, Message)]
    return max([text.template if has_words(text.template) else "", *inner], key=len)


def worth_printing(kinds: Sequence[Hashable]) -> list[bool]:
    """For each line, given its kind, whether to print it."""
    totals, seen, flags = Counter(kinds), Counter[Hashable](), []
    for kind in kinds:
        seen[kind] += 1
        flags.append(totals[kind] < _FLOOD or seen[kind] <= FIRST_FEW)
    return flags
