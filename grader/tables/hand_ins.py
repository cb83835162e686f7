"""Answers as a file gives them, gathered into the submissions of known students."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

from grader.classroom import ROW, Notice, Person, Submission, Typed
from grader.messages import Message, joined
from grader.tables.cells import Cell, said_of
from grader.tables.names import is_name_of, sounds
from grader.tables.spelling import folded, number_key, shortened, tidy
from grader.tables.students import StudentFinder
from grader.tables.times import readings

# Gives bare numbers the unit of their header, from what may be a unit there, by label.
UnitRule = Callable[[Submission, Mapping[str, Sequence[str]]], Submission]


@dataclass(frozen=True)
class AnswerImport:
    submissions: list[Submission]  # oldest first
    notices: list[Notice]
    unplaced: Sequence[Submission] = ()  # the rows of no known student, each under whatever it says of its author


@dataclass
class HandIn:
    """One student's row, rows or file."""

    place: str
    who: Mapping[str, str]  # number, email, code and name, as far as they are given
    answers: dict[str, Typed] = field(default_factory=dict)
    when: datetime | None = None
    or_when: datetime | None = None  # the other reading of a date such as 1/5/2026
    units: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by label, what may be a unit in its header


def quoted(answers: Iterable[tuple[str, str]]) -> Message:
    return joined((joined((label, tidy(text)), ": ") for label, text in answers), "; ")


def not_imported(answers: Iterable[tuple[str, str]]) -> Message:
    return Message("Not imported: {answers}", answers=quoted(answers))


def gather(
    hand_ins: Sequence[HandIn],
    people: Sequence[Person],
    notices: Iterable[Notice],
    has_rows: bool = False,
    unit_rule: UnitRule | None = None,
) -> AnswerImport:
    finder, doubles = StudentFinder(people), _Doubles(people)
    notices = list(notices)
    submissions, unplaced = [], []
    by_student = defaultdict(list)
    for hand_in in hand_ins:
        if not hand_in.answers:
            continue
        who = dict(hand_in.who)
        row = {ROW: Typed(text)} if has_rows and (text := who.pop("code", "")) else {}
        person, notice = finder.find(**who, place=hand_in.place)
        author = person.id if person else " ".join(filter(None, who.values()))
        submission = Submission(author, hand_in.answers | row, hand_in.when, hand_in.or_when)
        if unit_rule and (units := {label: own for label, own in hand_in.units.items() if own}):
            submission = unit_rule(submission, units)
        if person:
            submissions.append(_signed(submission, who, person, doubles))
            if not submissions[-1].is_stranger:
                by_student[person.id].append(hand_in)
        elif notice:
            unplaced.append(submission)
            lost = not_imported((label, typed.text) for label, typed in hand_in.answers.items())
            notice = Notice(joined((notice.text, lost)))
        if notice:
            notices.append(notice)
    notices += [_repeated(student, own) for student, own in by_student.items() if len(own) > 1]
    return AnswerImport(submissions, notices, unplaced)


class _Doubles:
    """Whether a name or number that fits one student could also be a classmate's."""

    def __init__(self, people: Sequence[Person]) -> None:
        self._former = {number_key(old): person.id for person in people for old in person.former_ids}
        self._by_word = defaultdict(list)
        for person in people:
            for word in sounds(person.name):
                self._by_word[word].append(person)

    def was_anothers(self, number: str, person: Person) -> bool:
        return self._former.get(number_key(number), person.id) != person.id

    def fits_another(self, name: str, person: Person) -> bool:
        words = sounds(name)
        if not words or set(sounds(person.name)) <= set(words):
            return False
        others = min((self._by_word[word] for word in words if len(word) > 1), key=len, default=[])
        return any(other is not person and is_name_of(name, other.name) for other in others)


def _signed(submission: Submission, who: Mapping[str, str], person: Person, doubles: _Doubles) -> Submission:
    """With whatever tells two people apart who give one number, or one nameless sheet's code."""
    name, email, number = (who.get(key, "") for key in ("name", "email", "number"))
    if email and folded(email) in (folded(person.email), folded(person.id)):
        return submission
    if not is_name_of(name, person.name):
        return replace(submission, signed=shortened(name), is_stranger=True)
    if not name and doubles.was_anothers(number, person):
        return replace(submission, signed=shortened(number), is_stranger=True)
    if doubles.fits_another(name, person):
        return replace(submission, signed=shortened(name))
    if not person.name and who.get("code") and number_key(number) != number_key(person.id):
        return replace(submission, signed=shortened(number or name or email.lower()))
    return replace(submission, signed=shortened(email.lower() if "@" in email else "" if person.name else name))


def _repeated(student: str, hand_ins: list[HandIn]) -> Notice:
    final = {label: typed for hand_in in hand_ins for label, typed in hand_in.answers.items()}
    replaced = quoted(
        (label, typed.text) for one in hand_ins for label, typed in one.answers.items() if typed != final[label]
    )
    text = Message(
        "{place}: {student} has answers also in {earlier}. The last answer to each part counts.",
        place=hand_ins[-1].place,
        student=student,
        earlier=joined((hand_in.place for hand_in in hand_ins[:-1]), "; "),
    )
    # A form may be sent twice, but a number typed twice is likely to be someone else's.
    doubtful = bool(replaced) and not all(hand_in.when for hand_in in hand_ins)
    return Notice(joined((text, replaced and Message("Replaced: {answers}", answers=replaced))), student, doubtful)


def in_order_of_time(
    hand_ins: Sequence[HandIn], times: Sequence[Cell], path: Path
) -> tuple[list[HandIn], list[Notice]]:
    """Oldest first, each with the time of its cell."""
    moments, *other = readings(times)
    order, notices = oldest_first(moments), []
    for hand_in, cell, moment in zip(hand_ins, times, moments, strict=True):
        if cell.text and not moment:
            text = Message(
                "{place}: the time '{time}' is not understood, so the order of the rows counts. "
                "Write it as 2026-05-01 14:30.",
                place=hand_in.place,
                time=shortened(cell.text),
            )
            notices.append(Notice(text))
            break
    if other:
        text = Message("its dates could be day/month or month/day, so both readings are kept.")
        if oldest_first(other[0]) != order:
            order = list(range(len(order)))
            text = Message(
                "its dates could be day/month or month/day, so both readings are kept and the order of the rows counts."
            )
        notices.append(Notice(said_of(path, "", text, Message("Download it as .xlsx to be sure.")), "", False))
    second = other[0] if other else moments
    timed = [
        replace(hand_ins[at], when=moments[at], or_when=None if second[at] == moments[at] else second[at])
        for at in order
    ]
    return timed, notices


def oldest_first(moments: Sequence[datetime | None]) -> list[int]:
    """The indexes of `moments` by time. One without a time stays behind the one before it."""
    zone = next((moment.tzinfo for moment in moments if moment and moment.tzinfo), UTC)
    keys = [datetime.min.replace(tzinfo=UTC)]
    for moment in moments:
        keys.append(moment.replace(tzinfo=moment.tzinfo or zone) if moment else keys[-1])
    return sorted(range(len(moments)), key=lambda index: keys[index + 1])
