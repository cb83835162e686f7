"""Walls of the boxes that the machine settled alone, for the lecturer to look over."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.web.lecturer import explained, lecturer_page, private_pages
from grader.web.run.confirming import address_of, box_view, name_of_box
from grader.web.site import served
from grader.workflows.scans.deciding import look_over
from grader.workflows.scans.stack import Stack
from grader.workflows.scans.states import BoxState

pages = private_pages("looking_over")
_AT_ONCE = {"accepted": 200, "blank": 60}  # some five screens of either
_NAME_OF_BOX = re.compile(r"(\d{1,9})-(.+)")


@pages.get("/scan/accepted")
def accepted() -> str:
    boxes = _like_with_like(one for one in Stack(served()).to_confirm if one.state == "accepted")
    return lecturer_page("scan-accepted", section="scan", parts=_part_views(boxes))


@pages.get("/scan/look-over")
def unseen() -> str:
    stack = Stack(served())
    answers = [one for one in stack.unseen if one.state == "accepted"]
    shown = "accepted" if answers else "blank"
    boxes = _like_with_like(answers or stack.unseen)[: _AT_ONCE[shown]]
    return lecturer_page(
        "scan-look-over",
        section="scan",
        shown=shown,
        parts=_part_views(boxes),
        names=list(map(name_of_box, boxes)),
        left=len(stack.unseen),
        waiting=sum(one.state == "waiting" for one in stack.to_confirm),
    )


@pages.post("/scan/look-over")
def seen() -> ResponseReturnValue:
    """Only the boxes that the page showed, since more may have come meanwhile."""
    names = filter(None, map(_NAME_OF_BOX.fullmatch, request.form.getlist("box")))
    with explained():
        look_over(served(), [(int(name[1]), name[2]) for name in names])
    return redirect(url_for(".unseen"), 303)


def _like_with_like(boxes: Iterable[BoxState]) -> list[BoxState]:
    """Within each part, so that an odd crop shows at a glance."""
    parts = groupby(boxes, lambda one: one.box.label)
    return [one for _, own in parts for one in sorted(own, key=lambda one: (len(one.text), one.text))]


def _part_views(boxes: Sequence[BoxState]) -> list[View]:
    return [_part_view(list(own)) for _, own in groupby(boxes, lambda one: one.box.label)]


def _part_view(boxes: Sequence[BoxState]) -> View:
    return {
        "label": boxes[0].box.label,
        "has_options": all(one.box.kind == "option" for one in boxes),
        "boxes": [box_view(one) | {"address": address_of(one)} for one in boxes],
    }
