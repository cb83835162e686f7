"""What surrounds the value: a label, working joined by =, a second form in brackets, a hedge."""

import re

from grader.quantities.unit import Unit
from grader.quantities.unit_names import parse_unit
from grader.reading.outcome import CannotRead, Reason
from grader.reading.tokens import Token, tokens_of

_MONTHS = "яну|фев|мар|апр|май|юни|юли|авг|сеп|окт|ное|дек|jan|feb|mar(?!ms)|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
_REFUSED: list[tuple[Reason, re.Pattern[str]]] = [
    ("spreadsheet-error", re.compile(r"^#|^Err:\d")),
    (
        "date",
        re.compile(
            rf"^(?:\d\d?[-./ ]?(?:{_MONTHS})|(?:{_MONTHS})\w*[-./ ]+\d|(?:19|20)\d\d-\d\d-\d\d"
            rf"|{_DAY}([-./]){_DAY}\1(?:(?:19|20)?\d\d)(?: |г|$)|\d\d?:\d\d:\d\d$)",
            re.IGNORECASE,
        ),
    ),
    ("several-answers", re.compile(r"[±∓]|\+/-|(?:\d|\S ) ?(?:или|либо|or|ili|и|and|до)(?: |\d|-)", re.IGNORECASE)),
    ("unknown-symbol", re.compile(r"[<>!/]=|≠|≤|≥")),
]
_ITEM = re.compile(r"^(?:(?i:\d{0,2}\.?[a-hа-з]\))|\d{1,2}\.?[a-hа-з](?:\. | ?[:=])|\d{1,2}\) ) ?")
_FILLER = re.compile(
    r"^(?:отговор|отг\.?|answer|около|приблизително|прибл\.?|about|approx\.?|клони към|v?swr|ксвн?)(?![^\W\d_]) ?:? ?",
    re.IGNORECASE,
)
_NAMED = re.compile(r"^\|?[^\W\d_jй][^:=≈]*: ")
_EQUALS = re.compile(r"(?:(?:=>|->|[=≈→⇒]) ?)+(?![^()]*\))")  # but not the one in Z(z = 10 m)
_VALUE_START = re.compile(r"[-+( ]*(?:[jiй]?[ *.,]?[\d∞π√]|[jiй]\b|inf|без|e\^|sqrt|pi)")
# Short names such as I2, L0 and Pi, which would otherwise be read as j2, ∠0 and π.
_SYMBOL = re.compile(r"(?![jй]\d|π|pi|пи|oo)[^\W\d_]{1,2}\d?(?:\([\d.,]+\))?")
_RANGE = re.compile(r"(\d+(?:[.,]\d+)?) ?[-÷] ?(\d+(?:[.,]\d+)?)(?: ?[^\d]+)?")
_WIDEST_RANGE = 1.25
_PREFIX_AS_COMMA = re.compile(r"^(\d+)([kKкКM])(\d{1,2})(?= ?\D*$)")
# A value and the start of another statement: the middle of "R = 50, X = 25".
_TWO_STATEMENTS = re.compile(r"(?:[\w)°∞%][,;]? |[,;])\|?[^\W\d_]|^[-+]?[\d.,]+[^\W\d_π]\w*$")


def forms_of(text: str, box: Unit) -> tuple[list[list[Token]], Unit]:
    """The forms in which plain `text` gives its value, and the unit in which to read a bare number."""
    for reason, pattern in _REFUSED:
        if pattern.search(text):
            raise CannotRead(reason)
    text = _ITEM.sub("", _unquoted(text))
    text = _FILLER.sub("", _NAMED.sub("", text))
    members = [_FILLER.sub("", member.strip()) for member in _EQUALS.split(text)]
    forms: list[list[Token]] = []
    for place, member in enumerate(members):
        may_be_symbolic = not forms and place < len(members) - 1
        if may_be_symbolic and (not member or _SYMBOL.fullmatch(member)):
            continue
        _refuse_false_difference(member)
        try:
            forms += _with_second_form(tokens_of(_PREFIX_AS_COMMA.sub(r"\1,\3\2", member), box))
        except CannotRead as error:
            if not may_be_symbolic or error.reason in ("out-of-range", "bad-number", "ambiguous"):
                raise
            if _VALUE_START.match(member) and _TWO_STATEMENTS.search(member):
                raise CannotRead("several-answers") from None
            box = _unit_in_label(member, box) if place == 0 else box
    return forms, box


def _refuse_false_difference(member: str) -> None:
    """1,4-1,6 is a range, and 10-3 may have been 10⁻³."""
    match = _RANGE.fullmatch(member)
    if not match or re.search(r"(?i)[jiйјіπ]|пи", member):
        return
    low, high = (float(end.replace(",", ".")) for end in match.groups())
    if low < high <= _WIDEST_RANGE * low:
        raise CannotRead("several-answers")
    if re.match(r"10-\d(?![\d.,])", member):
        raise CannotRead("ambiguous")


def _unquoted(text: str) -> str:
    """Without a spreadsheet's apostrophe, quotation marks, "times", and the punctuation that ends a sentence."""
    text = re.sub(r"(?<![.,;]) ?[.,;]$", "", text).removesuffix(" пъти")
    if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    return text.removeprefix("'").strip()


def _unit_in_label(label: str, box: Unit) -> Unit:
    """kΩ, from "Z [kΩ] = 1,2"."""
    match = re.search(r"\(([^()]+)\)$|, ?(\S+)$", label)
    unit = parse_unit(match[1] or match[2]) if match else None
    return unit if unit and box.text and unit.dimension == box.dimension else box


def _with_second_form(tokens: list[Token]) -> list[list[Token]]:
    """50−j25 (55,9∠−26,6°) is two forms, while 2(3+j4) and 5 (cos 30° + j sin 30°) are products."""
    if not tokens or tokens[-1].kind != "CLOSE":
        return [tokens]
    depth = 0
    for start in reversed(range(len(tokens))):
        depth += (tokens[start].kind == "CLOSE") - (tokens[start].kind == "OPEN")
        if not depth:
            break
    if depth or not start:
        return [tokens]
    before, inner = tokens[start - 1].kind, tokens[start + 1 : -1]
    if any(token.text.lower() == "cos" for token in inner):
        return [tokens]
    one_number = all(token.kind in ("NUMBER", "UNIT", "MARK") for token in inner)
    after_number = before in ("NUMBER", "CLOSE", "INFINITY") and tokens[start].spaced
    if before in ("UNIT", "MARK", "PREFIX") or after_number or (before == "NUMBER" and one_number):
        return [tokens[:start], inner]
    if before == "J" and tokens[start].spaced and start > 1 and tokens[start - 2].kind == "NUMBER":
        return [tokens[:start], inner]
    return [tokens]
