"""A student's text and photos follow the rules of any answer."""

import shutil
from io import BytesIO
from types import SimpleNamespace

from tests.course.conftest import course, serve  # noqa: F401
from tests.handwork.support import FOURTH, PHOTOS, SKETCH, Desk, colour_of, found, picture, upload
from tests.lti.conftest import moodle, platforms, quick  # noqa: F401
from tests.lti.support import MARIA
from tests.support import ROOT, problem_text, sbornik
from tests.web.support import DEADLINE, FIRST, LATE, SECOND, text_of


def test_a_photo_is_a_draft_until_it_is_handed_in_from_whichever_device(desk):
    laptop = desk.form()
    desk.attach("red", "blue")
    assert text_of(desk.open()).count("непредадена") == 2 and desk.room.grade()[FIRST]["absent"]
    receipt = desk.post({"1б": "Първи ред\r\nвтори " + "я" * 900}, form=laptop, follow_redirects=True)
    assert desk.own_colours(receipt) == desk.colours_to_mark() == ["red", "blue"]
    assert "непредадена" not in text_of(desk.open())
    assert desk.room.grade()[FIRST]["answers"]["1б"]["typed"].startswith("Първи ред\nвтори я")


def test_a_photo_alone_is_an_answer_and_a_resent_form_is_one_attempt(desk):
    form = desk.form()
    assert [desk.post(upload("red"), form=form).location[-2:] for _ in range(2)] == ["/1", "/1"]
    assert (desk.colours_to_mark(), desk.submissions()) == (["red"], 1)


def test_removing_counts_from_the_next_hand_in_and_the_old_receipt_keeps_its_photo(desk):
    desk.post(upload("red"))
    desk.attach("green", "blue")
    desk.remove_first(), desk.remove_first()
    assert (desk.own_colours(), desk.colours_to_mark(), desk.submissions()) == (["blue"], ["red"], 1)
    assert desk.record.execute("SELECT count(*) FROM photos") == [(2,)]
    desk.post({})
    assert desk.colours_to_mark() == ["blue"]
    assert desk.own_colours(desk.client.get(f"{desk.address()}/receipt/1")) == ["red"]
    sbornik("history", desk.room.run, FIRST, "--pick", 1, "--part", "1б")
    assert desk.colours_to_mark() == ["red"]


def test_a_refused_photo_stops_the_hand_in_and_loses_nothing(desk):
    files = [(BytesIO(b"%PDF"), "<b>лист.jpg"), (BytesIO(picture(kind="PNG")), "scan.txt")]
    page = desk.post({"1а": "30", PHOTOS: files})
    assert page.status_code == 422 and "Файлът „<b>лист.jpg“ не е приет" in text_of(page)
    assert (found(page, "//input[@name='1а']/@value"), desk.own_colours(), desk.submissions()) == (["30"], ["red"], 0)
    assert "най-много 4" in text_of(desk.attach("green", "blue", "white", "black"))
    assert len(desk.own_colours()) == 4


def test_nobody_can_fill_the_disk(desk, monkeypatch):
    monkeypatch.setattr("grader.workflows.handwork.photos._MOST_KEPT", 1)
    desk.post(upload("red"))
    assert "твърде много различни снимки" in text_of(desk.attach("blue"))
    assert desk.post({"1б": "я" * 2001}).status_code == 409
    assert desk.post({"1а": "1" * 300_000}).status_code == 413


def test_a_late_photo_is_kept_as_a_draft_apart_from_the_timely_one(desk_with):
    desk = desk_with(deadline=DEADLINE)
    form = desk.form()
    desk.attach("red")
    desk.now = LATE
    assert desk.post(upload("blue"), form=form).status_code == 409
    assert desk.own_colours() == ["red", "blue"] and desk.concerns() == [("draft", "1б", 0)]
    assert "1б: снимки: 2" in text_of(desk.lecturer.get("/lecturer/review"))
    desk.decide("drafts")
    assert desk.colours_to_mark() == ["red"]
    desk.decide(f"students/{desk.code()}/answers", decision="accept-draft")
    assert desk.colours_to_mark() == ["red", "blue"]


def test_attempts_and_withdrawal(desk_with):
    desk = desk_with(attempts=1)
    desk.post(upload("red"))
    assert desk.post(upload("blue")).status_code == 409 and desk.colours_to_mark() == ["red"]
    sbornik("override", desk.room.run, FIRST, "--absent", "--reason", "грешка")
    assert desk.colours_to_mark() == []
    sbornik("override", desk.room.run, FIRST, "--undo")
    assert desk.colours_to_mark() == ["red"]


