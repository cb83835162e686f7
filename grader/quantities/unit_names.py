"""How units are spelled: Latin or Cyrillic, as symbols or words, with prefixes, quotients and powers."""

import itertools
import math
import re
import unicodedata
from dataclasses import replace
from functools import cache, lru_cache

from grader.quantities.unit import DECIBELS_PER_NEPER, NO_UNIT, Dimension, Unit

RADIAN = Unit("rad", counts="radian")
DEGREE = Unit("°", math.pi / 180, counts="degree")
LONGEST_UNIT = 40

_POWER = Dimension(volt=1, ampere=1)
# Each unit with its other symbols, in which case counts, and its words, in which it does not.
_UNITS = (
    (Unit("m", 1.0, Dimension(metre=1)), "м", "metre metres meter meters метър метра метри metra metar"),
    (Unit("s", 1.0, Dimension(second=1)), "с sec сек sek", "second seconds секунда секунди sekunda sekundi"),
    (Unit("Hz", 1.0, Dimension(second=-1)), "Хц Гц Хз", "hertz херц херца херци herca"),
    (Unit("V", 1.0, Dimension(volt=1)), "В", "volt volts волт волта волтове volta"),
    (Unit("A", 1.0, Dimension(ampere=1)), "А", "amp amps ampere amperes ампер ампера ампери amper ampera"),
    (Unit("Ω", 1.0, Dimension(volt=1, ampere=-1)), "Ом Ohm Om", "ohm ohms ом ома омове om oma ohma omega"),
    (Unit("S", 1.0, Dimension(volt=-1, ampere=1)), "См Sm ℧", "siemens mho mhos сименс сименса сименси simensa"),
    (Unit("F", 1.0, Dimension(second=1, volt=-1, ampere=1)), "Ф", "farad farads фарад фарада фаради farada"),
    (Unit("H", 1.0, Dimension(second=1, volt=1, ampere=-1)), "Гн Хн", "henry henrys henries хенри хенрита henri"),
    (Unit("W", 1.0, _POWER), "Вт", "watt watts ват вата ватове vat vata"),
    (Unit("var", 1.0, _POWER), "вар VAr ВАр", "var vars вар вара варове"),
    (Unit("VA", 1.0, _POWER), "ВА", "voltampere voltamperes волтампер волтампера волтампери"),
    (Unit("J", 1.0, Dimension(second=1, volt=1, ampere=1)), "Дж", "joule joules джаул джаула джаули"),
    (RADIAN, "рад", "radian radians радиан радиана радиани radiana"),
    (Unit("Np", counts="neper"), "Нп Неп", "neper nepers непер непера непери nepera"),
    (DEGREE, "deg grad град гр", "degree degrees градус градуса градуси gradus gradusa"),
    (Unit("dB", 1 / DECIBELS_PER_NEPER, counts="decibel"), "дБ", "decibel decibels децибел децибела децибели"),
    (Unit("%", 0.01, counts="percent"), "", "percent процент процента проценти"),
)
_PREFIXES = {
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
_POWERS = {1: "", 2: "²", 3: "³"}
_FACTOR = re.compile(r"(10{1,3})? ?([^\W\d_]+|[°%℧])\.?(?:\^?[({]?([-+]?[123])[)}]?)?")


def parse_unit(text: str) -> Unit | None:
    """The likeliest unit that `text` spells, or None."""
    return next(iter(unit_meanings(text)), None)


@lru_cache(maxsize=4096)
def unit_meanings(text: str) -> tuple[Unit, ...]:
    """Every unit that `text` may spell, likeliest first: СМ is centimetres or siemens."""
    if len(text) > LONGEST_UNIT:
        return ()
    text = _tidied(text)
    if not text:
        return (NO_UNIT,)
    spellings = [text]
    if re.match(r"[^\W\d]+[ -][^\W\d]", text):  # k Ω, волт-ампера
        spellings.append(re.sub("[ -]", "", text, count=1))
    if re.fullmatch(r"(ms|мс)\^?[({]?-1[)}]?", text):
        spellings.append("m/s")
    return tuple(dict.fromkeys(unit for spelling in spellings for unit in _compounds(spelling)))


def with_prefix(prefix: str, unit: Unit) -> Unit | None:
    """`unit` with a typed prefix in place of its own: k and mΩ/m give kΩ/m."""
    prefix = {"K": "k", "К": "k"}.get(prefix, prefix)
    standard = next((name for name, (_, others, _) in _PREFIXES.items() if prefix in (name, *others.split())), None)
    if standard is None or standard not in "pnµmkMG":
        return None
    if not unit.text:
        return Unit(standard, _PREFIXES[standard][0])
    first, slash, rest = unit.text.partition("/")
    stem = first[1:] if first[0] in _PREFIXES and first[1:] in (base.text for base, _, _ in _UNITS) else first
    return parse_unit(standard + stem + slash + rest)


def _tidied(text: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("[º˚ᵒ]", "°", text))
    text = re.sub("[−–‑‐]", "-", " ".join(text.split()))
    if text[:1] + text[-1:] in ("[]", "()", "{}"):
        text = text[1:-1].strip()
    text = re.sub(" (?:per|на|за|в) |[⁄∕]", "/", text)
    return re.sub(" ?([/^*]) ?", r"\1", re.sub(r"[·⋅∙×]|\.(?=[^\W\d])", "*", text).replace("**", "^"))


def _compounds(text: str) -> list[Unit]:
    text = re.sub(r" (?=[^\W\d]+\^?[({]?-)", "*", text)  # a space multiplies only in the style of m s⁻¹
    above, *below = text.split("/")
    pieces = [] if below and above in ("", "1") else [(piece, 1) for piece in above.split("*")]
    for part in below:
        pieces += [(piece, -1) for piece in re.sub(r"^\((.*)\)$", r"\1", part).split("*")]
    if len(pieces) > 4:
        return []
    choices = []
    for piece, side in pieces:
        match = _FACTOR.fullmatch(piece)
        if not match or (match[1] and (side > 0 or match[3])):
            return []
        units = _simple(match[2])
        if match[1]:  # dB/100 m
            units = [replace(unit, text=f"{match[1]} {unit.text}", scale=int(match[1]) * unit.scale) for unit in units]
        choices.append([(unit, side * int(match[3] or 1)) for unit in units])
    return [unit for factors in itertools.product(*choices) if (unit := _product(factors))]


def _product(factors: tuple[tuple[Unit, int], ...]) -> Unit | None:
    above = [unit.text + _POWERS[power] for unit, power in factors if power > 0]
    below = [unit.text + _POWERS[-power] for unit, power in factors if power < 0]
    product = NO_UNIT
    for unit, power in factors:
        if unit.counts and (power != 1 or len(above) > 1):
            return None
        dimension = product.dimension.times(unit.dimension.power(power))
        product = Unit("", product.scale * unit.scale**power, dimension, product.counts or unit.counts)
    text = "·".join(above) or "1"
    if below:
        text += f"/{below[0]}" if len(below) == 1 else f"/({'·'.join(below)})"
    return replace(product, text=text)


def _simple(name: str) -> list[Unit]:
    """One symbol or word. Look-alike letters, then case, are forgiven only when nothing is spelled just so."""
    exact, alike, caseless = _spellings()
    if name in exact:
        return exact[name]
    units = alike.get(name.translate(_LOOK_ALIKES), [])
    if units and name.translate(_LOOK_ALIKES) not in ("cm", "Cm"):  # in mixed letters, either cm or См
        return units
    forgiven = sorted(caseless.get(_caseless(name), []), key=lambda unit: _misfit(name, unit))
    by_dimension: dict[Dimension, Unit] = {}
    for unit in units + forgiven:
        by_dimension.setdefault(unit.dimension, unit)
    return list(by_dimension.values())


def _misfit(name: str, unit: Unit) -> bool:
    """Whether `unit` takes milli for mega, or mega for milli: mw is mW and Mw is MW, but mhz is MHz and MM is mm."""
    mega = unit.text.endswith("Hz") or (name[0].isupper() and not unit.text.endswith(("m", "s", "S", "F", "H")))
    return unit.text[0] == ("m" if mega else "M")


def _caseless(name: str) -> str:
    return name.lower().translate(_LOOK_ALIKES).translate(_SMALL_LOOK_ALIKES)


@cache
def _spellings() -> tuple[dict[str, list[Unit]], ...]:
    """Units by exact spelling, by the look of their letters, and regardless of case."""
    exact: dict[str, list[Unit]] = {}
    alike: dict[str, list[Unit]] = {}
    caseless: dict[str, list[Unit]] = {}
    for base, symbols, words in _UNITS:
        forms = [(base, [""])]
        for prefix, (scale, prefix_symbols, prefix_words) in _PREFIXES.items():
            if base.scale == 1 and (prefix not in "cd" or base.text == "m"):
                starts = [prefix, *prefix_symbols.split(), *prefix_words.split()]
                forms.append((replace(base, text=prefix + base.text, scale=scale), starts))
        for unit, starts in forms:
            for start, stem in itertools.product(starts, [base.text, *symbols.split(), *words.split()]):
                name = start + stem
                for table, key in ((exact, name), (alike, name.translate(_LOOK_ALIKES)), (caseless, _caseless(name))):
                    table.setdefault(key, []).append(unit)
    return exact, alike, caseless
