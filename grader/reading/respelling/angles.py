"""The many ways to write a modulus and its angle without the sign ∠."""

import re
from collections.abc import Iterator

from grader.quantities.unit import Dimension, Unit
from grader.reading.outcome import CannotRead
from grader.reading.respelling.guess import DECIMAL, LETTER, NUMBER, UNIT, Guess, J, possible

_MARK = rf"(?:°|\^\(?[0oо°]\)?|(?i:deg|grad|град|гр|rad|рад){LETTER}*\.?|[oо](?!{LETTER}))"
_SIZE = rf"(?:(?:{DECIMAL} ?\*? ?)?(?:π|pi|пи)(?:/\d+)?|{DECIMAL})"
_ANGLE = rf"(?:[-+] ?)?{_SIZE}"
_MARKED = rf"(?:[-+] ?)?{_SIZE} ?{_MARK}(?: ?\d+')?(?!/|{LETTER}{{3}})"
_MODULUS = rf"(?<![\w.,^∠<])(?P<modulus>{NUMBER}{UNIT}??)"
_NAME = (
    r"(?i:(?:ъгъ?л|фаз|дефаз|аргумент|[aauy]g[aauy]l|faza|ang|phase|arg)\w*(?: (?:от|на|е))?|(?:фи|fi|phi|тета|theta)\b"
    r"|[φθψф∠]\w{0,4})(?: ?\(\w+\)| [^\W\d_π]\w{0,3}(?= ?=))?"
)
_JOINER = r"(?i:(?:и|а|с|със|под|при|на|pod|s|i|at|with|and|an|фазов|начална) )*"
_NAMED_ANGLE = rf"{_JOINER}(?<!{LETTER}){_NAME} ?[=:≈]? ?"
_EULER = r"(?<![^\W\d_])(?:[eеEЕ] ?\^? ?|(?i:exp) ?)"
_LARGEST_DECIMAL_POWER = 15  # of any answer: beyond it, the digits after e are an angle


def with_signed_exponent(text: str, box: Unit) -> Iterator[Guess]:
    """e^(j-77°), e-77j and 38+j-166"""
    text = re.sub(rf"({_EULER}\(? ?){J} ?[*.]? ?([-+]) ?(?=[\dπp])", r"\1\2j", text)
    text = re.sub(rf"(?<=\d) ?\*? ?[eе] ?\((?=[-+]?{J}|[^()]*{J}\))", "e^(", text)
    text = re.sub(rf"(?<=\d)( ?\+ ?{J}) ?- (?=\d)|(?<=\d)( ?\+ ?{J}) -(?=\d)", r"+j*-", text)
    text = re.sub(rf"({_EULER}\(?[-+]?{DECIMAL}) ?\*? ?{J}°", r"\1°j", text)
    if re.match(r"[jй] -\d", text):
        raise CannotRead("ambiguous")
    trailing = rf"(?<=\d) ?[*.]? ?[eеEЕ] ?([-+]?)({DECIMAL}) ?(°?) ?{J}(?!{LETTER}|\d)"
    if found := re.search(trailing, text):
        polar = re.sub(trailing, r"e^(\1j\2\3)", text)
        if found[3] or not found[2].isdigit() or int(found[2]) > _LARGEST_DECIMAL_POWER:
            yield Guess(polar)
            return
        yield from (Guess(text), possible(polar))
        return
    yield Guess(text)
    if (with_plus := re.sub(rf"(?<=\d) {J} ?-", "-j", text)) != text:
        yield possible(with_plus)
    if (without_j := re.sub(rf"(?<=\d)\*?[eе]\^?\(?([-+]?{DECIMAL})\)?(?![\d.,]|{J})", r"∠\1", text)) != text:
        yield possible(without_j)


