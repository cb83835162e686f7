import zipfile
from io import BytesIO

import pytest

from grader.record.database import Record
from grader.record.links import links_of
from tests.course.support import CLASS, FIXED, A, B, C, Visitor, upload
from tests.support import sbornik


def test_a_course_is_made_and_its_class_list_is_shown_before_it_is_accepted(serve, tmp_path, monkeypatch):
    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    lecturer = serve(None).lecturer.press("Създай курса", name="Дълги линии: 2027/28")
    lecturer.follow("Добави студентите").press("Прочети", list=upload("списък.csv", "Име\nМария"))
    assert "списък.csv: " in lecturer.text and "column" not in lecturer.text
    pasted = "\n".join(f"{name}\t{number}" for number, (name, *_) in CLASS.items())
    assert "4 студенти" in lecturer.press("Прочети", pasted=pasted).text
    [folder] = (tmp_path / "sbornik").iterdir()
    assert not (folder / "roster.csv").exists()
    lecturer.press("Приеми списъка", student=lecturer.page.xpath("//input[@name='student']/@value")[:3])
    assert "Студенти в курса: 3" in lecturer.text


def test_the_form_edits_the_file_as_notepad_would_and_refuses_what_cannot_be_built(course, serve):
    text = "# Бележка\nid: 012\ntitle: Първа  # остава\ntolerance: 0.030\n"
    text += "problems:\n  - fixed\n  - {pick: 2, topic: waves}\n"
    course.write("assignments/first.yaml", text)
    lecturer = serve(course.path).lecturer.follow("Първа").press("Запиши")
    assert course.read("assignments/first.yaml") == text
    lecturer.press("Запиши", {"points-0": "2,5"}, deadline="2027-01-15T18:00", title="no: 1")
    edited = course.read("assignments/first.yaml")
    assert all(
        part in edited for part in ("# Бележка", "# остава", "{problem: fixed, points: 2.5}", "2027-01-15 18:00")
    )
    assert lecturer.press("Запиши", {"pick-1": "99"}, title="Друга").response.status_code == 422
    assert "Задачи: " in lecturer.text and "first.yaml" not in lecturer.text
    assert lecturer.page.xpath("//input[@name='title']/@value") == ["Друга"]
    course.write("assignments/first.yaml", edited + "attempts: 2\n")
    assert "Нищо не е записано" in lecturer.press("Запиши", {"pick-1": "1"}).text


def test_problems_are_found_ticked_and_previewed(course, serve):
    lecturer = serve(course.path).lecturer.open("/lecturer/bank?q=четвъртина")
    assert lecturer.page.xpath("//input[@name='problem']/@value") == ["fixed"]
    assert "Решение" in lecturer.follow("Пример").text
    lecturer.open("/lecturer/bank").press("Добави отметнатите", problem=["fixed", "reflection-at-load"], how="one")
    assert "По жребий измежду 2 задачи" in lecturer.text
    lecturer.press("Добави задачи").press("Добави отметнатите", problem="waves-from-load").press("Махни")
    assert "По жребий" not in lecturer.text
    assert lecturer.press("примерен лист").response.data.startswith(b"%PDF")
    assert not (course.path / "output").exists()


def test_late_leaving_and_corrected_students_reach_every_run(course, serve):
    course.build("hw", {A: 100, B: 100})
    course.build("resit", students="admitted")
    served = serve(course.path)
    link, lecturer = served.link(A), served.lecturer.follow("Студенти")
    lecturer.press("Добави студента", id="121299005", name="Петър Закъснял", group="42").wait()
    lecturer.open("/lecturer/students").follow(A).press("Запиши", id="990000001", email="").wait()
    lecturer.open("/lecturer/students").follow(B).press("Отпиши").wait()
    points = {student: one["points"] for student, one in course.grade("hw").items()}
    assert points == {"990000001": 2, C: 0, "121299004": 0, "121299005": 0}
    assert list(course.grade("resit")) == ["990000001", C, "121299004"]
    assert (served.link("990000001"), served.student(B).response.status_code) == (link, 404)
    lecturer.open("/lecturer/students").follow(B).press("Запиши го отново").wait()
    assert course.grade("hw")[B]["points"] == 2


def test_a_students_page_lists_what_is_shown_and_released(course, serve):
    course.build("hw", deadline="2027-01-15 18:00")
    course.build("exam")
    served = serve(course.path)
    assert "Работа" not in served.student(A).text
    served.lecturer.follow("Работа hw").press("Покажи на студентите")
    student = served.student(A)
    assert "Срок: 15.01.2027" in student.text and "exam" not in student.text
    assert "Отговорите са предадени" in student.follow("Работа hw").press("Предай", {"1а": "2,5", "1б": "30"}).text
    assert "Отличен" not in served.student(A).text
    served.lecturer.press("Обяви").press("Спри приемането")
    assert "Отличен 6" in served.student(A).text


def test_a_runs_own_links_and_codes_work_under_its_old_address(course, serve):
    course.build("hw", url="https://lines.invalid/hw1")
    with Record(course.path / "output/hw") as record:
        link = links_of(record)[A]
    student = Visitor(serve(course.path).app)
    for address in (f"/hw1/s/{link.token}", f"/s/{link.token}"):
        assert "Дадено е" in student.open(address, base_url="http://lines.invalid").text
    assert "Дадено е" in student.open("/hw1").press("Отвори", code=link.code).text


def test_practice_serves_nothing_that_any_run_has_issued_nor_an_unshown_own_problem(course, serve):
    course.build("hw", problems=["reflection-at-load"])
    course.build("exam", problems=[{"pick": 1, "kind": "concept", "topic": "power"}, "fixed"])
    served = serve(course.path)
    offered = served.app.site.practice().problems
    issued = {row["problem"] for row in sbornik("key", course.path / "output/exam", "--json")}
    assert "reflection-at-load" in offered and not issued & offered.keys()
    assert "Провери" in served.student(A).follow("Упражнения").follow("Случайна задача").text


