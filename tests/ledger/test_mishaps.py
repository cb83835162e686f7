"""Slips by which an answer that was handed in could end as 0 with nothing to review."""

from datetime import timedelta
from io import BytesIO

import pytest
from lxml import html

from tests.support import sbornik
from tests.web.support import DEADLINE, FIRST, LATE, ON_TIME, SECOND, links_in, right_answers, text_of, values_in

HEAD = ["Фак. №", "1а", "1б"]
FORM = ["Клеймо за време", "Фак. №", "Име", "1а", "1б"]
NAMES = {FIRST: "Йордан Петров Пробен", SECOND: "Мария Иванова Тестова"}


@pytest.fixture
def web(serve):
    web = serve(deadline=DEADLINE)
    enrol(web, *([student, name, ""] for student, name in NAMES.items()))
    return web


def enrol(web, *rows):
    web.room.table("roster.csv", ["Фак. №", "Име", "Имейл"], rows)
    return web.room.build()


def bring(web, name, header, *rows, upload=False):
    table = web.room.table(name, header, rows)
    if upload:
        return text_of(web.decide("files", table=(BytesIO(table.read_bytes()), name)))
    return sbornik("grade", web.room.run, table, "--no-pdf")


def typed(web, student=FIRST):
    row = web.room.grade()[student]
    return None if row["absent"] else [answer["typed"] for answer in row["answers"].values()]


def review(web):
    return sbornik("review", web.room.run, "--json")


def concerns(web):
    return [item["concern"] for item in review(web)]


def press(web, caption, page="/lecturer/review"):
    """Send the first form of the page that has this button."""
    [button, *_] = html.fromstring(web.lecturer.get(page).text).xpath("//button[contains(., $text)]", text=caption)
    form = next(button.iterancestors("form"))
    fields = dict(form.form_values()) | ({button.get("name"): button.get("value")} if button.get("name") else {})
    return text_of(web.lecturer.post(form.get("action"), data=fields, follow_redirects=True))


def override(web, *arguments):
    return sbornik("override", web.room.run, FIRST, *arguments, "--reason", "Проверка.")


@pytest.mark.parametrize("route", ["browser", "paper"])
def test_the_same_answers_count_when_handed_in_again_after_absent(serve, route):
    web = serve(attempts=1)
    for _ in range(2):
        web.post({"1а": "5"}) if route == "browser" else web.decide(f"paper/{web.code()}", **{"1а": "5"})
        assert typed(web) == ["5", ""]
        override(web, "--absent")
        assert typed(web) is None


def test_a_withdrawn_row_is_not_offered_in_the_form(web):
    bring(web, "list.csv", HEAD, [FIRST, "7", "8"])
    web.post(values_in(web.open()) | {"action": "save"})
    override(web, "--absent")
    web.post(values_in(web.open()) | {"1а": "5"})
    bring(web, "list (1).csv", HEAD, [FIRST, "7", "8"])
    assert typed(web) == ["5", ""]


@pytest.mark.parametrize("name", ["Mariya Testova", "Мария"])
@pytest.mark.parametrize("corrected", ["form.csv", "form (1).csv"])
def test_a_row_under_a_classmates_number(web, name, corrected):
    own = ["11.01.2026 10:00", FIRST, "Yordan Proben", "5", "6"]
    bring(web, "form.csv", FORM, own, ["11.01.2026 11:00", FIRST, name, "7", "8"])
    [item] = review(web)
    assert (item["concern"], typed(web)) == ("other-name", ["5", "6"])
    assert all(words in item["text"] for words in (name, "1а: 7", "1а: 5"))
    bring(web, corrected, FORM, own, ["11.01.2026 11:00", SECOND, name, "7", "8"])
    assert (typed(web), typed(web, SECOND), review(web)) == (["5", "6"], ["7", "8"], [])


