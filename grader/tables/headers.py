"""What a column's header means."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from grader.errors import InputError, suggest
from grader.messages import Message
from grader.tables.labels import has_label, read_labels
from grader.tables.spelling import TO_CYRILLIC, folded, tidy

MEANINGS = (
    *("number", "name", "first-name", "middle-name", "last-name", "group", "email", "code"),
    *("time", "label", "answer", "ignore"),
)
# Columns whose values tell what they are: a running №, Forms' Id, a login, a student's name or number.
UNSURE = "unsure"
NAME_PARTS = ("first-name", "middle-name", "last-name")
IDENTIFYING = ("number", "email", "code", "name", "first-name", "last-name")

# Matched against the header in lower case with letters and digits only, and № as n. Of two columns with one
# meaning, the one whose pattern comes first is preferred.
_SPELLINGS = (
    ("number", r"ф(ак|акултетен|акултетни|акулт|акул|ак?тен)?(н|n|no|nо)(омер|омера|ом|о)?(настудент(а|ите))?"),
    ("number", r"факултет(ен|ни)(настудента)?"),
    ("number", r".*факултет(ен|ния|ният)(си|ви)?номер.*|fn|fa[ck](ulty|ulteten)?(number|nomer|num|no|nr|n|id)"),
    ("number", r"student(number|no|n|id)|студентскиномер|номернастудента?|matriculationnumber"),
    ("number", r"(три)?име(на)?(и?фамилия)?и?ф(ак|акултетен)?(н|n|номер)|ф(ак|акултетен)?(н|n|номер)и(три)?име(на)?"),
    ("number", r"ид(ентификационен)?номер|idnumber|sisuserid"),
    ("name", r"(три|трите|две|двете)?имена(та)?(настудента)?|име(презиме)?и?фамилия(настудента)?|именастудента?"),
    ("name", r"пълно(име|наименование)|фамилияи?име(и?презиме)?(настудента)?|(full|student)name|names|фио"),
    ("name", r"(собствено|име)(име)?(бащино|презиме)(име)?и?фамил(но|ия)(име)?(настудент(а|ите))?|именанастудентите"),
    ("name", r"(first)?name(and)?(last|sur)name|(last|sur)name(and)?(first)?name|ime(prezime)?i?familiy?a|imena"),
    ("first-name", r"(собствено|първо|малко|лично)?име\d?|(first|given)?name\d?|ime|собствено|имеи?презиме"),
    ("middle-name", r"презиме|бащино(име)?|middlename|prezime"),
    ("last-name", r"(презимеи?)?фамилия|фамилно(име)?|(last|family|sur)name|familiy?a"),
    ("group", r"(n|номер)?(на)?(уч|учебна|адм|административна|студентска)?(груп[аи](та)?|гр)(n|no)?|groups?|section"),
    ("group", r"grupa|grp|групаи?подгрупа"),
    ("email", r"(имейл|е?мейл|емайл|ел(ектронна)?поща|поща|e?mail|еmаil)(адрес|address)?\d?|електроненадрес"),
    ("code", r"вариантn?|ред|код(наварианта?)?|variant(code)?|code"),
    ("time", r"timestamp|клеймоза(дата|време|час).*|времевиотпечатък|времевоклеймо|отпечатъкзавреме|датаичас"),
    ("time", r"completiontime|completed|submitted(at|on)?|(час|време)назавършване|приключен|предаденона"),
    ("time", r"starttime|started|началенчас|начално?време|започнатна|time|date|datetime|дата|време|час"),
    ("label", r"label|part|етикет|подточка|подусловие|част|означение"),
    ("label", r"question|problem|task|въпрос|задача"),
    ("answer", r"answer|response|value|отговор|стойност"),
    ("answer", r"re|im|(реална|имагинерна)(част)?|(мерна)?единица|unit"),
    (UNSURE, r"students?|студенти?"),
    (UNSURE, r"фак(улт|ул)?"),  # the number, or the faculty
    (UNSURE, r"номер|number|username|потребителскоиме|sisloginid|login"),
    (UNSURE, r"n|no|nr|(n|no|номер)?поред|поредн?(n|номер)|id|ид"),
    ("ignore", r"(total)?(score|points)|общ(резултат|бройточки)|общоточки|резултат|quizfeedback|обратнавръзказатеста"),
    ("ignore", r"lastmodifiedtime|(час|време)напоследна(та)?промяна|gradepostedtime|language|език"),
)
_PATTERNS = [(meaning, re.compile(pattern)) for meaning, pattern in _SPELLINGS]
_MARKING = "points|score|feedback|точки|резултат|отзиви|обратна връзка|коментари"
# The columns that a Forms quiz adds to each question.
_QUIZ_COLUMN = re.compile(rf"^(?:{_MARKING}) [-–—] |\[(?:{_MARKING})\]$", re.IGNORECASE)


@lru_cache(maxsize=4096)
def usual_meaning(header: str) -> tuple[str, int]:
    """The meaning of a header, or an empty text, and its rank among columns of that meaning."""
    text = tidy(header[:1000]).lower()
    if _QUIZ_COLUMN.search(text):
        return "ignore", 0
    key = re.sub(r"\([^()]*\)|[\W_]", "", re.sub("[№#]", "n", text))
    if re.search("[а-я]", key):
        key = key.translate(TO_CYRILLIC)
    for rank, (meaning, pattern) in enumerate(_PATTERNS, 1):
        if pattern.fullmatch(key):
            return ("", 0) if meaning == "answer" and has_label(text) else (meaning, rank)  # "Re(1а)"
    return "", 0


def meaning_of(header: str, chosen: Mapping[str, str]) -> tuple[str, int]:
    """As `usual_meaning`, after those that the lecturer has chosen."""
    return (chosen[key], 0) if chosen and (key := folded(header)) in chosen else usual_meaning(header)


def chosen_meanings(columns: Mapping[str, str], labels: Sequence[str]) -> dict[str, str]:
    """The meanings given with --column, checked, under their folded headers."""
    chosen = {}
    for header, given in columns.items():
        meaning = re.sub(r"[\s_]+", "-", given.strip().lower()).replace("e-mail", "email")
        if meaning not in MEANINGS and not (meaning := read_labels([given], labels)[0].label):
            choices = Message("Use a label or one of: {meanings}.", meanings=", ".join(MEANINGS))
            fault = Message("--column '{header}={meaning}' names no known meaning", header=header, meaning=given)
            raise InputError(fault, remedy=suggest(given, [*MEANINGS, *labels]) or choices)
        chosen[folded(header)] = meaning
    return chosen
