import csv
import subprocess
from io import BytesIO

import pytest
from lxml import html

from grader.errors import InputError
from grader.record.links import links_of
from tests.support import sbornik
from tests.web.support import DEADLINE, FIRST, LATE, SECOND, links_in, right_answers, text_of, values_in


def override(web, typed, **fields):
    return text_of(web.decide(f"students/{web.code()}/override", label="1а", typed=typed, **fields))


def test_a_paper_sheet_is_found_by_code_or_number_and_is_never_late(serve):
    web = serve(deadline=DEADLINE)
    web.now = LATE
    for wanted in (web.code(), FIRST, "1"):
        assert web.lecturer.get(f"/lecturer/paper?student={wanted}").location == f"/lecturer/paper/{web.code()}"
    assert web.lecturer.get("/lecturer/paper?student=77").status_code == 404
    for _ in range(2):
        web.decide(f"paper/{web.code()}", **right_answers(web.room, FIRST))
    assert web.submissions() == 1
    assert web.room.grade()[FIRST]["points"] == 3
    assert sbornik("review", web.room.run, "--json") == []


def test_a_draft_that_came_too_late_can_be_accepted(serve):
    web = serve(deadline=DEADLINE)
    web.now = LATE
    web.post({"1а": "77,7"})
    assert values_in(web.lecturer.get(f"/lecturer/paper/{web.code()}?draft"))["1а"] == "77,7"


def test_overrides_take_one_click_and_can_be_withdrawn(serve):
    web = serve()
    key = right_answers(web.room, FIRST)["1а"]
    web.post({"1а": "около седем"})
    assert "около седем" in text_of(web.lecturer.get("/lecturer/review"))
    for fields, points in [
        ({"decision": "half"}, 1),
        ({"decision": "points", "points": "1,25"}, 1.25),
        ({"decision": "points", "points": "9"}, 1.25),
        ({"decision": "read", "read_as": "пак думи"}, 1.25),
        ({"decision": "read", "read_as": key}, 2),
        ({"decision": "undo"}, 0),
    ]:
        override(web, "около седем", **fields)
        assert web.room.grade()[FIRST]["points"] == points
    assert web.record.execute("SELECT reason FROM decisions")[0] == ("Отговорът е приет частично след преглед.",)


def test_a_decision_on_an_answer_that_has_since_changed_is_refused(serve):
    web = serve()
    web.post({"1а": "5"})
    assert "нов отговор" in override(web, "около седем", decision="full")
    assert web.room.grade()[FIRST]["points"] == 0


def test_a_decision_on_copying_clears_the_item(serve):
    web = serve(problems=["trial", "loaded-lossless-line", "waves-from-load"])
    web.post(web.copied_from(SECOND))
    assert "Чужд вариант" not in text_of(web.decide(f"students/{web.code()}/copying", decision="own", place=1))
    web.decide(f"students/{web.code()}/copying", decision="undo")
    assert "Чужд вариант" in text_of(web.lecturer.get("/lecturer/review"))


def test_an_upload_shows_its_notices_and_counts_once(serve):
    web = serve()
    table = web.room.answer_table({FIRST: right_answers(web.room, FIRST), "999999": {"1а": "5"}}).read_bytes()
    for added in (1, 0):
        page = text_of(web.decide("files", table=(BytesIO(table), "..\\..\\Група 1.csv")))
        assert f"Нови предавания: {added}" in page
        assert "999999" in page
    assert web.room.grade()[FIRST]["points"] == 3
    reply = web.decide("files", table=(BytesIO(b"PK\x03\x04 broken"), "a.xlsx"))
    assert reply.status_code == 422
    assert "upload" not in text_of(reply)


def test_charts_count_the_class(serve):
    web = serve()
    assert "Още няма" in text_of(web.lecturer.get("/lecturer/charts"))
    web.post(right_answers(web.room, FIRST))
    web.post({"1а": "5"}, SECOND)
    labels = html.fromstring(web.lecturer.get("/lecturer/charts").text).xpath("//svg/@aria-label")
    assert labels[0].strip() == "Слаб: 1. Среден: 0. Добър: 0. Много добър: 0. Отличен: 1."
    assert labels[1].strip() == "верен: 1. грешен: 1."


def test_every_download_works_and_the_backup_is_a_run(serve, tmp_path):
    web = serve()
    web.post(right_answers(web.room, FIRST))
    (tmp_path / "copy").mkdir()
    starts = {".xlsx": b"PK", ".csv": b"\xef\xbb\xbf", ".pdf": b"%PDF", ".sqlite": b"SQLite"}
    for address in html.fromstring(web.lecturer.get("/lecturer/files").text).xpath("//li/a/@href"):
        path = tmp_path / "copy" / address.rpartition("/")[2]
        path.write_bytes(web.lecturer.get(address).data)
        assert path.read_bytes().startswith(starts[path.suffix]), address
    assert sbornik("grade", tmp_path / "copy", "--no-pdf", "--json")[0]["points"] == 3


def test_a_reissued_link_replaces_the_old_one_and_keeps_the_answers(serve):
    web = serve()
    web.post({"1а": "77,7"})
    old = links_of(web.record)[FIRST]
    web.decide(f"students/{web.code()}/link")
    assert web.client.get(f"/s/{old.token}").status_code == 404
    assert web.client.post("/", data={"code": old.code}).status_code == 404
    assert values_in(web.open())["1а"] == "77,7"


def test_the_links_command_writes_a_mail_merge_and_reissues_while_serving(serve, tmp_path):
    web = serve(url="https://lines.invalid")
    old, other = web.address(), web.address(SECOND)
    sbornik("links", web.room.run, "-o", tmp_path / "links.csv", "--reissue", FIRST)
    rows = list(csv.DictReader((tmp_path / "links.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))
    paths = [row["Връзка"].removeprefix("https://lines.invalid") for row in rows]
    assert [web.client.get(path).status_code for path in (old, paths[0])] == [404, 200]
    assert paths[1] == other
    with pytest.raises(InputError, match="neither"):
        sbornik("links", web.room.run, "-o", tmp_path / "links.pdf")


def test_links_do_not_follow_from_the_seed(serve):
    web = serve()
    web.room.run = web.room.folder / "twin"
    web.room.build("--seed", 1)
    assert not set(links_in(web.room).values()) & set(links_of(web.record).values())


def test_the_worksheet_carries_the_current_code(serve):
    web = serve(url="https://lines.invalid")
    sbornik(*web.room.build_arguments())
    built = (web.room.run / "worksheets" / f"{FIRST}.pdf").read_bytes()
    assert links_of(web.record)[FIRST].code in pdf_text(built)
    assert web.client.get(f"{web.address()}/worksheet.pdf").data == built
    web.decide(f"students/{web.code()}/link")
    assert links_of(web.record)[FIRST].code in pdf_text(web.client.get(f"{web.address()}/worksheet.pdf").data)


def test_without_pango_only_the_pdf_is_missing(serve, monkeypatch):
    def refuse():
        raise InputError("PDFs need the Pango library")

    web = serve()
    monkeypatch.setattr("grader.web.pdf.ensure_pdf_support", refuse)
    assert "отпечатате" in text_of(web.client.get(f"{web.address()}/worksheet.pdf"))
    assert web.post({"1а": "5"}).status_code == 303


def pdf_text(content):
    return subprocess.run(["pdftotext", "-", "-"], input=content, capture_output=True, check=True).stdout.decode()
