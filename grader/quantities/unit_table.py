"""The simple units, and what one symbol or word may mean."""

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from grader.quantities.unit import DECIBELS_PER_NEPER, POWER, Dimension, Unit

RADIAN = Unit("rad", counts="radian")
DEGREE = Unit("°", math.pi / 180, counts="degree")
KELVIN = Unit("K", dimension=Dimension(kelvin=1))
CELSIUS = Unit("°C", dimension=Dimension(kelvin=1))  # formulas see the plain number

# Each unit with its other symbols, in which case counts, and its words, in which it does not.
_UNITS = (
    (Unit("m", 1.0, Dimension(metre=1)), "м", "metre metres meter meters метър метра метри metra metar"),
    (Unit("s", 1.0, Dimension(second=1)), "с sec сек sek", "second seconds секунда секунди sekunda sekundi"),
    (Unit("Hz", 1.0, Dimension(second=-1)), "Хц Гц Хз", "hertz херц херца херци herca"),
    (Unit("V", 1.0, Dimension(volt=1)), "В", "volt volts волт волта волтове volta"),
    (Unit("A", 1.0, Dimension(ampere=1)), "А", "amp amps ampere amperes ампер ампера ампери amper ampera"),
    (Unit("Ω", 1.0, Dimension(volt=1, ampere=-1)), "Ом Ohm Om", "ohm ohms ом ома оми омове om oma ohma omega"),
    (Unit("S", 1.0, Dimension(volt=-1, ampere=1)), "См Sm ℧", "siemens mho mhos сименс сименса сименси simensa"),
    (Unit("F", 1.0, Dimension(second=1, volt=-1, ampere=1)), "Ф", "farad farads фарад фарада фаради farada"),
    (Unit("H", 1.0, Dimension(second=1, volt=1, ampere=-1)), "Гн Хн", "henry henrys henries хенри хенрита henri"),
    (Unit("W", 1.0, POWER), "Вт", "watt watts ват вата ватове vat vata"),
    (Unit("var", 1.0, POWER), "вар VAr ВАр", "var vars вар вара варове"),
    (Unit("VA", 1.0, POWER), "ВА", "voltampere voltamperes волтампер волтампера волтампери"),
    (Unit("J", 1.0, Dimension(second=1, volt=1, ampere=1)), "Дж", "joule joules джаул джаула джаули"),
    (RADIAN, "рад", "radian radians радиан радиана радиани radiana"),
    (Unit("Np", counts="neper"), "Нп Неп", "neper nepers непер непера непери nepera"),
    (DEGREE, "deg grad град гр", "degree degrees градус градуса градуси gradus gradusa"),
    (Unit("dB", 1 / DECIBELS_PER_NEPER, counts="decibel"), "дБ", "decibel decibels децибел децибела децибели"),
    (Unit("%", 0.01, counts="percent"), "", "percent процент процента проценти"),
)
_CHARGE, _ENERGY = Dimension(second=1, ampere=1), Dimension(second=1, volt=1, ampere=1)
_FLUX = Dimension(second=1, volt=1)
# These are known only as spelled here, so that t is no tesla. Those of the second list take no prefix.
_STRICT_UNITS = (
    (Unit("C", 1.0, _CHARGE), "Кл", "coulomb coulombs кулон кулона кулони"),
    (Unit("T", 1.0, _FLUX._replace(metre=-2)), "Тл Т", "tesla тесла тесли"),
    (Unit("Wb", 1.0, _FLUX), "Вб", "weber webers вебер вебера вебери"),
    (Unit("Wh", 3600.0, _ENERGY), "Втч Втh", "ватчас ватчаса ватчасове"),
    (Unit("Ah", 3600.0, _CHARGE), "Ач", "амперчас амперчаса амперчасове"),
)
_UNPREFIXED_UNITS = (
    (Unit("h", 3600.0, Dimension(second=1)), "ч hr", "hour hours час часа часове chasa"),
    (Unit("min", 60.0, Dimension(second=1)), "мин", "minute minutes минута минути minuti"),
    (KELVIN, "К", "kelvin kelvins келвин келвина келвини"),
    (CELSIUS, "°С degC oC", "celsius целзий"),
)
PREFIXES = {
    "f": (1e-15, "ф", "femto фемто"),
    "p": (1e-12, "п", "pico пико piko"),
    "n": (1e-9, "н", "nano нано"),
    "µ": (1e-6, "μ u мк mk", "micro микро mikro"),
    "m": (1e-3, "м", "milli мили mili"),
    "c": (1e-2, "с s", "centi санти santi"),
    "d": (1e-1, "д", "deci деци"),
    "k": (1e3, "к", "kilo кило kil"),
    "M": (1e6, "М", "mega мега meg"),
    "G": (1e9, "Г", "giga гига"),
    "T": (1e12, "Т", "tera тера"),
}
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХаекморсухµ", "ABEKMHOPCTXaekmopcyxμ")
_SMALL_LOOK_ALIKES = str.maketrans("внт", "bht")
STEMS = frozenset(base.text for base, _, _ in (*_UNITS, *_STRICT_UNITS))
_Table = dict[str, list[Unit]]


