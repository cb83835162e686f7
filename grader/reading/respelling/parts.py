"""A complex value given by its named parts: Re = 38,3; Im = -166."""

import re
from collections.abc import Iterator

from grader.quantities.unit import Unit
from grader.reading.respelling.guess import LETTER, NUMBER, UNIT, Guess, J, possible

_OF = rf"(?: ?\(\w+\)| {LETTER}\w{{0,3}}(?= ?[=:])|\w{{0,4}}(?= ?[=:≈]))?"
_REAL = rf"(?:(?i:real|re|ре)|(?i:реалн|активн|действителн)\w*(?: част| съставка)?|[RrGPαxa](?= ?\w* ?[=:≈])){_OF}"
_IMAGINARY = rf"(?:(?i:imag|im|им)|(?i:имагинерн|реактивн)\w*(?: част| съставка)?|[XxХхBВQβyb](?= ?\w* ?[=:≈])){_OF}"
_VALUE = rf"(?:[-+] ?)?(?:{J} ?)?{NUMBER}(?:{J}(?!{LETTER}))?"
_RE = rf"(?<!\w){_REAL} ?[=:≈]? ?(?P<re>(?:[-+] ?)?{NUMBER})(?P<re_unit>{UNIT}??)"
_IM = rf"(?<!\w){_IMAGINARY} ?[=:≈]? ?(?P<im>{_VALUE})(?P<im_unit>{UNIT}??)"
_BETWEEN = r"(?: ?[,;/|] ?| )(?:[иа] |and )?"
_END = r"(?= ?[).]?$| \(| =|[,;] )"


def with_parts_joined(text: str, box: Unit) -> Iterator[Guess]:
    found = re.search(f"{_RE}{_BETWEEN}{_IM}{_END}", text) or re.search(f"{_IM}{_BETWEEN}{_RE}{_END}", text)
    if not found:
        yield Guess(text)
        if alone := re.fullmatch(rf"(?![xхβyb]){_IM}\.?", text):  # all there is to a purely reactive value
            yield possible(f"j*({alone['im']}{alone['im_unit']})")
        return
    real, imaginary = found["re"] + found["re_unit"], re.sub(J, "", found["im"]) + found["im_unit"]
    # The unit after the second number is that of both, as in 4 - j3 mS.
    first = real if found["re_unit"] or found.start("re") < found.start("im") else real + found["im_unit"]
    before, after = text[: found.start()], text[found.end() :]
    yield Guess(f"{before}({first})+j*({imaginary}){after}")
    yield from (possible(real), possible(imaginary))  # the box may ask for one of them