def test_only_its_student_and_the_lecturer_see_a_photo(desk):
    desk.post(upload("red"))
    [own], [lecturers] = found(desk.open(), "//ul//a/@href"), found(desk.work(), "//img[@class='photo']/@src")
    assert desk.client.get(own).headers["Cache-Control"] == "no-store"
    assert desk.client.get(own.replace(desk.address(), desk.address(SECOND))).status_code == 404
    assert desk.client.get(lecturers).status_code == 403
    desk.post({"1а": "1", PHOTOS: own.rpartition("/")[2], "1б:points": "4"}, SECOND)
    assert desk.colours_to_mark(SECOND) == [] and desk.sketch(SECOND) == ("manual", 0, True)


def test_a_photo_follows_a_corrected_number_and_is_in_the_backup(desk, tmp_path):
    desk.post(upload("red"))
    desk.room.roster.write_text(desk.room.roster.read_text("utf-8-sig").replace(FIRST, "000091"), "utf-8")
    desk.room.build()
    (tmp_path / "restored").mkdir()
    (tmp_path / "restored/record.sqlite").write_bytes(desk.lecturer.get("/lecturer/files/record.sqlite").data)
    restored = Desk(SimpleNamespace(run=tmp_path / "restored"))
    assert restored.colours_to_mark("000091") == ["red"]
    restored.site.close()


def test_the_student_sees_that_it_waits_and_then_the_points_and_comment(desk):
    desk.post({"1а": "30", "1б": "2 + "})
    desk.release("marks")
    page = text_of(desk.open())
    assert "За проверка от преподавателя … от 4" in page
    assert not any(word in page.lower() for word in ("неразчетен", "грешен", "минимумите"))
    desk.give("2,5", comment="Липсва <ос>.")
    assert "2,5 от 4 т. Коментар на преподавателя: Липсва <ос>." in text_of(desk.open())


def test_practice_shows_the_model_answer_and_gives_it_no_points(desk_with):
    wide = SKETCH.replace("{value: 10}", "{from: 1, to: 5000}")
    desk = desk_with(problem=wide, practice=True)
    other = problem_text(SKETCH).replace("id: trial", "id: other")
    (desk.room.folder / "problems/other.yaml").write_text(other, encoding="utf-8")
    address = "/practice/other/0123456789ab"
    assert "Минимумите" not in desk.client.get(address).text
    wrong, right = (text_of(desk.client.post(address, data={"1а": text, "1б": "4"})) for text in ("7", "30"))
    assert "0 от 1 т." in wrong and "Минимумите са нули" in wrong and "1 от 1 т." in right
    assert desk.client.get("/practice/trial/0123456789ab").status_code == 404  # it would give the homework away


def test_from_moodle_through_the_course_and_back(course, moodle):  # noqa: F811
    course.write("problems/own.yaml", problem_text(SKETCH))
    course.build("hw", problems=["trial"])
    student = moodle.launch(MARIA, moodle.place("hw")).press("Качи снимките", upload("blue"))
    assert colour_of(student.client.get(student.page.xpath("//ul//img/@src")[0])) == "blue"
    student.press("Предай", {"1а": "30"})
    moodle.release("hw")
    moodle.deliver()
    assert "не е окончателен" in moodle.platform.scores[-1][1]["comment"]
    lecturer = moodle.lecturer.open("/lecturer").follow("за ръчна проверка: 1").follow("Започни проверката")
    assert colour_of(lecturer.client.get(lecturer.page.xpath("//img[@class='photo']/@src")[0])) == "blue"
    assert "Всички предадени работи са проверени" in lecturer.press("Запиши и продължи", points="3").text
    moodle.deliver()
    score = moodle.platform.scores[-1][1]
    assert score["scoreGiven"] == 4 and "не е окончателен" not in score["comment"]


def test_the_photos_of_format_5_are_whole(tmp_path):
    run = shutil.copytree(ROOT / "tests/record/data/format-5/handwork", tmp_path / "run")
    stored = Desk(SimpleNamespace(run=run))
    assert (stored.colours_to_mark(), stored.own_colours(stored.open(FOURTH))) == (["red"], ["blue"])
    stored.site.close()
