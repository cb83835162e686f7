"""Answers as a file gives them, gathered into the submissions of known students."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime

from grader.classroom import Notice, Person, Submission, Typed
from grader.tables.spelling import tidy
from grader.tables.students import StudentFinder


@dataclass(frozen=True)
class AnswerImport:
    submissions: list[Submission]  # oldest first
    notices: list[Notice]


@dataclass
class HandIn:
    """One student's row, rows or file."""

    place: str
    who: Mapping[str, str]  # number, email, code and name, as far as they are given
    answers: dict[str, Typed] = field(default_factory=dict)
    when: datetime | None = None


def quoted(answers: Iterable[tuple[str, str]]) -> str:
    return "; ".join(f"{label}: {tidy(text)}" for label, text in answers)


def gather(hand_ins: Sequence[HandIn], people: Sequence[Person], notices: Iterable[Notice]) -> AnswerImport:
    finder = StudentFinder(people)
    notices = list(notices)
    submissions = []
    by_student = defaultdict(list)
    for hand_in in hand_ins:
        if not hand_in.answers:
            continue
        person, notice = finder.find(**hand_in.who, place=hand_in.place)
        if person:
            submissions.append(Submission(person.id, hand_in.answers, hand_in.when))
            by_student[person.id].append(hand_in)
        elif notice:
            answers = quoted((label, typed.text) for label, typed in hand_in.answers.items())
            notice = Notice(f"{notice.text} Not imported: {answers}")
        if notice:
            notices.append(notice)
    notices += [_repeated(student, own) for student, own in by_student.items() if len(own) > 1]
    return AnswerImport(submissions, notices)


def _repeated(student: str, hand_ins: list[HandIn]) -> Notice:
    final = {label: typed for hand_in in hand_ins for label, typed in hand_in.answers.items()}
    replaced = quoted(
        (label, typed.text) for one in hand_ins for label, typed in one.answers.items() if typed != final[label]
    )
    earlier = "; ".join(hand_in.place for hand_in in hand_ins[:-1])
    text = f"{hand_ins[-1].place}: {student} has answers also in {earlier}. The last answer to each part counts."
    # A form may be sent twice, but a number typed twice is likely to be someone else's.
    doubtful = bool(replaced) and not all(hand_in.when for hand_in in hand_ins)
    return Notice(f"{text} Replaced: {replaced}" if replaced else text, student, doubtful)


def oldest_first(moments: Sequence[datetime | None]) -> list[int]:
    """The indexes of `moments` by time. One without a time stays behind the one before it."""
    zone = next((moment.tzinfo for moment in moments if moment and moment.tzinfo), UTC)
    keys = [datetime.min.replace(tzinfo=UTC)]
    for moment in moments:
        keys.append(moment.replace(tzinfo=moment.tzinfo or zone) if moment else keys[-1])
    return sorted(range(len(moments)), key=lambda index: keys[index + 1])
