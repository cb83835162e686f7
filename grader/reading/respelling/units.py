"""Units with a phone's capitals, and those that only one kind of box can understand: c, λ, °C, minutes."""

import re
from collections.abc import Iterator

from grader.formulas.constants import CONSTANTS
from grader.quantities.unit import Dimension, Unit
from grader.quantities.unit_names import unit_meanings
from grader.quantities.unit_table import CELSIUS, any_case_meanings, typed_meanings
from grader.reading.respelling.guess import DECIMAL, LETTER, Guess, J, possible
from grader.reading.respelling.second_forms import LAMBDA

_AFTER_NUMBER = rf"(?:(?<=[\d)°])|(?<=\d{J}))( ?\(?)(?![вса] {LETTER}|{J}(?!{LETTER}))"
_SPELLING = rf"{_AFTER_NUMBER}((?:{LETTER}+|1(?=/))(?:[*.]{LETTER}+)?(?: ?/ ?(?:100 ?)?{LETTER}+)?)"
_KIND_OF_VALUE = r"(?i:_?\(?(rms|eff?|еф{1,2}|peak|pk|max|ampl?|ампл)\b\)?)"
_NEVER_MEGA_OR_MILLI = ("Hz", "S", "F", "H", "s", "m")  # nobody means a millihertz or a megafarad
# Other units as they stand: Ω pasted from Word's Symbol font is W, and kilowatts are often shortened to кв.
_STAND_INS = ((r"(?<=[\d jkM)])W(?=\W*$)", "Ω"), (r"(?<=[\d ])(?i:кв)(?=\W*$)", "kW"))
_LIGHT = rf"(?<!{LETTER})(?<!{LETTER}[/*.])(?<!{LETTER} / )(?:[cсCС](?:_?[0oо]\b)?|скоростта на светлината)(?![\w^])"


def with_units_of_box(text: str, box: Unit) -> Iterator[Guess]:
    text = re.sub(rf"(?<=[VAВА]){_KIND_OF_VALUE}", r" \1", text)
    text = re.sub(rf"(?<=\d) \(?(?:в|in) ({LETTER}+(?:/{LETTER}+)?)\)?$", lambda found: _if_unit(found, box), text)
    likeliest = re.sub(_SPELLING, lambda found: _respelled(found, box), text)
    yield Guess(likeliest)
    yield from _with_slash_restored(text, box)
    yield from with_stand_in_replaced(text, box)
    for found in list(re.finditer(_SPELLING, text))[-1:]:
        for unit in _fitting(unit_meanings(found[2], any_case_meanings), box):
            stem = unit.text.partition("/")[0][1:]
            if stem in _NEVER_MEGA_OR_MILLI or unit in unit_meanings(found[2], typed_meanings):
                yield possible(text[: found.start(2)] + unit.text + text[found.end(2) :])


def with_stand_in_replaced(text: str, box: Unit) -> Iterator[Guess]:
    for pattern, meant in _STAND_INS:
        if re.search(pattern, text) and _fitting(unit_meanings(meant), box):
            yield possible(re.sub(pattern, meant, text))


def _with_slash_restored(text: str, box: Unit) -> Iterator[Guess]:
    """ms, m.s or m\\s for m/s. As it stands it is another unit, so the lecturer decides."""
    found = re.search(rf"{_AFTER_NUMBER}({LETTER}{{1,5}}[*. -]?{LETTER}{{1,3}})\)?\.?$", text)
    if not found or "/" not in box.text or _fitting(unit_meanings(found[2], typed_meanings), box):
        return
    letters = re.sub(r"\W", "", found[2])
    for cut in range(1, len(letters)):
        for unit in _fitting(unit_meanings(f"{letters[:cut]}/{letters[cut:]}", typed_meanings), box)[:1]:
            yield possible(text[: found.start(2)] + unit.text + text[found.end(2) :])


def _if_unit(found: re.Match[str], box: Unit) -> str:
    return f" {found[1]}" if _fitting(unit_meanings(found[1], typed_meanings), box) else found[0]


def _respelled(found: re.Match[str], box: Unit) -> str:
    fitting = _fitting(unit_meanings(found[2], typed_meanings), box)
    unit = next((unit for unit in fitting if unit.text == box.text), fitting[0] if fitting else None)
    as_written = _fitting(unit_meanings(found[2]), box)
    if as_written and as_written[0].text in ("Mm/s", "Mrad/s"):  # these are no phone's capitals
        return found[0]
    return found[0] if unit is None or as_written[:1] == [unit] else found[1] + unit.text


