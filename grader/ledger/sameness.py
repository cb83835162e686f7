"""When two texts or two times say the same, though a spreadsheet has saved one of them again."""

import re
from collections.abc import Sequence
from datetime import datetime

_ALIKE = str.maketrans({",": ".", "−": "-", "–": "-", "—": "-"})
_NUMBER = re.compile(r"[-+]?(\d{1,3}( \d{3})+|\d+)(\.\d+)?([eE][-+]?\d+)?")
_IDLE_ZEROS = re.compile(r"(?<=\d)\.0+(?!\d)|(?<=\.)(\d*[1-9])0+(?!\d)")


def gist(text: str) -> str:
    """2,50 and 2.5 have one gist. That of no answer, or a dash, is empty."""
    plain = _IDLE_ZEROS.sub(lambda zeros: zeros[1] or "", " ".join(text.split()).translate(_ALIKE))
    if _NUMBER.fullmatch(plain):
        return repr(float(plain.replace(" ", "")))
    return "" if plain == "-" else re.sub(r"(?<!\d) | (?!\d)", "", plain)


def is_same_time(ours: Sequence[datetime], theirs: Sequence[datetime]) -> bool:
    """Each has the readings of one time, or none. Excel drops the seconds when it saves a CSV."""

    def fits(one: datetime, other: datetime) -> bool:
        one, other = one.replace(microsecond=0), other.replace(microsecond=0)
        return one in (other, other.replace(second=0)) or other == one.replace(second=0)

    return any(fits(one, other) for one in ours for other in theirs) if ours and theirs else not (ours or theirs)
