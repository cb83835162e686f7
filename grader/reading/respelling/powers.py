"""Powers of ten as keyboards, calculators and pasting mangle them."""

import re
from collections.abc import Iterator

from grader.quantities.unit import Unit
from grader.reading.outcome import CannotRead
from grader.reading.respelling.guess import DECIMAL, LETTER, Guess, J, possible

_END = r"(?![\d^]|[.,]\d)"
_POWER = rf" ?(?P<sign>[-+]?) ?(?P<power>\d{{1,2}}){_END}"
_SIGNED = rf" ?(?P<sign>[-+]) ?(?P<power>\d{{1,2}}){_END}(?! ?\*? ?{J}(?!{LETTER}))"
_TEN = r"(?<=\d)(?: ?[*xхXХ] ?| )_?10"
_TEN_OR_DOT = rf"(?:{_TEN}|(?:(?<=,\d)|(?<=,\d\d)|(?<=,\d{{3}}))\.10)"  # 2.10 alone is a decimal
_LAST = rf"(?= ?(?!{J}(?!{LETTER}))(?:{LETTER}|1/|\(|=|$))"
# A power that has lost its height, whatever the mantissa: 198.106, 198 106, 2π*1012, 4,7/109, and even 198106 or 106.
LOWERED = re.compile(
    rf"(?:(?<=[\dπ)]|{J}) ?(?:(?P<over>/)|[*.xхXХ ]) ?|(?<=\d)(?=10(?:[6-9]|12)\b)|^)"
    r"10(?P<power>0?[1-9]|1\d)(?!\d|[.,]\d)"
)

# These have no other meaning.
_CERTAIN = (
    rf"(?<=\d) ?(?i:exp|[eе]{{2}}|ехр){_POWER}",
    rf"(?<=\d) ?[*.]? ?[eеEЕ](?: |(?=[-+] )|(?<=[* ].)){_POWER}(?! ?°| ?{J})",
    rf"(?<=\d) ?[*.]? ?[eеEЕ] ?\({_POWER} ?\)",
    rf"{_TEN_OR_DOT} ?\(\^{_POWER}\)",
    rf"(?<=\d)[dD]{_SIGNED}",
    rf"{_TEN_OR_DOT} ?(?:['\"&_]|/\\){_POWER}",
    rf"{_TEN_OR_DOT}\^(?P<sign>-)\^(?P<power>\d{{1,2}}){_END}",
    rf"{_TEN} (?P<sign>)(?P<power>\d{{1,2}}){_END}",
    rf"(?<=\d)(?: |(?: ?[*xх] ?)_)10(?=[-+]|(?<=_10)){_POWER}",
    rf"(?<=\d)(?:(?P<sign>[-+])| )(?P<power>0\d){_END}",
    r"(?<=\d)(?<!10)\^\((?P<sign>[-+]?)(?P<power>0\d)\)",
)
# These are also arithmetic, though nobody would write it so.
_LIKELY = (
    rf"{_TEN_OR_DOT} ?\*{_POWER}",
    rf"{_TEN_OR_DOT} ?\*? ?\({_POWER} ?\)",
    rf"{_TEN_OR_DOT}(?= [-+]|[-+] |\+|/-)/?{_SIGNED}",
)
# These are first of all arithmetic.
_POSSIBLE = (
    rf"(?<=\d)(?<!10) ?\^ ?\(?{_POWER}\)?",
    rf"(?<=\d) ?\*? ?(?i:exp) ?\({_POWER}\)",
    rf"(?<=[.,]\d)(?P<more>\d*){_SIGNED}{_LAST}",
    rf"(?<=[.,]\d)(?P<more>\d*) ?\({_POWER}\)",
    rf"(?<=\d)\*(?!10){_POWER}{_LAST}",
)


def with_powers_of_ten(text: str, box: Unit) -> Iterator[Guess]:
    if re.search(r"\d[.,]\d{3} 10\d\b", text):  # 1,958 10⁸ with its superscript lost, or digits in groups
        raise CannotRead("ambiguous")
    text = re.sub(rf"^(\D*{DECIMAL}[*.xх]10\^\(-?\d+)$", r"\1)", text)
    for pattern in _CERTAIN:
        text = re.sub(pattern, _power, text)
    likely = text
    for pattern in _LIKELY:
        likely = re.sub(pattern, _power, likely)
    yield from map(Guess, dict.fromkeys((likely, text)))
    for pattern in _POSSIBLE:
        if (other := re.sub(pattern, _power, likely)) != likely:
            yield possible(other)
    if (other := LOWERED.sub(_raised, likely)) != likely:
        yield possible(other)


def _raised(found: re.Match[str]) -> str:
    times = "*" if found.start() else ""
    return f"{found['over'] or times}10^({int(found['power'])})"


def _power(found: re.Match[str]) -> str:
    return f"{found.groupdict().get('more', '')}*10^({found['sign'] or ''}{int(found['power'])})"
