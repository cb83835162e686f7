"""The facts of a review item, ready to be put into a phrase in either language."""

import math
import re

from grader.files.course import Course
from grader.files.translation import Medium, translated
from grader.files.wording import fill, wording
from grader.marking.review import ReviewItem
from grader.messages import Message
from grader.presentation.feedback import why_unreadable
from grader.presentation.keys import key_text
from grader.quantities.printing import decimal_text, real_text
from grader.spreadsheets.origins import listed, origin_of

_SMALLEST_CHANCE_SHOWN = 1e-12


def facts_of(item: ReviewItem) -> dict[str, str]:
    facts: dict[str, str] = {}
    if part := item.part:
        facts |= {
            "typed": part.typed,
            "key": key_text(part.step, part.task.variant, Course(), has_both_forms=False),
            "seen": part.override.typed if part.override else "",
        }
    if item.match and item.result:
        facts |= {
            "other": item.match.student,
            "labels": ", ".join(item.match.labels),
            "chance": real_text(10 ** math.ceil(math.log10(max(item.match.chance, _SMALLEST_CHANCE_SHOWN)))),
            "held": decimal_text(float(sum(part.held for part in item.result.parts))),
        }
    if item.result:
        facts["strays"] = "; ".join(f"{label}: {text}" for label, text in item.result.strays)
    if item.notice:
        facts["notice"] = item.notice.text
    if item.texts:
        facts["answers"] = listed(item.texts)
    if question := item.question:
        facts |= {"origin": origin_of(question.entry, item.local), "name": question.entry.signed}
        facts["counting"] = Message("nothing")
        if question.against is question.entry:
            facts["counting"] = Message("these")
        elif question.against:
            origin = origin_of(question.against, item.local)
            facts["counting"] = Message("{answers} ({origin})", answers=listed(question.counting), origin=origin)
    if item.pages:
        facts["pages"] = ", ".join(map(str, item.pages))
    if item.count:
        facts["count"] = str(item.count)
    if item.statistics:
        facts["problem"] = item.statistics.problem.title
    if item.handed_in:
        facts["when"] = f"{item.handed_in:%d.%m.%Y %H:%M}"
    return facts


def described(item: ReviewItem, course: Course, medium: Medium = "browser") -> tuple[str, str]:
    """The item's heading and details, in Bulgarian."""
    phrases = wording(course, "results")["concerns"][item.phrase]
    reason = why_unreadable(item.part.mark.reason, course) if item.part and item.part.mark.reason else ""
    reason = re.split(r"(?<=\.) (?=[А-Я])", reason)[0]  # the rest is advice to the student
    facts = {name: translated(fact, medium) for name, fact in facts_of(item).items()}
    return phrases["name"], fill(phrases["details"], reason=reason, **facts).strip()
