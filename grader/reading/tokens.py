"""Cut plain text into tokens. A dot, an e or an o means different things after different neighbours."""

import math
import re
from typing import NamedTuple

from grader.quantities.unit import POWER, Dimension, Unit
from grader.quantities.unit_names import LONGEST_UNIT, power_level, unit_meanings, with_prefix
from grader.quantities.unit_table import DEGREE
from grader.reading.characters import plain_text
from grader.reading.outcome import CannotRead

LARGEST_EXPONENT = 300


class Token(NamedTuple):
    kind: str  # a terminal of the grammar
    text: str
    number: float = 0.0
    unit: Unit | None = None
    spaced: bool = False  # whether a space comes before it


_LETTER = r"[^\W\d_]"
_J = "[jJiIйЙјЈіȷ]"
_E = "[eеEЕ]"
_PI = "(?:π|[pP][iI]|[пП][иИ])"
_FUNCTION = "(?i:sqrt|[eе][xх][pр]|cos|sin|arctg|arctan|atan|cotg|ctg|cot|tg|tan|ln|lg|log10|abs)"
_INFINITY = r"(?:∞|(?i:infinity|infty|inf|oo|оо|bezkra[ijy]nost|без?кра[йи]н\w+(?: голям[оа]?)?|безкр))"
# A name ends where no letter follows, or where another name begins: jsin30, 2πj, je^…
_END = rf"(?=(?!{_LETTER})|{_PI}|{_FUNCTION}|{_INFINITY}|{_J}(?!{_LETTER})|{_E} ?\^)"
_LOST_POWER = re.compile(rf"10(-\d{{1,2}})(?![\d,./√]|{_E}[-+]?\d| ?\*? ?{_J})")
_AFTER_TIMES_DOT = rf"10 ?\^|{_LOST_POWER.pattern}|3,14"  # 2.10^3 and 2.3,14 are products
_FRACTION = rf"(?:,|\.(?!{_AFTER_TIMES_DOT}))(?:\d{{3}}(?: \d{{3}})+(?![\d,^])|\d+)"
# 1,958.108 is no grouped number: it is 1,958.10⁸ with its superscript lost.
_GROUPED = (
    r"[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,}|"
    r"(?:,\d{3})+\.(?!10 ?\^|10\d\b)\d+|(?:,\d{3}){2,})(?![\d^])"
)
_NUMBER = re.compile(
    rf"(?:(?P<grouped>{_GROUPED})|(?:[1-9]\d{{0,2}}(?:[ ']\d{{3}})+(?!\d)|\d+)(?:{_FRACTION}|\.(?= ?[-+)]))?"
    r"|[.,]\d+)"
    rf"(?:(?:\.| )?{_E}(?P<exponent>[-+]?\d+))?"
)
_DECIMAL = r"\d+(?:[.,]\d+)?"
_MINUTES = re.compile(rf"(\d+) ?° ?({_DECIMAL}) ?'(?: ?({_DECIMAL}) ?(?:\"|''))?")
_SMALL_ANGLE = re.compile(rf"({_DECIMAL})\*10\^\((-\d{{1,3}})\)(?=°)")
_PI_ANGLE = re.compile(rf"(?:({_DECIMAL}) ?[*.]? ?)?{_PI}(?!{_LETTER})(?: ?/ ?({_DECIMAL}))?")
_DEGREE_SIGN = re.compile(r"\^ ?(?:[°oо]|\([°oо]\))|\^(?:0(?![\d.,])|\(0\))")
_LETTER_O = re.compile(rf"[oо](?!{_LETTER})")
_TURN = re.compile(rf"(?:{_E} ?\^?|exp) ?(?P<sign>[-+]?) ?{_J}{_END} ?[*.]?")
_PATTERNS = [
    (kind, re.compile(pattern))
    for kind, pattern in (
        ("TURN", rf"∠|/_|<|(?:cis|angle|ъгъл|L)(?!{_LETTER})"),
        ("INFINITY", rf"{_INFINITY}(?!{_LETTER})"),
        ("FUNCTION", rf"√|корен(?: от)?|{_FUNCTION}{_END}"),
        ("PI", _PI + _END),
        ("J", _J + _END),
        ("EULER", rf"{_E}(?= ?\^)"),
        ("TIMES", rf"\*|[xхXХ](?= ?(?:[\d(]|{_J}|{_E}\^))|\.(?!\.)"),
        ("OVER", "[/:÷]"),
        ("SIGN", "[-+]"),
        ("POWER", r"\^"),
        ("OPEN", r"\("),
        ("CLOSE", r"\)"),
    )
]
_UNIT_START = re.compile(rf"\(? ?(?:1? ?/ ?)?(?:{_LETTER}|[°%℧])")
_IMAGINARY_UNIT = re.compile(_J)
_LONE_J = re.compile(rf"(?<!{_LETTER})[jJ](?!{_LETTER})")
_JOULE = Dimension(second=1, volt=1, ampere=1)
_WORD = re.compile(f"{_LETTER}+")
_OPERANDS = ("NUMBER", "PI", "J", "INFINITY", "CLOSE", "UNIT", "MARK", "PREFIX")