def test_practice_follows_an_edited_problem(course, serve):
    course.build("hw", problems=["reflection-at-load"])
    served = serve(course.path)
    assert "waves-from-load" in served.app.site.practice().problems
    course.write("problems/mine.yaml", FIXED.replace("id: fixed", "id: waves-from-load"))
    assert "waves-from-load" not in served.app.site.practice().problems


def test_a_correction_says_what_it_touches_before_it_is_made(course, serve):
    course.build("hw", {A: 50}, problems=["fixed", {"pick": 1, "from": ["reflection-at-load", "waves-from-load"]}])
    lecturer = serve(course.path).lecturer.open("/w/hw/lecturer/problems").press("Изключи цялата", target="2")
    assert len(lecturer.page.xpath("//form//li")) == 2
    assert course.grade("hw")[A]["out_of"] > 2
    lecturer.press("Приложи поправката")
    assert course.grade("hw")[A]["out_of"] == 2


def test_typed_columns_weights_admission_and_a_resit(course, serve):
    course.build("exam", {A: 100, B: 0, C: 50}, hand_in="paper")
    lecturer = serve(course.path).lecturer.follow("Оценки").press("Добави колоната", name="Устен", out_of="10")
    first, second, *_ = lecturer.page.xpath("//td/input[not(@type)]/@name")
    assert "От 0 до 10" in lecturer.press("Запиши точките", {first: "7,5", second: "11"}).text
    lecturer.open("/lecturer/grades/rules").press(
        "Запиши", {"name-1": "Устен", "weight-1": "40", "column-column-1": "1"}
    )
    assert [one["percent"] for one in course.final().values()] == [90, 0, 30, None]
    assert course.read("course.yaml").startswith("# Моят курс")
    lecturer.follow(CLASS[C][0]).press("Запиши", action="admission", admission="no")
    lecturer.follow("Оценки").press("Направи поправката").press("Състави листовете").wait()
    assert lecturer.follow("Изтегли листовете").response.data.startswith(b"%PDF")
    assert list(course.grade("resit", course.write("r.csv", f"Фак. №;1а;1б\n{B};2,5;30"))) == [B, "121299004"]
    assert course.final()[B]["grade"] == 4


def test_choosing_scanning_brings_the_last_look_unless_it_is_declined(course, serve):
    text = "id: first\ntitle: Първа\nproblems: [fixed]\n"
    course.write("assignments/first.yaml", text)
    lecturer = serve(course.path).lecturer.follow("Първа").press("Запиши", scan="true")
    assert course.read("assignments/first.yaml") == f"{text}scan: true\nlook_over: true\n"
    lecturer.press("Запиши", look_over="").press("Запиши")
    assert course.read("assignments/first.yaml") == f"{text}scan: true\n"


def test_grades_and_questions_go_out_to_moodle(course, serve):
    course.build("hw", {A: 100})
    lecturer = serve(course.path).lecturer.open("/w/hw/lecturer/files").press("Подготви файла").wait()
    assert A in lecturer.follow("Изтегли").response.text
    assert (
        "Не завърши"
        in lecturer.open("/w/hw/lecturer/files").press("Подготви файла", format="moodle-worksheet").wait().text
    )
    lecturer.open("/lecturer/works/hw").press("Изнеси въпросите", format="moodle", variants="1").wait()
    assert "<quiz>" in lecturer.follow("Изтегли").response.text
    assert "тест в Moodle" in lecturer.open("/lecturer").text


def test_only_an_assignment_without_answers_can_be_deleted(course, serve):
    course.build("used", {A: 100})
    course.build("spare")
    lecturer = serve(course.path).lecturer
    assert "вече има отговори" in lecturer.open("/lecturer/works/used").press("Изтрий цялата").text
    lecturer.open("/lecturer/works/spare").press("Изтрий цялата")
    assert [path.name for path in (course.path / "output").iterdir()] == ["used"]
    assert len(list(course.path.glob("backups/*/spare/record.sqlite"))) == 1


def test_a_backup_brings_the_course_back_and_keeps_what_it_replaced(course, serve, tmp_path):
    course.build("hw", {A: 100})
    served = serve(course.path)
    link, lecturer = served.link(A), served.lecturer
    backup = lecturer.follow("Настройки").follow("Изтегли резервно").response.data
    course.build("later", {B: 100})
    lecturer.open("/lecturer/settings").press("Възстанови курса", backup=upload("курс.zip", backup))
    assert "Курсът е възстановен" in lecturer.text and "later" not in lecturer.text
    assert (served.link(A), course.grade("hw")[A]["points"]) == (link, 2)
    assert len(list(course.path.glob("backups/*/output/later/record.sqlite"))) == 1
    sbornik("backup", course.path, "-o", tmp_path / "b.zip")
    sbornik("restore", tmp_path / "b.zip", tmp_path / "other")
    assert serve(tmp_path / "other").link(A) == link


@pytest.mark.parametrize(
    "name", ["../outside.txt", "/outside.txt", "a\\..\\..\\outside.txt", "output/hw/record.sqlite"]
)
def test_a_bad_backup_changes_nothing(course, serve, name):
    content = BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("sbornik-backup.txt", "")
        archive.writestr(name, "not a database" * 99)
    lecturer = serve(course.path).lecturer.follow("Настройки")
    before = sorted(course.path.parent.rglob("*"))
    lecturer.press("Възстанови курса", backup=upload("a.zip", content.getvalue()))
    assert lecturer.page.xpath("//p[@class='notice bad']") and sorted(course.path.parent.rglob("*")) == before
