"""How units are spelled: Latin or Cyrillic, as symbols or words, with prefixes, quotients and powers."""

import itertools
import re
import unicodedata
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from grader.quantities.unit import NO_UNIT, POWER, Unit
from grader.quantities.unit_table import PREFIXES, STEMS, earlier_meanings, meanings

LONGEST_UNIT = 40
WAVELENGTH = Unit("λ", counts="wavelength")
Lookup = Callable[[str], list[Unit]]

_LEVELS = {
    r"(?:db|дб) ?\(?(?:mw?|м(?:вт)?)\)?": Unit("dBm", 1e-3, POWER, "power-level"),
    r"(?:db|дб) ?\(?(?:w|вт)\)?": Unit("dBW", 1.0, POWER, "power-level"),
}
_POWERS = {1: "", 2: "²", 3: "³"}
_FACTOR = re.compile(r"(10{1,3})? ?(°[CС]|[^\W\d_]+|[°%℧])\.?(?:\^?[({]?([-+]?[123])[)}]?)?")


def parse_unit(text: str) -> Unit | None:
    """The likeliest unit that `text` spells, or None."""
    return next(iter(unit_meanings(text)), None)


@lru_cache(maxsize=4096)
def unit_meanings(text: str, lookup: Lookup = meanings) -> tuple[Unit, ...]:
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
    return tuple(dict.fromkeys(unit for spelling in spellings for unit in _compounds(spelling, lookup)))


def with_prefix(prefix: str, unit: Unit) -> Unit | None:
    """`unit` with a typed prefix in place of its own: k and mΩ/m give kΩ/m."""
    prefix = {"K": "k", "К": "k"}.get(prefix, prefix)
    standard = next((name for name, (_, others, _) in PREFIXES.items() if prefix in (name, *others.split())), None)
    if standard is None or standard not in "pnµmkMG" or unit.is_level or unit.is_label:
        return None
    if not unit.text:
        return Unit(standard, PREFIXES[standard][0])
    first, slash, rest = unit.text.partition("/")
    stem = first[1:] if first[0] in PREFIXES and first[1:] in STEMS else first
    prefixed = parse_unit(standard + stem + slash + rest)
    return prefixed if prefixed and prefixed.dimension == unit.dimension else None  # mh is no millihour


def power_level(text: str) -> Unit | None:
    """dBm or dBW. They stand alone, never in a product."""
    if text.count("(") != text.count(")"):
        return None
    spelling = re.sub(r"^\((.*)\)$", r"\1", text)
    return next((unit for pattern, unit in _LEVELS.items() if re.fullmatch(pattern, spelling, re.IGNORECASE)), None)


def with_earlier_meanings(text: str) -> str:
    """`text` respelled so that h is the henry and C the second, as they are in problems issued earlier."""

    def respelled(found: re.Match[str]) -> str:
        earlier = earlier_meanings(found[0])
        return earlier[0].text if earlier and meanings(found[0]) != earlier else found[0]

    return re.sub(r"(?<!°)[^\W\d_²³j]+", respelled, text)


def _tidied(text: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("[º˚ᵒ]", "°", text)).replace("° C", "°C")
    text = re.sub("[−–‑‐]", "-", " ".join(text.split()))
    if text[:1] + text[-1:] in ("[]", "()", "{}"):
        text = text[1:-1].strip()
    text = re.sub(" (?:per|на|за|в) |[⁄∕]", "/", text)
    return re.sub(" ?([/^*]) ?", r"\1", re.sub(r"[·⋅∙×]|\.(?=[^\W\d])", "*", text).replace("**", "^"))


def _compounds(text: str, lookup: Lookup) -> list[Unit]:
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
        units = lookup(match[2])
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