def tokens_of(text: str, box: Unit) -> list[Token]:
    tokens: list[Token] = []
    at = 0
    while at < len(text):
        spaced = text[at] == " "
        at += spaced
        found, at = _next(text, at, tokens, box)
        tokens += [found[0]._replace(spaced=spaced), *found[1:]]
    return tokens


def _next(text: str, at: int, before: list[Token], box: Unit) -> tuple[list[Token], int]:
    last = before[-1].kind if before else ""
    spaced = text[at - 1 : at] == " "
    if last in _OPERANDS and box.is_label and text[at:].rstrip(")") == (label := plain_text(box.text)).rstrip(")"):
        return [Token("UNIT", label, unit=box)], at + len(label)
    if last in _OPERANDS and (found := _degree_sign(text, at, before, box) or _unit(text, at, spaced, box)):
        return [found], at + len(found.text)
    if found_angle := _angle(text, at, before):
        return found_angle
    if last == "TIMES" and (match := _LOST_POWER.match(text, at)):  # 2,5.10-3, its superscript lost in pasting
        return [Token("NUMBER", "10", 10), Token("POWER", "^"), Token("NUMBER", match[1], int(match[1]))], match.end()
    if (text[at] not in ".," or last not in _OPERANDS) and (match := _NUMBER.match(text, at)):
        _check_neighbours(match, before)
        return [Token("NUMBER", match[0], _number(match))], match.end()
    if match := _TURN.match(text, at):
        return [Token("TURN", "e", -1 if match["sign"] == "-" else 1)], match.end()
    for kind, pattern in _PATTERNS:
        if match := pattern.match(text, at):
            if kind == "J" and re.match(r"-\d", text[match.end() :]) and last not in ("NUMBER", "TIMES", "CLOSE"):
                if last != "SIGN" or len(before) < 2:
                    raise CannotRead("ambiguous")  # j-74 is j − 74 or −j74
                return [Token("J", "j"), Token("TIMES", "*")], match.end()
            return [Token(kind, match[0], 1)], match.end()
    if last in _OPERANDS and _IMAGINARY_UNIT.match(text, at) and _unit(text, at + 1, False, box):  # 25jV
        return [Token("J", "j")], at + 1
    if _WORD.match(text, at):
        raise CannotRead("unknown-unit" if last in _OPERANDS else "not-a-number")
    if text[at] in ",;" and last in _OPERANDS and re.match("[,;] |;", text[at:]):
        raise CannotRead("several-answers")
    raise CannotRead("bad-number" if text[at] in ".," else "unknown-symbol")


def _number(match: re.Match[str]) -> float:
    exponent = int(match["exponent"] or 0)
    if abs(exponent) > LARGEST_EXPONENT:
        raise CannotRead("out-of-range")
    if digits := match["grouped"]:
        digits = digits.replace(re.findall("[.,]", digits)[0], "")
    else:
        digits = re.sub(rf"[ ']|\.?{_E}.*", "", match[0])
    return float(f"{digits.replace(',', '.')}e{exponent}")