@pytest.mark.parametrize(("caption", "counting"), [("Чужди са", None), ("На студента са", ["7", "8"])])
def test_a_lone_row_under_another_name_is_settled_by_one_click(web, caption, counting):
    bring(web, "form.csv", FORM, ["11.01.2026 11:00", FIRST, "Мими", "7", "8"])
    assert values_in(web.open())["1а"] == ""
    press(web, caption)
    assert (typed(web), review(web)) == (counting, [])


def test_two_senders_of_one_number_are_told_apart_by_their_addresses(web):
    rows = [[f"11.01.2026 1{hour}:00", f"{hour}@example.com", FIRST, str(hour)] for hour in (5, 7)]
    bring(web, "form.csv", ["Timestamp", "Email", "Фак. №", "1а"], *rows)
    assert concerns(web) == ["two-answers"]


def test_a_row_that_leaves_a_form_is_withdrawn_and_can_be_brought_back(web):
    rows = [[f"11.01.2026 1{hour}:00", FIRST, "", str(hour), "6"] for hour in (5, 7)]
    bring(web, "form.csv", FORM, *rows)
    bring(web, "form.csv", FORM, rows[0])
    assert (typed(web), concerns(web)) == (["5", "6"], ["row-left"])
    press(web, "Върни реда")
    assert (typed(web), review(web)) == (["7", "6"], [])


def test_an_older_download_and_another_groups_file_withdraw_nothing(web):
    rows = [[f"11.01.2026 1{hour}:00:15", FIRST, "", str(hour), "6"] for hour in (4, 5, 7)]
    bring(web, "form.csv", FORM, *rows, upload=True)
    bring(web, "old.csv", FORM, *([row[0][:-3], *row[1:]] for row in rows[:2]), upload=True)
    bring(web, "form.csv", FORM, ["11.01.2026 19:00", SECOND, "", "7", "6"], upload=True)
    assert (typed(web), review(web)) == (["7", "6"], [])


@pytest.mark.parametrize(("name", "upload"), [("list (1).csv", False), ("list.csv", True), ("нов.csv", True)])
def test_an_old_table_comes_again_with_one_cell_edited(web, name, upload):
    bring(web, "list.csv", HEAD, [FIRST, "1,50", "1"], [SECOND, "1", "1"])
    web.post({"1а": "5", "1б": "6"})
    bring(web, name, HEAD, [FIRST, "1.5", "1"], [SECOND, "2", "1"], upload=upload)
    assert (typed(web), typed(web, SECOND)) == (["5", "6"], ["2", "1"])


@pytest.mark.parametrize("email", ["y@example.com", ""])
def test_a_corrected_faculty_number_keeps_the_variant_link_and_answers(web, email):
    rest = [[SECOND, NAMES[SECOND], ""], ["000003", "Студент 3", ""]]
    enrol(web, [FIRST, NAMES[FIRST], email], *rest)
    web.post(right_answers(web.room, FIRST))
    override(web, "1б", "--points", "50%")
    address = web.address()
    assert "is now 990010" in enrol(web, ["990010", NAMES[FIRST], email], *rest)
    assert {one: row["points"] for one, row in web.room.grade().items()} == {SECOND: 0, "000003": 0, "990010": 2.5}
    assert "990010" in text_of(web.client.get(address))
    bring(web, "old.csv", HEAD, [FIRST, "", "9"])
    assert typed(web, "990010")[1] == "9"


def test_two_students_whose_numbers_were_exchanged(web):
    enrol(web, [FIRST, NAMES[FIRST], "y@example.com"], [SECOND, NAMES[SECOND], "m@example.com"])
    web.post({"1а": "5"})
    link = links_in(web.room)[FIRST]
    enrol(web, [FIRST, NAMES[FIRST], "m@example.com"], [SECOND, NAMES[SECOND], "y@example.com"])
    assert typed(web) == ["5", ""]
    enrol(web, [SECOND, NAMES[FIRST], "m@example.com"], [FIRST, NAMES[SECOND], "y@example.com"])
    assert (typed(web), typed(web, SECOND), links_in(web.room)[SECOND]) == (None, ["5", ""], link)


