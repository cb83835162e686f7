"""What the ledger, a draft or a student's standing leaves for the lecturer to look at."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from grader.classroom import ROW
from grader.ledger.attachments import part_under
from grader.ledger.questions import Doubt, Question, questions_on
from grader.ledger.sameness import gist
from grader.marking.results import Result
from grader.marking.review import Concern, ReviewItem
from grader.record.drafts import Draft
from grader.record.rows import row_named
from grader.workflows.standing import Standing


def concerns_of(
    result: Result, standing: Standing, draft: Draft | None, rows: Mapping[str, str]
) -> Iterator[ReviewItem]:
    """All but lateness, which `review_items` lists."""
    ledger, local = standing.ledger, standing.assignment.local
    if rows and ledger.is_present and not row_named(ledger.row, rows):
        yield ReviewItem(Concern.NO_ROW, result, texts={ROW: ledger.row})
    for question in questions_on(ledger, standing.latest_time):
        if question.doubt is not Doubt.LATE and not _is_one_row_spelt_twice(question, rows):
            yield ReviewItem(Concern(question.doubt), result, question=question, texts=question.texts, local=local)
    if draft and (unsent := _forgotten(draft, result, standing)):
        yield ReviewItem(Concern.DRAFT, result, handed_in=draft.saved and local(draft.saved), texts=unsent)
    if standing.may_be_probing:
        yield ReviewItem(Concern.MANY_ATTEMPTS, result, count=len(standing.attempts))


def handed_in_late(standing: Standing) -> datetime | None:
    late = (one.entry for one in questions_on(standing.ledger, standing.latest_time) if one.doubt is Doubt.LATE)
    return max((standing.assignment.local(entry.moment) for entry in late), default=None)


def _is_one_row_spelt_twice(question: Question, rows: Mapping[str, str]) -> bool:
    if question.doubt is not Doubt.TWO_ANSWERS or list(question.texts) != [ROW]:
        return False
    return row_named(question.texts[ROW], rows) == row_named(question.counting.get(ROW, ""), rows)


def _forgotten(draft: Draft, result: Result, standing: Standing) -> dict[str, str]:
    """The draft's answers that do not count, unless the student is plainly still at work."""
    counting = standing.ledger.own_texts
    unsent = {
        label: text for label, text in draft.filled.items() if gist(text) not in ("", gist(counting.get(label, "")))
    }
    is_complete = {part.label for part in result.parts} <= set(map(part_under, draft.filled))
    return unsent if is_complete or standing.closure or not standing.deadline else {}