def _check_neighbours(number: re.Match[str], before: list[Token]) -> None:
    if len(before) < 2 or (before[-2].kind, before[-1].kind) != ("NUMBER", "TIMES"):
        return
    if before[-1].text == "." and not re.match(rf"{_AFTER_TIMES_DOT}|10{_E}", number.string[number.start() :]):
        raise CannotRead("bad-number")  # 1,5.5
    if re.fullmatch(r"10[1-9]", number[0]) or re.match(r"10-\d", number.string[number.start() :]):
        raise CannotRead("ambiguous")  # 2·108 may have been 2·10⁸


def _angle(text: str, at: int, before: list[Token]) -> tuple[list[Token], int] | None:
    """An angle written in several pieces that belong together: 63°26', and after ∠ or cos also 2π/3 and 1·10⁻⁵°."""
    if match := _MINUTES.match(text, at):
        degrees, minutes, seconds = (_decimal(piece or "0") for piece in match.groups())
        if minutes >= 60 or seconds >= 60:
            raise CannotRead("bad-number")
        number = Token("NUMBER", match[0], degrees + minutes / 60 + seconds / 3600)
        return [number, Token("MARK", "°", unit=DEGREE)], match.end()
    opener = next((token for token in reversed(before) if token.kind != "SIGN"), None)
    if not opener or (opener.kind != "TURN" and not re.fullmatch("(?i)cos|sin|c?o?tg|tan|cot", opener.text)):
        return None
    if match := _SMALL_ANGLE.match(text, at):
        return [Token("NUMBER", match[0], _decimal(f"{match[1]}e{match[2]}"))], match.end()
    if match := _PI_ANGLE.match(text, at):
        return [Token("PI", match[0], _decimal(match[1] or "1") / _decimal(match[2] or "1"))], match.end()
    return None


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _degree_sign(text: str, at: int, before: list[Token], box: Unit) -> Token | None:
    """A raised or plain o, or a raised zero, where an angle is expected."""
    expected = box.counts in ("degree", "radian") or any(
        token.kind in ("TURN", "EULER", "FUNCTION") for token in before
    )
    match = _DEGREE_SIGN.match(text, at) or (_LETTER_O.match(text, at) if expected else None)
    if not match:
        return None
    power_of_ten = math.isclose(before[-1].number, 10) and len(before) > 1 and before[-2].kind == "TIMES"
    if "0" in match[0] and (power_of_ten or not expected):
        return None
    return Token("MARK", match[0], unit=DEGREE)


def _unit(text: str, at: int, spaced: bool, box: Unit) -> Token | None:
    """The longest unit that starts here; of its meanings, the one that fits the box."""
    if not _UNIT_START.match(text, at):
        return None
    for end in range(min(len(text), at + LONGEST_UNIT), at, -1):
        spelling = text[at:end]
        inside_word = spelling[-1].isalpha() and text[end : end + 1].isalpha()
        inside_number = spelling[-1].isdigit() and re.match(r"[.,]?\d", text[end:])
        is_times_dot = spelling[-1] == "." and not re.match(rf" {_LETTER}", text[end:])  # unlike that of "град. Ом"
        if (
            inside_word
            or inside_number
            or is_times_dot
            or spelling[-1] == " "
            or spelling.count("(") != spelling.count(")")
        ):
            continue
        if (j := _LONE_J.search(spelling)) and (j[0] == "j" or box.dimension._replace(metre=0) != _JOULE):
            continue
        if box.dimension == POWER and (level := power_level(spelling)):
            return Token("UNIT", spelling, unit=level)
        meanings = unit_meanings(spelling)
        unit = next((unit for unit in meanings if unit.dimension == box.dimension), None)
        # A lone m after a space is metres, but 31m in a box for watts is milli.
        prefix_first = not meanings or spelling in "MМKК" or (not spaced and not box.dimension.metre)
        if not unit and prefix_first and (prefixed := with_prefix(spelling, box)):
            return Token("PREFIX", spelling, unit=prefixed)
        if meanings:
            unit = unit or meanings[0]
            return Token("MARK" if unit.is_angle else "UNIT", spelling, unit=unit)
    return None