def test_a_late_namesake_is_a_new_student(web):
    enrol(web, ["778899", NAMES[FIRST], ""])
    assert {FIRST, "778899"} <= web.room.grade().keys()


@pytest.mark.parametrize("to", ["", "/draft"])
def test_an_outdated_tab_brings_only_what_was_typed_in_it(web, to):
    web.post({"1а": "1", "1б": "2"}, to=to)
    tab = values_in(web.open())
    web.post({"1а": "5", "1б": "2"})
    refused = web.post({"1б": "6"}, form=tab)
    assert (refused.status_code, web.post({}, form=values_in(refused)).status_code) == (409, 303)
    assert typed(web) == ["5", "6"]


@pytest.mark.parametrize(("caption", "counting"), [("Оценявай другите", "5"), ("Остави сегашните", "7")])
def test_a_hand_in_over_a_paper_sheet_is_listed_and_one_click_picks_either(web, caption, counting):
    web.decide(f"paper/{web.code()}", **{"1а": "5", "1б": "6"})
    web.post({"1а": "7", "1б": "6"})
    [item] = review(web)
    assert (item["label"], "1а: 5" in item["text"], "1а: 7" in item["text"]) == ("1а", True, True)
    assert web.room.grade()[FIRST]["provisional"]
    press(web, caption)
    assert (typed(web), review(web)) == ([counting, "6"], [])


def test_a_rows_own_time_is_never_later_than_its_import_and_never_newer_than_it_says(web):
    web.now = ON_TIME - timedelta(hours=3)
    bring(web, "ahead.csv", FORM, ["15.01.2027 16:00", FIRST, "", "1", ""], upload=True)
    web.post({"1а": "5"})
    web.decide(f"paper/{web.code(SECOND)}", **{"1а": "5"})
    bring(web, "old.csv", FORM, ["08.01.2027 16:00", SECOND, "", "1", ""], upload=True)
    assert (typed(web)[0], typed(web, SECOND)[0], concerns(web)) == ("5", "5", ["two-answers"] * 2)


def test_each_decision_is_undone_on_its_own(web):
    web.post({"1а": "5"})
    override(web, "1а", "--points", "50%")
    override(web, "--copied")
    override(web, "--absent")
    web.decide(f"students/{web.code()}/copying", decision="undo")
    assert typed(web) is None
    web.post({"1а": "6"})
    override(web, "--absent")
    override(web, "--undo")
    assert (typed(web), web.room.grade()[FIRST]["points"]) == (["6", ""], 0)
    override(web, "--absent", "--undo")
    assert web.room.grade()[FIRST]["points"] == 1


def test_drafts_are_listed_and_those_saved_in_time_are_accepted_together(web):
    web.post({"1а": "5", "1б": "6"}, to="/draft")
    web.now = LATE
    web.post({"1а": "7"}, to="/draft")
    assert web.post({"1а": "8", "1б": "9"}, SECOND).status_code == 409
    assert concerns(web) == ["draft"] * 2
    assert all(web.room.grade()[student]["provisional"] for student in NAMES)
    assert "Приети чернови: 1" in press(web, "Приеми всички")
    assert (typed(web), typed(web, SECOND)) == (["5", "6"], None)
    press(web, "Не я приемай")
    press(web, "Приеми черновата")
    assert (typed(web), typed(web, SECOND)) == (["5", "6"], ["8", "9"])
    assert "Нищо не чака" in text_of(web.lecturer.get("/lecturer/review"))


def test_two_uploads_of_one_name_keep_their_notices_until_each_is_mended(web):
    for student, unknown in ((FIRST, "777777"), (SECOND, "888888")):
        bring(web, "list.csv", HEAD, [student, "5", "6"], [unknown, "5", "6"], upload=True)
    assert concerns(web) == ["import"] * 2
    bring(web, "list (1).csv", HEAD, [FIRST, "5", "6"], ["000003", "5", "6"], upload=True)
    [item] = review(web)
    assert "888888" in item["text"]
    sbornik("review", web.room.run, "--dismiss", item["key"])
    assert review(web) == []
    press(web, "Върни за преглед")
    assert review(web) == [item]