def with_named_angle(text: str, box: Unit) -> Iterator[Guess]:
    """170 под ъгъл -77°, and |Z| = 170; φ = -77° in either order."""
    if not _may_be_polar(box):
        yield Guess(text)
        return
    angle = rf"(?P<angle>{_MARKED}|{_ANGLE})"
    text = re.sub(rf"^{_NAMED_ANGLE}{angle}(?:[,;] ?| )(?:и )?(?P<rest>\D+{NUMBER}{UNIT}?)$", r"\g<rest> φ=\1", text)
    named = rf"{_MODULUS}(?:(?: ?[,;] ?| ){_NAMED_ANGLE}(?=[-+(\dπp])| ?\({_NAMED_ANGLE}{angle}\))"
    yield Guess(re.sub(named, r"\g<modulus>∠\g<angle>", text))
    if found := re.search(named, text):
        yield possible(found["modulus"])  # the box may ask for the modulus alone


def with_angle_sign(text: str, box: Unit) -> Iterator[Guess]:
    """170/-77°, 170(-77°), 170@-77 and 170 -77°. Without ° or rad, most of these signs have another meaning."""
    if not _may_be_polar(box):
        yield Guess(text)
        return
    text = re.sub(r"(?<=[\w)]) ?(?:@|[|\\/<] ?_+|_[/|\\]|/<|<\)|<<) ?(?=[-+(]* ?[\dπp])", "∠", text)
    text = re.sub(rf"([∠<] ?{_ANGLE}) ?(?:[*^\"]|'(?!\d)|°[CС]|d|°>|>)(?=$| {LETTER})", r"\1°", text)
    text = re.sub(r"(?<=\d) ?[lLГ](?=-?\d[\d.,]* ?°)", "∠", text)
    if not re.search(r"[∠<]|(?i:cos|sin|tg|tan|cis|exp)|[eе] ?\^", text) or "=" in text or "(" in text:
        text = _marked(text, box)
    yield Guess(text)
    unmarked = rf"^(\D*{NUMBER}{UNIT}??) ?(?:/ ?({_ANGLE})|\(({_ANGLE})\)| (-{_SIZE}))({UNIT}?)$"
    if (polar := re.sub(unmarked, r"\1∠\2\3\4\5", text)) != text:
        yield possible(polar)
    if (polar := re.sub(rf"^(\D*{NUMBER})[^\d∠<-]*(-?){J}?({_MARKED})", r"\1∠\2\3", text)) != text:
        yield possible(polar)  # whatever stands between a number and degrees
    if (lost := re.sub(r"([∠<j]-?\d{2,3})0(?![\d.,°])", r"\1°", text)) != text and re.search(r"[∠<]|[eе][-^j]", text):
        yield possible(lost)  # a raised zero for the degree sign, lowered in pasting


def _marked(text: str, box: Unit) -> str:
    start = rf"(?:^|(?<=[=≈:(])|(?<=[=≈:;,\w] )(?<!\d ))(?<!\^\()(?<!(?:os|in|tg|xp)\(){_MODULUS}"
    signs = r"(?: ?[/\\|_>:;^] ?|, | (?:на|при|под|и|с|at) | |(?=-))"
    # In a box for rad/m, 2π/55 rad has only lost its metre.
    marked = _MARKED if not box.counts else rf"{_ANGLE} ?°(?!/)"
    pattern = (
        rf"{start}(?:{signs}(?P<bare>{marked})| ?/? ?\( ?(?P<bracketed>{marked}) ?\)| ?/?\((?P<inner>{_ANGLE})\)°)"
    )

    def polar(found: re.Match[str]) -> str:
        if re.search(r"(?i)(?:[eе]|exp|cos|sin|tg|cis|pi|пи|π|L|[eе]j)$", found["modulus"]):
            return found[0]
        return f"{found['modulus']}∠{found['bare'] or found['bracketed'] or found['inner'] + '°'}"

    return re.sub(pattern, polar, text)


def _may_be_polar(box: Unit) -> bool:
    return not (box.is_angle or box.is_label or box.dimension in (Dimension(metre=1), Dimension(kelvin=1)))
