"""Words before and after the value. Those that would change it are never passed over."""

import difflib
import re
from collections.abc import Iterator
from functools import lru_cache

from grader.quantities.unit import Dimension, Unit
from grader.quantities.unit_names import unit_meanings
from grader.quantities.unit_table import typed_meanings, unit_words
from grader.reading.answer import Reading, read_answer
from grader.reading.respelling.guess import LETTER, NUMBER, UNIT, Guess, J, possible

_CHANGES_THE_VALUE = (
    r"(?i)(?<!\w)(?:не|ne|not|no|или|ili|or|либо|над|под|между|повече|по-\w+|less|more|over|under|вместо|освен|без|но"
    r"|хил\w*|милион\w*|милиард\w*|млн|млрд|квадрат\w*|куб\w*|половин\w*|четвърт\w*|двойно|корен|отрицател\w*|negative"
    r"|обратн(?:о|ото|ия знак)|спрегнат\w*|противополож\w*|реципроч\w*|знак\w*|имагинер\w*|инч\w*|фут\w*|inch\w*|feet"
    r"|цял[оа]|запетая|\w*десет\w*|\w*стотин\w*|стотни"
    r"|поне|най-малко|най-много|at least|at most"
    r"|пи|pi|lamb?da|ламб?да|дължини|[jй])(?!\w)|[λπ±?]"
)
_HARMLESS = "(?i)без (?:загуби|разм|мерна|единица|отраж)|не (?:е )?съгласув|не съм сигур|(?:четвърт|половин) ?вълн"
_NORMALISED = r"(?i)\b(?:норм[иа]|norm|привед|относит)"
_MATHS = (
    rf"(?:[jJiй](?!{LETTER})|π|(?i:pi|пи)(?!{LETTER})|[eе]\^"
    r"|(?i:sqrt|exp|cos|sin|arctg|atan|c?o?tg|tan|ln|lg|abs)[\d (])"
)
_NAME = rf"(?!{_MATHS})\|?{LETTER}[\w|.'+]*(?:\([^()]*\)|\^[-+])?\|?"
_NAMES = rf"(?P<names>{_NAME}(?:[ ,:]+(?:{_NAME}|\([^()\d]*\)))*?)"
_VALUE = rf"(?=[-+(≈ ]*(?:\d|{J}[ *(]?\d|[∞√π]|(?i:inf|безкр|sqrt|pi)))"
_ITEM = r"(?:(?i:зад\w*\.? ?)?(?:\d{1,2}\.? ?)?\(?[a-hа-зA-HА-З]\)|(?i:зад\w*)\.? ?\d{1,2} ?[а-з]?[.:)]?|\d{1,2}\))"
_BARE_ITEM = r"(?:\d{1,2}\.?[а-з]\.?|\d\.)(?= (?:- )?\d+(?![\d^]))(?!.*[j°∠<])"
_CONDITION = rf"[ ,]*\(?(?:при|за|at|for) (?:\S{{1,6}} ?= ?)?(?P<value>{NUMBER}{UNIT})\)?\.?$"
# Words that may follow a bare number. Any other short one may be a unit that is not known here.
_SHORT_WORDS = (
    "от|до|към|при|за|е|в|с|по|на|след|пред|като|без|ед|ок|пъти|мисля"
    "|ксв|swr|vswr|еф|ef|eff|rms|инд|кап|ind|cap|ампл|max|ot|from"
)
_PREFIX_WORDS = ("мили", "микро", "нано", "пико", "кило", "мега", "гига", "санти", "mil", "mi", "kilo", "mega", "nano")
_SHORTEST_WORD = 5
_ROOT_TWO = "1.41421"