class _Spellings(NamedTuple):
    exact: _Table
    alike: _Table  # by the look of their letters
    caseless: _Table


def meanings(name: str) -> list[Unit]:
    """What a problem file means by one symbol or word, likeliest first."""
    strict, forgiven = _strict_spellings().exact.get(name, []), earlier_meanings(name)
    return strict if strict and (not forgiven or re.fullmatch("h|.*C", name)) else forgiven


def exact_meanings(name: str) -> list[Unit]:
    """With nothing forgiven."""
    return _spellings().exact.get(name, []) + _strict_spellings().exact.get(name, [])


def earlier_meanings(name: str) -> list[Unit]:
    """Without the strict units. Look-alike letters, then case, are forgiven only when nothing is spelled just so."""
    exact, alike, caseless = _spellings()
    if name in exact:
        return exact[name]
    units = alike.get(_look(name), [])
    if units and _look(name) not in ("cm", "Cm"):  # in mixed letters, either cm or См
        return units
    forgiven = sorted(caseless.get(_caseless(name), []), key=lambda unit: _misfit(name, unit))
    by_dimension: dict[Dimension, Unit] = {}
    for unit in units + forgiven:
        by_dimension.setdefault(unit.dimension, unit)
    return list(by_dimension.values())


def typed_meanings(name: str) -> list[Unit]:
    """What a student may mean by it, whatever a phone did to its capitals. But MW is never mW, nor mW MW."""
    units = any_case_meanings(name)
    symbol = re.sub("^[uμ]", "µ", name)
    if len(symbol) > 1 and symbol in (
        unit.text for unit in units
    ):  # a proper Latin symbol is no look-alike: µC is not µs
        units = [unit for unit in units if unit.text.lower() == symbol.lower()]
    alike = _spellings().alike.get(_look(name), []) + _strict_spellings().alike.get(_look(name), [])
    spelled = [unit for unit in alike if unit in units]
    if name[0] in "MМ" and name[1:].islower():  # as a phone begins a word: Ma, Mw, Mm
        spelled = [unit for unit in spelled if unit.text == "MΩ"]
        return spelled + sorted(units, key=lambda unit: unit.text.startswith("M") != unit.text.endswith("Hz"))
    taken = {unit.dimension for unit in spelled}
    return spelled + sorted((one for one in units if one.dimension not in taken), key=lambda one: _misfit(name, one))


def any_case_meanings(name: str) -> list[Unit]:
    """Milli and mega alike."""
    key = _caseless(name)
    siemens = key[:-1] + "s" if name[-1] in "Сс" else ""  # мС
    found = [unit for table in (_spellings(), _strict_spellings()) for unit in table.caseless.get(key, [])]
    return list(dict.fromkeys(found + _spellings().caseless.get(siemens, [])))


def unit_words() -> Iterator[str]:
    for _, _, words in (*_UNITS, *_STRICT_UNITS, *_UNPREFIXED_UNITS):
        yield from words.split()


def _misfit(name: str, unit: Unit) -> bool:
    """Whether `unit` takes milli for mega, or mega for milli: mw is mW and Mw is MW, but mhz is MHz and MM is mm."""
    mega = unit.text.endswith("Hz") or (name[0].isupper() and not unit.text.endswith(("m", "s", "S", "F", "H")))
    return unit.text[0] == ("m" if mega else "M")


def _look(name: str) -> str:
    return name.translate(_LOOK_ALIKES)


def _caseless(name: str) -> str:
    return name.lower().translate(_LOOK_ALIKES).translate(_SMALL_LOOK_ALIKES)


@cache
def _spellings() -> _Spellings:
    return _indexed(entry for unit in _UNITS for entry in _names(*unit, prefixed=unit[0].scale == 1))


@cache
def _strict_spellings() -> _Spellings:
    prefixed = (entry for unit in _STRICT_UNITS for entry in _names(*unit, prefixed=True))
    bare = (entry for unit in _UNPREFIXED_UNITS for entry in _names(*unit, prefixed=False))
    return _indexed(itertools.chain(prefixed, bare))


def _names(base: Unit, symbols: str, words: str, prefixed: bool) -> Iterator[tuple[str, Unit]]:
    forms = [(base, [""])]
    for prefix, (scale, prefix_symbols, prefix_words) in PREFIXES.items():
        if prefixed and (prefix not in "cd" or base.text == "m"):
            starts = [prefix, *prefix_symbols.split(), *prefix_words.split()]
            forms.append((replace(base, text=prefix + base.text, scale=scale * base.scale), starts))
    for unit, starts in forms:
        for start, stem in itertools.product(starts, [base.text, *symbols.split(), *words.split()]):
            yield start + stem, unit


def _indexed(names: Iterator[tuple[str, Unit]]) -> _Spellings:
    found = _Spellings({}, {}, {})
    for name, unit in names:
        for table, key in zip(found, (name, _look(name), _caseless(name)), strict=True):
            table.setdefault(key, []).append(unit)
    return found
