"""Answers in a text file per student, with lines such as `1а: 50-j25`."""

import html
import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from grader.classroom import Notice, Typed
from grader.errors import InputError
from grader.files.text import decode, too_large
from grader.messages import Message, joined
from grader.tables.archive import is_litter
from grader.tables.cells import MOST_FILES, limit
from grader.tables.hand_ins import HandIn, quoted
from grader.tables.headers import usual_meaning
from grader.tables.labels import LABEL, read_labels
from grader.tables.spelling import looks_like_email, looks_like_number, tidy

MOST_TEXT_BYTES = 64 * 1024
_TEXT_SUFFIXES = ("", ".txt", ".text", ".md", ".csv", ".tsv", ".html", ".htm")
_MOODLE_NAME = re.compile(r"([^/_]+)_\d+_assignsubmission_")
_PROBLEM_HEADING = re.compile(r"(?:задача|зад\.?|problem)\s*№?\s*(\d+)[.:]?", re.IGNORECASE)


def files_in(folder: Path) -> list[str]:
    """The files of a folder and of the folders in it, named from there."""
    names = []
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if path.is_file() and not is_litter(name) and not name.startswith("."):
            names.append(name)
        if len(names) > MOST_FILES:
            fault = Message("holds more than the limit of {most} files", most=limit(MOST_FILES))
            raise InputError(fault, folder, remedy=Message("Split it."))
    return sorted(names)


def check_is_text(name: str) -> None:
    if PurePosixPath(name).suffix.lower() not in _TEXT_SUFFIXES and not looks_like_email(name):
        raise InputError(Message("is not a text file"), name, remedy=Message("Type its answers into the answer table."))


def read_answer_file(name: str, content: bytes, labels: Sequence[str]) -> tuple[HandIn, list[Notice]]:
    """`name` is the file's path inside its folder, which tells the student unless the text does."""
    if len(content) > MOST_TEXT_BYTES:
        raise too_large(Path(name), MOST_TEXT_BYTES)
    text = decode(content, Path(name))
    if name.lower().endswith((".html", ".htm")):
        text = _without_markup(text)
    who = _named_by(name)
    stated, unread = [], []
    for line in _lines(text):
        key, value = _split(line)
        meaning = usual_meaning(key)[0].removeprefix("first-")
        if meaning in ("number", "email", "code", "name") and who.setdefault(meaning, value) == value:
            continue
        if meaning not in ("name", "group"):
            stated.append((line, key, value))
    hand_in = HandIn(name, who)
    notices = []
    for (line, _, value), reading in zip(stated, read_labels([key for _, key, _ in stated], labels), strict=True):
        if not reading.label:
            unread.append(joined((Message("'{text}'", text=line), reading.hint)))
        elif value:
            if (earlier := hand_in.answers.get(reading.label)) and earlier.text != value:
                lost = quoted([(reading.label, earlier.text)])
                twice = Message("{file}: {label} is answered twice; the last counts.", file=name, label=reading.label)
                notices.append(Notice(joined((twice, Message("Replaced: {answers}", answers=lost)))))
            dash = re.match(r"[-–—] ", value) and not re.search(r"[:=]", line.removesuffix(value))
            hand_in.answers[reading.label] = Typed(value[2:], "dash") if dash else Typed(value)
    if unread:
        fault = Message("{file}: some lines have no known label. Write each answer as '1а: 50-j25'.", file=name)
        notices.append(Notice(joined((fault, Message("Not imported: {answers}", answers=joined(unread, "; "))))))
    return hand_in, notices


def _lines(text: str) -> Iterator[str]:
    """The filled lines, with `а) 50` under the heading `Задача 1` as `1а) 50`."""
    problem = ""
    for line in filter(None, map(tidy, text.split("\n"))):
        if heading := _PROBLEM_HEADING.fullmatch(line):
            problem = heading[1]
        else:
            yield problem + line if re.match(r"[^\W\d][):]", line) else line


def _split(line: str) -> tuple[str, str]:
    if label := LABEL.match(line):
        rest = line[label.end() :]
        # In "1. Г = 0,5" and "1. В линията" the letter is not a part's.
        is_word = re.match(r" [^\W\d]{2}", rest) or (label["letter"].isupper() and re.match(" ?=", rest))
        if label["gap"] and not rest:  # "2: б" answers a choice
            return label["problem"], label["letter"]
        if " " not in label["gap"] or not is_word:
            return label[0], re.sub(r"^(?:\)|\.(?!\d))? ?[:=;,]? ?", "", rest)
    key, _, value = line.partition(":")
    return (key, value.strip()) if value else ("", line)


def _named_by(name: str) -> dict[str, str]:
    path = PurePosixPath(name)
    stem = name.removesuffix(path.suffix) if path.suffix.lower() in _TEXT_SUFFIXES else name
    who = {}
    if moodle := _MOODLE_NAME.search(stem):
        who["name"] = moodle[1]
        stem = stem[moodle.end() :]
    for part in reversed(stem.split("/")):
        numbers = [word for word in re.split(r"[\W_]+", part) if looks_like_number(word)]
        if looks_like_email(part):
            return who | {"email": part}
        if numbers:
            number = max(numbers, key=len)
            # In Moodle's folders a student's own file name may hold a year or anything else.
            return who if who and part != number else who | {"number": number}
    return who or {"number" if re.search(r"\d", path.stem) or path.stem.isupper() else "name": path.stem}


def _without_markup(page: str) -> str:
    """Moodle's online text as lines."""
    page = re.sub(r"(?is)<head>.*?</head>", "", page)
    page = re.sub(r"(?i)<sup>([^<]*)</sup>", r"^(\1)", page)
    page = re.sub(r"(?i)<(?:br|/p|/div|/li|/tr|/h\d)\b[^<>]*>", "\n", page)
    return html.unescape(re.sub(r"<[^<>]*>", "", page.replace("</td>", " ")))
