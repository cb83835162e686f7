"""Many crops at once, each beside its reading, for the lecturer to confirm from the keyboard."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from typing import get_args

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.errors import InputError
from grader.files.translation import translated
from grader.record.scans import Page
from grader.scanning.layout import FACULTY_NUMBER
from grader.scanning.outcome import Handwriting
from grader.variants.sheet import Task
from grader.web.answer_views import field_views
from grader.web.lecturer import explained, lecturer_page, name_of, private_pages
from grader.web.place import words
from grader.web.problem_views import problem_view
from grader.web.run.scans import picture_url
from grader.web.site import served, site
from grader.workflows.scans.deciding import confirm, page_numbered
from grader.workflows.scans.owners import ClassList, confirm_number
from grader.workflows.scans.stack import Stack
from grader.workflows.scans.states import BoxState, State

pages = private_pages("confirming")
_AT_ONCE = 150
_ONE_DIGIT = re.compile(r"\d(,0+)?( \D+)?")  # as in 3,0 V


@pages.get("/scan/confirm")
def listing() -> ResponseReturnValue:
    run, stack = served(), Stack(served())
    shown = request.args.get("show", "waiting")
    if shown not in get_args(State):
        abort(404)
    boxes = [one for one in stack.to_confirm if one.state == shown]
    if shown == "waiting" and not boxes and run.assignment.settings.look_over and stack.unseen:
        return redirect(url_for("looking_over.unseen"), 303)
    class_list, start = cache(lambda: ClassList(run)), _start(stack.to_confirm, shown)
    listed, rest = boxes[start : start + _AT_ONCE], boxes[start + _AT_ONCE :]
    return lecturer_page(
        # A course's own scan-confirm may not show loose writing, and Enter would then dismiss an answer unseen.
        "scan-boxes" if any(one.written_on for one in listed) else "scan-confirm",
        section="scan",
        shown=shown,
        counts=Counter(one.state for one in stack.to_confirm),
        boxes=[
            box_view(one) | (_number_view(one, class_list()) if one.box.label == FACULTY_NUMBER else {})
            for one in listed
        ],
        sheets=[
            _sheet_view(list(own))
            for _, own in groupby((one for one in listed if one.written_on), lambda one: one.person)
        ],
        which=words("scan")["runner_up_or_digit"],
        start=start,  # a course's own scan-confirm may count from it
        has_more=bool(rest),
        onward=address_of(rest[0]) if rest and shown != "waiting" else url_for(".listing", show=shown),
    )


def name_of_box(one: BoxState) -> str:
    return f"{one.page.id}-{one.box.label}"


def address_of(one: BoxState) -> str:
    return url_for("confirming.listing", show=one.state, at=name_of_box(one))


def _start(boxes: Sequence[BoxState], shown: str) -> int:
    """A box that is confirmed leaves its list, so counting from the top would skip as many unseen ones."""
    names, first = list(map(name_of_box, boxes)), request.args.get("at", "")
    if first in names:
        return sum(one.state == shown for one in boxes[: names.index(first)])
    return max(request.args.get("from", 0, type=int), 0)


@pages.post("/scan/confirm")
def save() -> ResponseReturnValue:
    if "quietly" not in request.form:
        with explained():
            _save()
        return redirect(url_for(".listing"), 303)
    try:
        return {"remark": _save()}
    except InputError as error:
        return {"fault": translated(error.message)}, 422


def _save() -> str:
    """Returns what the lecturer should see of how it was taken."""
    run, label, text = served(), request.form.get("label", ""), request.form.get("text", "")
    page = page_numbered(run, request.form.get("page", type=int) or abort(400))
    if label == FACULTY_NUMBER and page.number_box:
        person = confirm_number(run, page, text)
        site().live.after_own_change()
        return name_of(person)
    confirm(run, page, label, text)
    field = field_views(_tasks_on(page), {label: text}).get(label)
    return str(words()["lecturer"]["scan"]["unreadable"]) if field and field["unreadable"] else ""


def _tasks_on(page: Page) -> Sequence[Task]:
    return next((sheet.tasks for sheet in served().printed_sheets if sheet.person.code == page.sheet), ())


def _sheet_view(boxes: Sequence[BoxState]) -> View:
    """What one student wrote outside the boxes, and the parts that may have their answers there."""
    labels, own_pages = {one.box.label for one in boxes}, {one.page.id for one in boxes}
    tasks = [task for task in _tasks_on(boxes[0].page) if not labels.isdisjoint(task.labels.values())]
    questions = {question["label"]: question for task in tasks for question in problem_view(task)["questions"]}
    pages = sorted(boxes[0].written_on, key=lambda page: page.id not in own_pages)
    beside = [one.box for one in boxes if one.box.handwriting.doubt == "overflowing"]
    return {
        "pictures": [
            *({"label": box.label, "address": picture_url(box.crop)} for box in beside),
            *({"page": page.page, "address": picture_url(page.loose_writing)} for page in pages),
        ],
        "boxes": [_sought_view(one) | {"question": questions.get(one.box.label)} for one in boxes],
    }


def _sought_view(one: BoxState) -> View:
    """A bare Enter means no answer here, so it must not save what was crossed out."""
    view = box_view(one)
    readings = [{"text": one.text, "name": ""}] if one.text else []
    return view | {"text": "", "others": readings + view["others"], "is_empty": one.box.handwriting.blank}


def box_view(one: BoxState) -> View:
    box, reason = one.box, _reason_to_look(one)
    return {
        "page": one.page.id,
        "label": box.label,
        "unit": box.unit,
        "student": name_of(one.person) if one.person else "",
        "text": one.text,
        "note": words("scan")["doubts"][reason] if reason else "",
        # An option's answer is itself a digit.
        "others": [{"text": text, "name": ""} for text in box.handwriting.runners_up if box.kind != "option"],
        "digits_pick": not _may_be_one_digit(box.handwriting),
        "crop": picture_url(box.crop),
        "picture": picture_url(one.page.picture),
        "is_number": False,
        "is_sought": bool(one.written_on),
        "is_empty": False,
        "question": None,
    }


def _reason_to_look(one: BoxState) -> str:
    handwriting = one.box.handwriting
    if handwriting.blank and one.page.is_bilevel and not one.text:
        return "bilevel"
    doubt = handwriting.doubt if one.state == "waiting" else ""
    return "uncompared" if doubt == "unsure" and not handwriting.text else doubt


def _may_be_one_digit(handwriting: Handwriting) -> bool:
    """Then a digit that is typed is the answer itself. So it is where the reading may not be of the answer at all."""
    texts = (handwriting.text, *handwriting.runners_up)
    return handwriting.doubt not in ("", "unsure") or any(map(_ONE_DIGIT.fullmatch, texts))


def _number_view(one: BoxState, class_list: ClassList) -> View:
    """Only a number that was read as it stands in the class list is offered to a bare Enter."""
    match, say = class_list.find(one.text), words()["lecturer"]["scan"]
    others = [person for person in class_list.likely(one.box.handwriting) if person != match]
    return {
        "text": match.id if match else one.text,
        "note": match.name if match else say["not_listed"],
        "others": [{"text": person.id, "name": person.name} for person in others],
        "digits_pick": True,
        "is_number": True,
    }
