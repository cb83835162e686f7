"""A small run that is printed for scanning, and its sheets as they come back."""

from random import Random

import pikepdf

from grader.documents.scan_marks import layout_in
from grader.scanning.simulated.pen import Hand
from grader.scanning.simulated.scans import copied, filled, write_at, write_scan
from tests.support import sbornik
from tests.web.support import built_room


def printed_room(folder, *flags, **settings):
    room = built_room(folder, scan=True, **settings)
    sbornik(*room.build_arguments(), *flags)
    return room


def pages_of(room, sheet, answers, seed=1):
    pdf, chance = (room.run / f"worksheets/{sheet}.pdf").read_bytes(), Random(seed)
    return [copied(page, chance) for page in filled(pdf, layout_in(pdf), answers, chance, Hand())]


def pages_with(room, sheet, answers, loose="", at=(40, 240)):
    """`loose` is written on the last page."""
    pdf, chance = (room.run / f"worksheets/{sheet}.pdf").read_bytes(), Random(1)
    pages = list(filled(pdf, layout_in(pdf), answers, chance, Hand()))
    write_at(pages[-1], *at, loose, chance, Hand())
    return [copied(page, chance) for page in pages]


def scan_file(room, pages, name="scan.pdf"):
    write_scan(room.folder / name, pages)
    return room.folder / name


def scan(room, pages, name="scan.pdf"):
    """The state of each box, by student and label."""
    lines = sbornik("scan", room.run, scan_file(room, pages, name), "--json")
    return {(line["student"], line["label"]): line["state"] for line in lines}


def pictures_in_report(room, student):
    """The width and height of each."""
    with pikepdf.open(room.run / f"reports/{student}.pdf") as report:
        streams = (one for one in report.objects if isinstance(one, pikepdf.Stream))
        return [(int(one.Width), int(one.Height)) for one in streams if one.get("/Subtype") == "/Image"]


def givens(room, sheet):
    [given] = [row["given"] for row in room.key() if (row["student"], row["problem"]) == (sheet, "trial")]
    return round(given["R"]), round(given["X"])