def _fitting(units: tuple[Unit, ...], box: Unit) -> list[Unit]:
    return [unit for unit in units if unit.dimension == box.dimension and not box.is_label]


def with_terms_of_box(text: str, box: Unit) -> Iterator[Guess]:
    if box.dimension == Dimension(metre=1, second=-1):
        text = re.sub(r"(?<=[\d ])(?i:mps)\b", "m/s", text)
        yield Guess(
            re.sub(r"(?:[^=≈(]|(?<=sqrt)\(|(?<=[√/])\()+", lambda form: _with_speed_of_light(form[0], box), text)
        )
    elif box.counts == "wavelength":
        text = re.sub(r"(?<=\d) ?[Λл]\.?$", "λ", text)
        in_products = re.sub(rf"(?<=[\d)]) ?[*.]? ?(?:от )?{LAMBDA}\w*", "", text)
        yield Guess(re.sub(rf"{LAMBDA}(?= ?[/*] ?\d|$)", "1", in_products))
    elif box.counts == "label":
        yield Guess(re.sub(rf"(?<=[\d)j]) ?\(?{re.escape(box.text)}\)?(?!\w)", "", text, flags=re.IGNORECASE))
    elif box.dimension == Dimension(kelvin=1):
        yield from _temperatures(text, box)
    elif box.text in ("h", "min"):
        yield from _times(text)
    elif box.text in ("", "%"):
        yield from _plain_numbers(text)
    else:
        yield Guess(text)


def _plain_numbers(text: str) -> Iterator[Guess]:
    text = re.sub(r"(?<=\d) ?(?i:на сто|проц|pct|per cent)\b\.?", "%", re.sub(rf"^% ?({DECIMAL})$", r"\1%", text))
    text = re.sub(r"(?<=\d) ?\(?(?i:б|о|отн)\. ?ед?\.?\)?$", "", text)
    yield Guess(text)
    if ratio := re.search(rf"(?:^|[= ])1 ?(?::|към) ?({DECIMAL})$", text):  # a standing-wave ratio, either way round
        yield possible(ratio[1])


def _with_speed_of_light(form: str, box: Unit) -> str:
    """0,66c, 2c/3 and 66 % от c"""
    if not re.search(r"\d", form) or re.search(rf"{_LIGHT} {LETTER}(?!/)", form) or not re.search(_LIGHT, form):
        return form
    form = re.sub(r"(?<=\d) ?% ?", "/100 ", re.sub(r" ?\(?[mм]/[sсc]\)?", "", form))
    form = re.sub(rf"(?<=[\d)]) ?(?:[*.xх]|от|пъти)? ?(?={_LIGHT})", "*", form)
    in_metres = re.sub(_LIGHT, f"{CONSTANTS['c'].value.real:.0e}", form)
    ends_bracket = form.count(")") > form.count("(")
    return re.sub(r"(?=\)[ .]*$)" if ends_bracket else r"(?=[ .]*$)", " m/s", in_metres, count=1)


def _temperatures(text: str, box: Unit) -> Iterator[Guess]:
    """A number in the other scale is a temperature, or else a difference of two."""
    celsius = r" ?(?:(?:°|\^?\(?[oо0]\)?(?= ?[CС])|(?i:deg|град)\w*\.?) ?(?:по )?)"
    text = re.sub(rf"(?<=\d){celsius}?(?i:[KК]|kelvin\w*|келвин\w*)(?!\w)", " K", text)
    scale = r"(?i:[CС]|целзи\w+|celsius)"
    text = re.sub(rf"(?<=\d)(?:{celsius.replace('oо0', 'oо')}{scale}?| ?{scale})(?!\w)", " °C", text)
    other, offset = (" K", "-273.15") if box == CELSIUS else (" °C", "+273.15")
    in_other = rf"(-?{DECIMAL}){other}"
    yield Guess(re.sub(in_other, rf"(\1{offset})", text))
    if re.search(in_other, text):
        yield Guess(re.sub(in_other, r"\1", text))


def _times(text: str) -> Iterator[Guess]:
    text = re.sub(r"(?<=\d) ?[mм]\.?$", " min", text)
    both = r"(\d+) ?(?i:h|ч|часа?)\.? ?(?:и )?(\d+) ?(?i:min|мин)\w*"
    yield Guess(re.sub(both, r"\1 h + \2 min", text))
    if re.search(r"\d:\d\d", text):
        yield possible(re.sub(r"(\d+):(\d\d)\D*", r"\1 h + \2 min", text))
