"""The lecturer gives the points: in the queue, on paper entry, from a table, at the command line."""

import openpyxl
import pytest

from grader.errors import InputError
from tests.handwork.support import FOURTH, SKETCH, THIRD, found, upload
from tests.support import sbornik
from tests.web.support import FIRST, SECOND, text_of


def test_review_has_one_item_for_the_part_and_an_absent_student_does_not_wait(desk):
    desk.post({"1а": "30", "1б": "нещо"})
    desk.post({"1а": "30"}, SECOND)
    [item] = sbornik("review", desk.room.run, "--json")
    assert (item["concern"], item["student"], item["label"]) == ("manual", None, "1б") and ": 2." in item["text"]
    assert [one["provisional"] for one in desk.room.grade().values()] == [True, True, False, False]
    [row] = list(openpyxl.load_workbook(desk.room.run / "results.xlsx")["За преглед"].values)[1:]
    assert row[2:4] == ("1б", "Ръчна проверка")
    sbornik("override", desk.room.run, FIRST, "1б", "--points", "3")
    assert desk.sketch() == ("marked", 3, False) and desk.concerns() == [("manual", "1б", 1)]
    with pytest.raises(InputError, match="needs a reason"):
        sbornik("override", desk.room.run, FIRST, "1а", "--points", "1")
    with pytest.raises(InputError, match="marked by hand"):
        sbornik("override", desk.room.run, FIRST, "1б", "--read-as", "1", "--reason", "x")


def test_saving_leads_to_the_next_that_waits_and_points_can_be_changed(desk):
    for student in (FIRST, THIRD, FOURTH):
        desk.post({"1б": f"Текст на {student}"}, student)
    page = text_of(desk.work())
    assert all(text in page for text in ("Текст на 000001", "Начертайте вълната", "Минимумите са нули", "0 от 3"))
    assert desk.give("50%", THIRD).location.endswith(desk.code(FOURTH))
    assert desk.give("", FOURTH).location.endswith(desk.code(FIRST))
    assert desk.give("4", quietly="").json | {"next": "", "said": ""} == {"next": "", "said": "", "done": 2, "total": 3}
    assert [desk.give(text).status_code for text in ("4,5", "-1", "три")] == [422] * 3
    assert [desk.sketch(one) for one in (FIRST, THIRD)] == [("marked", 4, False), ("marked", 2, False)]
    desk.give("", THIRD)
    assert desk.sketch(THIRD) == ("manual", 0, True)


def test_a_work_that_changes_comes_back_and_is_never_marked_unseen(desk):
    desk.post(upload("red"))
    desk.give("1")
    opened = desk.work()
    desk.post({"1а": "30"})
    assert desk.sketch() == ("marked", 1, False)
    desk.post(upload("blue"))
    assert desk.sketch() == ("marked", 1, True) and desk.concerns() == [("answer-changed", "1б", 0)]
    assert "has changed" in sbornik("review", desk.room.run)
    assert desk.give("2", page=opened).status_code == 422
    desk.give("1")
    assert desk.sketch() == ("marked", 1, False)


def test_zeros_go_only_to_those_who_surely_left_it_empty(desk_with):
    desk = desk_with()
    desk.room.enrol([f"{number:06}" for number in range(1, 7)])
    desk.room.build()
    desk.room.grade({THIRD: {"1а": "30"}})
    for student in (FIRST, SECOND, FOURTH, "000005"):
        desk.post({"1а": "30"}, student)
    desk.attach("red", student=FOURTH)
    [form] = found(desk.lecturer.get("/lecturer/manual/1б/zeros"), "//main//form")
    desk.post(upload("red"), SECOND)  # while the lecturer reads the question
    desk.lecturer.post(form.action, data=dict(form.form_values()))
    results = desk.room.grade()
    assert [one for one in results if results[one]["answers"]["1б"]["verdict"] == "marked"] == [FIRST, "000005"]
    assert results["000006"]["absent"]


