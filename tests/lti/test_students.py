from tests.course.support import CLASS, A, B, C, D, Visitor
from tests.lti.platform import user
from tests.lti.support import IVAYLO, MARIA, NIA, TEACHER, YORDAN
from tests.lti.test_launches import is_refused


def test_details_that_are_somebody_elses_open_no_sheet(moodle):
    assert A in moodle.launch(MARIA, {}).text
    for number, who in enumerate(
        (
            MARIA,  # another account with the same details
            user("", "Петър Друг", C),
            user("", "Петър Друг", "", CLASS[C][2]),
            user("", CLASS[C][0], C, CLASS[D][2]),
        )
    ):
        assert is_refused(moodle.launch(who | {"user_id": f"9{number}"}, {}), "doubtful")
    assert is_refused(moodle.launch(user("99", CLASS[D][0], CLASS[D][2]), {}), "not-in-class")


def test_once_known_a_user_keeps_their_student_whatever_they_put_in_their_profile(moodle):
    moodle.launch(MARIA, {})
    assert A in moodle.launch(IVAYLO | {"user_id": MARIA["user_id"]}, {}).text
    assert C in moodle.launch(IVAYLO, {}).text


def test_the_platforms_list_joins_students_before_anyone_else_can_claim_them(moodle):
    moodle.launch(TEACHER)
    moodle.deliver()
    assert is_refused(moodle.launch(NIA | {"user_id": "99"}, {}), "doubtful")


def test_of_two_who_claim_one_student_the_lecturer_picks_and_can_undo_it(course, moodle):
    course.build("hw", {A: 100})
    moodle.platform.users.append(double := MARIA | {"user_id": "99", "name": "Тестова Мария"})
    activity = moodle.place("hw")
    moodle.release("hw")
    assert moodle.deliver() == 0 and "Не са открити в Moodle" in moodle.page("Изпратени оценки").text
    assert all(is_refused(moodle.launch(who, activity), "doubtful") for who in (MARIA, double))
    assert "вече е разпознат" in moodle.page("Кой кой е").press("Посочи: Тестова Мария", number=B).text
    moodle.lecturer.press("Посочи: Тестова Мария", number=A)
    seen = moodle.launch(double, activity).response.request.path
    assert moodle.deliver() == 1 and moodle.platform.grades(activity) == {"99": 2}
    moodle.page("Кой кой е").press("Раздели: Тестова Мария")
    assert is_refused(moodle.launch(double, activity), "doubtful")
    assert Visitor(moodle.served.app).open(seen).response.status_code == 404
    assert A in moodle.launch(MARIA, activity).text
    assert moodle.deliver() == 2 and moodle.platform.grades(activity) == {"11": 2}


def test_a_paged_list_is_shown_as_understood_and_enrols_a_latecomer(course, moodle):
    course.build("hw")
    late, nameless = user("21", "Късен Студент", "121299077", "late@example.com"), user("22", "Без Номер", "", "b@x.bg")
    moodle.platform.users = [TEACHER, MARIA, YORDAN, IVAYLO, late, nameless, user("23", "Петър Друг", D)]
    activity = moodle.place("hw")
    assert is_refused(moodle.launch(late, activity), "not-in-class")
    shown = moodle.page("Кой кой е").press("Вземи списъка")
    assert moodle.platform.calls.count("members") == 4 and "121299077" not in course.read("roster.csv")
    assert "5 студенти" in shown.text and "Преподавател" not in shown.text
    assert "Без Номер няма факултетен номер" in shown.text and "Петър Друг не влиза" in shown.text
    shown.press("Приеми списъка").wait()
    assert all(";".join([number, *details]) in course.read("roster.csv") for number, details in CLASS.items())
    assert "Късен Студент" in moodle.launch(late, activity).text
    assert "Без Номер" in moodle.launch(nameless, activity).text


def test_a_student_listed_by_email_takes_the_number_that_moodle_gives_later(course, moodle):
    moodle.launch(TEACHER)
    for number in ("", "121299078"):
        moodle.platform.users = [who := user("22", "Без Номер", number, "b@example.com")]
        moodle.page("Кой кой е").press("Вземи списъка").press("Приеми списъка")
    assert "121299078" in moodle.launch(who, {}).text and course.read("roster.csv").count("Без Номер") == 1


def test_a_student_without_a_sheet_does_not_get_that_of_one_with_the_same_email(course, moodle):
    course.build("hw")
    activity = moodle.place("hw")
    course.enrol(CLASS | {"121299088": ("Сестра Тестова", "41", CLASS[A][2])})
    assert is_refused(moodle.launch(user("31", "Сестра Тестова", "121299088"), activity), "no-sheet")


def test_a_student_who_has_left_is_told_so(course, moodle):
    moodle.launch(MARIA, {})
    course.enrol({number: details for number, details in CLASS.items() if number != A})
    assert is_refused(moodle.launch(MARIA, {}), "not-in-class")
