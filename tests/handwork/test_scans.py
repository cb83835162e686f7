"""The room of a part marked by hand, on a scanned sheet."""

from io import BytesIO
from random import Random

import numpy as np
from PIL import Image, ImageDraw

from grader.documents.scan_marks import layout_in
from grader.scanning.simulated.pen import Hand
from grader.scanning.simulated.scans import PER_MM, copied, filled, write_at
from tests.handwork.support import SKETCH, found
from tests.scanning.stacks import scan
from tests.support import sbornik
from tests.web.support import FIRST

BETWEEN_BOXES = f"""{SKETCH}
  b: {{formula: g * 4, ask: учетвореното}}
  facts: {{ask: 'Кои са верни?', options: {{p: първо, q: второ, r: трето, s: пето}}, formula: [p, s]}}
"""


def printed(desk, sheet):
    sbornik(*desk.room.build_arguments())
    pdf = (desk.room.run / f"worksheets/{sheet}.pdf").read_bytes()
    return pdf, layout_in(pdf)


def sketch_in(page, room):
    """To its very edges, and a little beyond."""
    across = np.linspace(0, 1, 200)
    wave = zip(room.x + room.width * across, room.y + room.height * (0.5 + 0.56 * np.sin(25 * across)), strict=True)
    ImageDraw.Draw(page).line([(x * PER_MM, y * PER_MM) for x, y in wave], "navy", 3)
    for y in (room.y + 1, room.y + room.height - 6):
        write_at(page, room.x + room.width - 35, y, "40", Random(2), Hand())


def test_the_room_is_shown_and_never_read_but_may_hold_an_empty_boxs_answer(desk_with):
    desk = desk_with(problem=BETWEEN_BOXES, scan=True)
    pdf, layout = printed(desk, FIRST)
    [room], [page] = layout.rooms, filled(pdf, layout, {"1а": "30", "1г": "1, 4"}, Random(1), Hand())
    assert (room.label, round(room.height)) == ("1б", 50)
    sketch_in(page, room)
    desk.give("0")
    states = scan(desk.room, [copied(page, Random(1))])
    assert states.pop((FIRST, "1г")) != "blank" and states == {(FIRST, "1а"): "accepted", (FIRST, "1в"): "waiting"}
    assert ("answer-changed", "1б", 0) in desk.concerns()

    [crop], [whole] = (found(desk.work(), f"//a[@class='shown']/{path}") for path in ("img/@src", "@href"))
    sizes = [Image.open(BytesIO(desk.lecturer.get(address).data)).size for address in (crop, whole)]
    assert [(width // 8, height // 8) for width, height in sizes] == [(210, 70), (210, 297)]  # in mm

    [box] = [
        one for one in sbornik("scan", desk.room.run, desk.room.folder / "scan.pdf", "--json") if one["label"] == "1г"
    ]
    assert box["text"] == "1, 4"
    [key] = [row for row in desk.room.key() if row["student"] == FIRST]
    right = ", ".join(str(number) for number, name in enumerate(key["options"]["facts"], 1) if name in "ps")
    desk.decide("scan/confirm", page=1, label="1г", text=right)
    assert desk.room.grade()[FIRST]["answers"]["1г"]["verdict"] == "correct"


def test_a_rows_page_with_no_box_is_kept_and_points_from_the_paper_stand(desk_with):
    desk = desk_with(problem=SKETCH.replace("points: 4", "points: 4, room: 22 cm"), scan=True, rows=2)
    pdf, layout = printed(desk, "А")
    pages = list(filled(pdf, layout, {"1а": "30", "faculty-number": FIRST}, Random(1), Hand()))
    assert [room.page for room in layout.rooms] == [2] == [len(pages)]
    sbornik("override", desk.room.run, FIRST, "--row", "А")
    desk.give("3")
    scan(desk.room, pages)
    desk.decide("scan/confirm", page=1, label="faculty-number", text=FIRST)
    assert [concern for concern, *_ in desk.concerns()] == ["scanned-pages", "missing-page"]
    desk.decide("scan/confirm", page=2, label="faculty-number", text=FIRST)
    assert found(desk.work(), "//a[@data-whole]/text()") == ["стр. 2", "стр. 1"]
    assert desk.sketch() == ("marked", 3, False)
