"""Marks, concerns and changes in English, for the terminal."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from grader.files.wording import fill
from grader.marking.results import Result
from grader.marking.review import Concern, ReviewItem
from grader.quantities.printing import to_hundredths
from grader.spreadsheets.concerns import facts_of
from grader.workflows.changes import Change, summary_of
from grader.workflows.run import Marked

_CONCERNS = {
    Concern.DOUBTED_KEY: "hardly anyone agrees with the key of '{problem}'. Check its formula and wording.",
    Concern.IMPORT: "{notice}",
    Concern.NO_ROW: "has answers, but it is not clear to which row ({answers}). Give it with 'override --row'.",
    Concern.OTHER_NAME: "a row with this number has another name: {answers} ({origin}). What counts: {counting}.",
    Concern.TWO_ANSWERS: "also answered {answers} ({origin}). What counts: {counting}.",
    Concern.ROW_LEFT: "the file no longer has the row with {answers} ({origin}). What counts: {counting}.",
    Concern.DRAFT: "has a draft of {when} that was not handed in: {answers}.",
    Concern.MAYBE_LATE: "may be late, as the date reads two ways ({origin}). It is marked as usual.",
    Concern.MANY_ATTEMPTS: "handed in {count} times, and may have been trying out values.",
    Concern.COPYING: "{labels} fit the key of {other} (by chance: below {chance}); {held} points are held back.",
    Concern.STRAY: "has answers under parts that this sheet lacks ({strays}). Is the row shifted?",
    Concern.UNREADABLE: "cannot read '{typed}' ({why}); the key is {key}.",
    Concern.ANSWER_CHANGED: "you decided on '{seen}', but the answer is now '{typed}'; the key is {key}.",
    Concern.LOST_IMAGINARY: "'{typed}' may be what Excel left of a complex number; the key is {key}.",
    Concern.KEY_DIGITS: "'{typed}' is marked wrong, but has the digits of the key, {key}. Was it misread?",
    Concern.LATE: "handed in after the deadline, on {when}. It is marked as usual.",
    Concern.NEAR_MISS: "'{typed}' is just outside the tolerance; the key is {key}.",
}


def review_text(item: ReviewItem) -> str:
    return fill(_CONCERNS[item.concern], why=item.part.mark.reason if item.part else "", **facts_of(item))


def review_lines(items: Sequence[ReviewItem]) -> Iterator[str]:
    for item in items:
        subject = " ".join(filter(None, [_who(item.result) if item.result else "", item.label]))
        yield f"- {subject}{': ' if subject else ''}{review_text(item)}{f' [{item.key}]' if item.key else ''}"


def class_summary(marked: Marked) -> str:
    statistics = marked.statistics
    grades = ", ".join(f"{count} × {grade}" for grade, count in reversed(statistics.grades.items()) if count)
    return f"{statistics.present} marked, {statistics.absent} absent." + (f" Grades: {grades}." if grades else "")


def change_lines(changes: Sequence[Change]) -> Iterator[str]:
    for before, after, parts in changes:
        grade = (
            f"grade {before.grade or 'none'} → {after.grade or 'none'}"
            if before.grade != after.grade
            else f"grade stays {after.grade}"
        )
        yield f"{_who(after)}: {_score(before.points, before.out_of)} → {_score(after.points, after.out_of)}, {grade}"
        for was, now in parts:
            scores = (f"{part.mark.verdict} {_score(part.points, part.out_of)}" for part in (was, now))
            yield f"    {now.label}: {' → '.join(scores)}"
    yield f"Changed: {summary_of(changes)}." if changes else "No mark changes."


def _who(result: Result) -> str:
    person = result.sheet.person
    return f"{person.id} ({person.name})" if person.name else person.id


def _score(points: Fraction, out_of: Fraction) -> str:
    return f"{to_hundredths(points):g}/{to_hundredths(out_of):g}"