def test_marking_from_a_stack_that_was_never_entered(desk):
    assert desk.give("3").location.endswith(desk.code(SECOND))
    desk.give("", SECOND)
    desk.room.grade({FIRST: {"1а": "30"}})
    assert desk.sketch() == ("marked", 3, False) and desk.room.grade()[SECOND]["absent"]


def test_a_student_of_unknown_row_gets_no_points_yet(desk_with):
    desk = desk_with("--variants", 2)
    assert desk.give("3").status_code == 422
    sbornik("override", desk.room.run, FIRST, "--row", "Б")
    desk.give("3")
    assert desk.sketch() == ("marked", 3, False)


def test_paper_entry_takes_points_and_leaves_the_photos(desk):
    desk.post({"1б": "текст"} | upload("red"))
    paper = f"paper/{desk.code()}"
    assert found(desk.lecturer.get(f"/lecturer/{paper}"), "//input[@class='answer']/@name") == ["1а", "1б:points"]
    assert desk.decide(paper, **{"1а": "30", "1б:points": "5"}).status_code == 422 and desk.submissions() == 1
    desk.decide(paper, **{"1а": "30", "1б:points": "3,5"})
    desk.decide(paper, **{"1а": "30", "1б:points": ""})
    sbornik("history", desk.room.run, FIRST, "--pick", 2)
    assert desk.sketch() == ("marked", 3.5, False) and desk.colours_to_mark() == ["red"]


def test_points_typed_into_the_blank_table_wait_until_they_are_taken(desk):
    desk.post({"1б": "мой текст"})
    book = openpyxl.load_workbook(table := desk.room.run / "answers.xlsx")
    assert [cell.value for cell in book.active[1][4:]] == ["1а", "1б (точки)"]
    book.active["F2"], book.active["F3"], book.active["F4"] = "2,5", 4, "9"
    book.save(table)
    assert "answers-2" not in desk.room.build()
    assert "are not points yet" in sbornik("grade", desk.room.run, table, "--no-pdf")
    assert desk.sketch() == ("manual", 0, True) and desk.concerns() == [("manual", "1б", 3)]
    assert "'9' was not taken" in sbornik("review", desk.room.run, "--take-points", table)
    assert [desk.sketch(one)[1:] for one in (FIRST, SECOND, THIRD)] == [(2.5, False), (4, False), (0, True)]
    assert found(desk.open(), "//textarea/text()") == ["мой текст"]

    book.active["F2"] = "1"
    book.save(table)
    sbornik("grade", desk.room.run, table, "--no-pdf")
    assert desk.sketch() == ("marked", 2.5, True)
    [seen] = found(desk.lecturer.get("/lecturer/manual/1б/table"), "//button[@name='seen']/@value")
    desk.decide("manual/1б/table", seen=seen)
    assert desk.sketch() == ("marked", 1, False)


def test_a_students_form_offers_no_points(desk):
    form = desk.room.table("form.csv", ["Timestamp", "Фак. №", "1б (точки)"], [["2026-01-15 10:00:00", FIRST, "4"]])
    sbornik("grade", desk.room.run, form, "--no-pdf")
    desk.post({"1б": "4"}, SECOND)
    assert not found(desk.lecturer.get("/lecturer/manual/1б/table"), "//button[@name='seen']")
    with pytest.raises(InputError, match="points to take"):
        sbornik("review", desk.room.run, "--take-points", form)
    assert desk.sketch() == desk.sketch(SECOND) == ("manual", 0, True)


def test_a_dropped_part_leaves_the_queue(desk):
    desk.post({"1б": "текст"})
    sbornik("correct", desk.room.run, "1б", "--drop")
    assert desk.concerns() == [] and "няма подточки" in text_of(desk.lecturer.get("/lecturer/manual"))
    assert desk.lecturer.get(f"/lecturer/students/{desk.code()}").status_code == 200


def test_the_page_of_a_run_without_such_parts(desk_with):
    desk = desk_with(problem=SKETCH.partition("  sketch")[0])
    assert "Ръчна проверка" not in desk.lecturer.get("/lecturer").text
    assert "няма подточки" in text_of(desk.lecturer.get("/lecturer/manual"))
