"""Marks, concerns and changes, for the terminal."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import compress

from grader.cli.floods import likeness, worth_printing
from grader.cli.language import figure, verdict_name
from grader.errors import counted
from grader.files.course import Course
from grader.files.language import is_bulgarian
from grader.files.wording import fill
from grader.marking.results import Result
from grader.marking.review import Concern, ReviewItem
from grader.messages import Message, joined, verbatim
from grader.quantities.printing import to_hundredths
from grader.spreadsheets.concerns import described, facts_of
from grader.workflows.changes import Change, summary_of
from grader.workflows.run import Marked

_BUNDLED = Course()
_CONCERNS: dict[str, str] = {  # their Bulgarian is in templates/wording/results.yaml
    Concern.DOUBTED_KEY: "hardly anyone agrees with the key of '{problem}'. Check its formula and wording.",
    Concern.IMPORT: "{notice}",
    Concern.SCANNED_PAGES: "scanned pages that are nobody's yet: {count}. Place them on the scan page of 'serve'.",
    Concern.SCANNED_BOXES: "scanned answers that wait for you: {count}. Confirm them on the scan page of 'serve'.",
    Concern.MISSING_PAGE: "no scan has page {pages} of the sheet. Scan it, or type its answers in.",
    Concern.UNSEEN_BOXES: "accepted and blank boxes that nobody has seen: {count}. Look them over on the scan page "
    "of 'serve'.",
    Concern.MANUAL: "waiting to be marked by hand: {count}. Give the points in 'serve', or with 'override --points'.",
    "offered-points": "waiting to be marked by hand: {count}. If the numbers that a table has under it are your "
    "points, take them in 'serve', or with 'review --take-points FILE'.",
    "work-changed": "the work has changed since you gave it points. Look at it in 'serve', and give them again.",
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
    return fill(_CONCERNS[item.phrase], why=item.part.mark.reason if item.part else "", **facts_of(item))


def review_lines(items: Sequence[ReviewItem], course: Course = _BUNDLED, abridged: bool = False) -> Iterator[Message]:
    kinds = [(item.concern, item.notice and likeness(item.notice.text)) for item in items]
    shown = list(compress(items, worth_printing(kinds))) if abridged else items
    for item in shown:
        subject = joined((_who(item.result) if item.result else "", item.label))
        yield joined(("-", joined((subject, _said_of(item, course)), ": "), f"[{item.key}]" if item.key else ""))
    if len(shown) < len(items):
        yield Message(
            "{count} more are like those above. 'sbornik review' lists them with --all, and so does results.xlsx.",
            count=len(items) - len(shown),
        )


def _said_of(item: ReviewItem, course: Course) -> str:
    if not is_bulgarian():
        return review_text(item)
    heading, details = described(item, course, "terminal")
    return details if item.concern is Concern.IMPORT else f"{heading}. {details}"


def class_summary(marked: Marked) -> Message:
    statistics = marked.statistics
    grades = [
        Message("{grade} ({students})", grade=grade, students=counted(count, "student"))
        for grade, count in reversed(statistics.grades.items())
        if count
    ]
    counts = Message("{present} marked, {absent} absent.", present=statistics.present, absent=statistics.absent)
    return joined((counts, Message("Grades: {grades}.", grades=joined(grades, ", ")))) if grades else counts


def change_lines(changes: Sequence[Change]) -> Iterator[Message]:
    for before, after, parts in changes:
        old, new = (result.grade or Message("none") for result in (before, after))
        grade = Message("grade {old} → {new}", old=old, new=new)
        if before.grade == after.grade:
            grade = Message("grade stays {grade}", grade=new)
        points = " → ".join(_score(result.points, result.out_of) for result in (before, after))
        yield Message("{student}: {points}, {grade}", student=_who(after), points=points, grade=grade)
        for was, now in parts:
            scores = (
                f"{verdict_name(part.mark.verdict, _BUNDLED)} {_score(part.points, part.out_of)}" for part in (was, now)
            )
            yield verbatim(f"    {now.label}: {' → '.join(scores)}")
    yield Message("Changed: {changes}.", changes=summary_of(changes)) if changes else Message("No mark changes.")


def _who(result: Result) -> str:
    person = result.sheet.person
    return f"{person.id} ({person.name})" if person.name else person.id


def _score(points: Fraction, out_of: Fraction) -> str:
    return f"{figure(to_hundredths(points))}/{figure(to_hundredths(out_of))}"