def test_dates_that_read_two_ways(web):
    bring(web, "us.csv", FORM, ["1/11/27 17:01:24", FIRST, "", "5", ""], ["2/3/27 9:01:24", SECOND, "", "5", ""])
    assert [(item["concern"], item["student"]) for item in review(web)] == [("late", SECOND), ("maybe-late", FIRST)]


def test_the_timely_answer_instead_of_a_late_one(web):
    bring(web, "form.csv", FORM, ["15.01.2027 10:00", FIRST, "", "5", ""], ["16.01.2027 10:00", FIRST, "", "7", "8"])
    press(web, "Само предаденото навреме")
    assert (typed(web), review(web)) == (["5", ""], [])
    press(web, "Върни това предаване", f"/lecturer/students/{web.code()}")
    timely, _ = sbornik("history", web.room.run, FIRST, "--json")
    sbornik("history", web.room.run, FIRST, "--pick", timely["entry"], "--part", "1a")
    assert (typed(web), concerns(web)) == (["5", "8"], ["late"])
    sbornik("history", web.room.run, FIRST, "--pick", timely["entry"], "--undo")
    assert typed(web) == ["7", "8"]


def test_a_whole_import_is_taken_back_with_its_notices(web):
    web.post({"1а": "5"})
    rows = [[FIRST, "7", "8"], [SECOND, "7", "8"], ["777777", "1", "1"]]
    bring(web, "other.csv", HEAD, *rows)
    press(web, "Отмени внасянето", "/lecturer/files")
    assert (typed(web), typed(web, SECOND), review(web)) == (["5", ""], None, [])
    assert [one["taken_back"] for one in sbornik("history", web.room.run, "--json")] == [True]
    bring(web, "other.csv", HEAD, *rows)
    assert typed(web, SECOND) == ["7", "8"]


def test_a_release_asks_first_and_locks_out_only_those_who_saw_something(web):
    web.post({"1а": "5"})
    assert "още могат да предават: 3" in press(web, "Обяви", "/lecturer")
    assert web.post({"1а": "6"}).status_code == 303
    web.release("marks")
    web.open(), web.open(SECOND)
    web.release("marks", "no")
    assert [web.post({"1а": "7"}, student).status_code for student in NAMES] == [409, 303]
    press(web, "Отвори отново", "/lecturer")
    assert web.post({"1а": "7"}).status_code == 303


def test_hand_in_opens_and_closes_by_time_or_by_hand(serve):
    web = serve(opens="2027-01-15 17:00", deadline=DEADLINE, show_solutions="after-submission")
    form = web.form()
    web.now = ON_TIME - timedelta(hours=2)
    assert "Дадени са" not in text_of(web.open())
    assert web.client.get(f"{web.address()}/worksheet.pdf").status_code == 404
    assert web.post({"1а": "5"}, form=form).status_code == 409
    web.now = LATE
    press(web, "Отвори сега", "/lecturer")
    assert web.post({"1а": "5"}).status_code == 303
    web.now = ON_TIME
    sbornik("hand-in", web.room.run, "closed")
    assert web.post({"1а": "6"}).status_code == 409
    sbornik("hand-in", web.room.run, "by-time")
    assert web.post({"1а": "6"}).status_code == 303


def test_a_test_on_paper_is_neither_shown_nor_taken_in_the_browser(serve):
    web = serve(hand_in="paper")
    web.decide(f"paper/{web.code()}", **{"1а": "5"})
    assert "Дадени са" not in text_of(web.open())
    web.release("marks")
    assert "Слаб 2" in text_of(web.open())


def test_verdicts_are_given_for_the_first_attempts_only(serve):
    web = serve(show_marks="after-submission")
    shown = []
    for number in range(1, 7):
        web.post({"1а": str(number)})
        shown.append("Грешен" in text_of(web.open()))
    assert (shown, concerns(web)) == ([True] * 3 + [False] * 3, ["many-attempts"])