def without_leading_words(text: str, box: Unit) -> Iterator[Guess]:
    """After a name, a dash is a minus only where it clings to the number alone. The other reading stays possible."""
    text = re.sub(rf"^(?!{_MATHS})({LETTER}{{3,}})(?=\d+[.,]\d)", r"\1 ", re.sub("^[-=]> ?", "", text))
    if re.match(r"\d - \d", text):
        yield from (Guess(text), possible(text[4:]))
        return
    if item := re.match(rf"(?:{_ITEM}|{_BARE_ITEM}) ?", text):
        text = text[item.end() :]
        if re.match(rf"- ?(?:-|(?!{_MATHS}){LETTER})", text):
            text = text[1:].lstrip()
        elif text.startswith("- ") or (text.startswith("-") and not item[0].endswith(" ")):
            yield from (Guess(text), possible(text[1:]))
            return
    found = re.match(rf"{_NAMES}(?:(?P<dash> ?- |-| -(?=-))|(?P<gap>[ ,]+|: ?)){_VALUE}", text)
    if not found or re.search(_CHANGES_THE_VALUE, found["names"].replace("λ", "")):
        yield Guess(text)
        return
    label, value = _label(found["names"], box), text[found.end() :]
    yield Guess(label + value)
    if found["dash"]:
        yield possible(f"{label}-{value}")
    elif value.startswith("- ") or (found["gap"] in (" ", ":") and value.startswith("-")):
        yield possible(label + value[1:])


def _label(names: str, box: Unit) -> str:
    """What the grammar needs of the names: the unit that they state, if any."""
    stated = re.findall(rf"(?:\(|, ?| (?:в|in) )({LETTER}+(?:/{LETTER}+)?)", f" {names}")
    units = [unit for word in stated if (unit := _unit_of_box(word, box))]
    return f"Z ({units[-1].text}) = " if units else ""


def _unit_of_box(word: str, box: Unit) -> Unit | None:
    return next((unit for unit in unit_meanings(word, typed_meanings) if unit.dimension == box.dimension), None)


def without_trailing_words(text: str, box: Unit) -> Iterator[Guess]:
    """The longest beginning that is a value, where the rest is only a remark on it."""
    text = re.sub(_CONDITION, lambda found: "" if _is_condition(found, box) else found[0], text)
    cuts = [cut.start() for cut in re.finditer(rf"(?:[,;.]? -|[,;.]| ?[-=]>)? ?(?:(?<=[ ,;])|\()(?={LETTER})", text)]
    cuts = [cut for cut in cuts if cut and not re.search(r"\d", text[cut:])]
    for cut in reversed(cuts) if cuts and not _fits(text, box) else ():
        value, remark = text[:cut].rstrip(), text[cut:]
        reading = read_answer(value, box)
        if isinstance(reading, Reading) and not re.search(r" [вса]$", value):
            if _is_remark(remark, reading, box):
                yield Guess(value)
                yield from map(possible, _implied(value, remark.lower()))
                return
            break
    yield Guess(text)


def _is_condition(found: re.Match[str], box: Unit) -> bool:
    """при f = 100 MHz. A second value of the box's own kind is a hedge, unless it is named."""
    return bool(re.search(r"\d", found.string[: found.start()])) and ("=" in found[0] or not _fits(found["value"], box))


def _fits(text: str, box: Unit) -> bool:
    reading = read_answer(text, box)
    return isinstance(reading, Reading) and (reading.unit or box).dimension == box.dimension


def _is_remark(remark: str, reading: Reading, box: Unit) -> bool:
    words = re.findall(rf"{LETTER}+", remark)
    if re.search(_CHANGES_THE_VALUE, re.sub(_HARMLESS, "", remark)):
        return False
    if reading.unit:  # but not Np на единица дължина
        return reading.unit.dimension == box.dimension or words[0].lower() not in ("на", "за", "per")
    if box.dimension != Dimension() and re.search(_NORMALISED, remark):
        return False
    if box.text and any(len(word) > 2 and _unit_of_box(word, box) for word in words):
        return False
    return (
        remark.startswith((",", ";"))
        or bool(re.fullmatch(_SHORT_WORDS, words[0].lower()))
        or not _may_be_unit(words[0].lower())
    )


@lru_cache(maxsize=1024)
def _may_be_unit(word: str) -> bool:
    is_near = difflib.get_close_matches(word, list(unit_words()), n=1, cutoff=0.75)
    return len(word) < _SHORTEST_WORD or word.startswith(_PREFIX_WORDS) or bool(is_near)


def _implied(value: str, remark: str) -> Iterator[str]:
    """An amplitude may stand for its RMS value, and the other way round."""
    last = value.rpartition("=")[2].strip()
    if re.search(r"ампл|ampl|peak|pk|макс|max|връх|върх|пик", remark):
        yield f"({last})/{_ROOT_TWO}"
    if re.search(r"\bеф|\bef|rms", remark):
        yield f"{_ROOT_TWO}*({last})"
