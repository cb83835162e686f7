import pytest

from tests.support import Classroom, problem_text, sbornik

STUDENT = "000001"
PROBLEM = """
    given: {x: {from: 10, to: 900, unit: V}}
    statement: Дадено е {{ x }}.
    steps:
      a: {formula: x / x * 0.02, unit: mA, ask: а}
      b: {formula: x / x * 0.3, unit: cm, ask: б}
      c: {formula: x / x * (1200 - 500j), unit: Ω, ask: в}
      d: {formula: x / x * 0.1, unit: dBm, ask: г}
      e: {formula: x / x * 0.25, ask: д}
      f: {formula: x / x * 6.3e6, unit: rad/s, ask: е}
"""


def built(folder, *flags):
    room = Classroom(folder, ["trial"], size=1)
    room.write_problem(PROBLEM)
    room.build("--seed", 1, *flags)
    return room


def marked(room, table):
    """The verdict of the one answer. In `table`, | parts cells and the last line is the student's."""
    *header, row = [line.split("|") for line in table.splitlines()]
    rows = [["", *line] for line in header[1:]] + [[STUDENT, *row]]
    [result] = sbornik("grade", room.run, room.table("t.csv", ["Фак. №", *header[0]], rows), "--no-pdf", "--json")
    [verdict] = [answer["verdict"] for answer in result["answers"].values() if answer["verdict"] != "blank"]
    return verdict


@pytest.mark.parametrize(
    ("table", "verdict"),
    [
        *((f"{header}\n0,3", "correct") for header in ("1б [m]", "1б (m)", "1б, m", "1б м", "1б\nm", "1б\nl, m")),
        ("1б) Дължина (l) в метри\n0,3", "correct"),
        ("Задача 1 [б) Дължина [m]]\n0,3", "correct"),
        ("Задача 1|\nа|б, m\n|0,3", "correct"),
        ("1б [m]\n3/10", "correct"),
        ("1б [m]|1б [mm]\n0,3|", "correct"),
        ("1в [kΩ]\n1,2 - j0,5", "correct"),
        ("1в Re [kΩ]|1в Im [kΩ]\n1,2|-0,5", "correct"),
        ("1в (модул, kΩ)|1в (ъгъл, °)\n1,3|-22,62", "correct"),
        ("1г [mW]\n100", "correct"),
        ("1г [dBW]\n-10", "correct"),
        ("1д [%]\n25", "correct"),
        ("Подточка|Отговор\n1б [m]|0,3", "correct"),
        ("Подточка|Отговор (m)\n1б|0,3", "correct"),
        ("1в (kOhms)\n1,2 - j0,5", "correct"),
        ("1а, в микроампери\n20000", "correct"),
        ("1е (Mrad/s)\n6,3", "correct"),
        ("1б [m]\n0,7", "wrong"),
        # In doubt.
        ("1б [m]\n30", "unreadable"),
        ("1б [Hz]\n0,3", "unreadable"),
        ("1б [Hz]\n30", "correct"),
        ("1б [λ]\n0,3", "unreadable"),
        *((f"{head}\n11,8", "unreadable") for head in ("1б [inch]", "1б Дължина [лакти]", "1б (ft)", "1б) l в инчове")),
        ("1б [inch]\n30", "correct"),
        ("1б [10^-3 m]\n300", "unreadable"),
        ("1д [dB]\n-12", "unreadable"),
        ("1в Re [kΩ]|1в Im [Ω]\n1,2|-500", "unreadable"),
        # The header has no say.
        ("1б [m]\n30 cm", "correct"),
        ("1б [Hz]\n70 cm", "wrong"),
        ("1б [m]|1б (мерна единица)\n300|mm", "correct"),
        ("1б [см]\n30", "correct"),
        ("1б [cm]\n70", "wrong"),
        ("1в [Re]|1в [Im]\n7|7", "wrong"),
        ("1б) Дължина (f) при 100 MHz\n70", "wrong"),
        ("Задача 1 [а]\n20", "correct"),
        ("Задача 1, А\n20", "correct"),
        ("Задача 1|\nА|Б\n20|", "correct"),
    ],
)
def test_a_bare_number_counts_in_the_unit_of_its_header(tmp_path, table, verdict):
    assert marked(built(tmp_path), table) == verdict


@pytest.mark.parametrize(
    ("verdict", "headers"),
    [
        ("unreadable", "1а, в микроамперите¦1а (uA rms)¦1а (uArms)¦1а) Колко ампера е токът?¦1а (ампеери)¦1б, в лакти"),
        (
            "unreadable",
            "1б (mms)¦1в (килоума)¦1в (k)¦1в (хил. Ω)¦1в Zвх kΩ¦1г (Mw)¦1д) КСВ dB¦1е (об/мин)¦1е (Mrads/s)",
        ),
        (
            "wrong",
            "1в (входно съпротивление)¦1в (Zвх)¦1в (U/I)¦1в (реална част)¦1в (Ohms)¦1а) Показание на амперметъра",
        ),
        ("wrong", "1а (mA rms)¦1а (Um)¦1а, в началото¦1б (радиус)¦1б (микролентова линия)¦1б) Дължина при l = 3 km"),
    ],
)
def test_whatever_looks_like_another_unit_holds_a_bare_number_but_a_description_does_not(tmp_path, verdict, headers):
    room = built(tmp_path)
    got = {}
    for number, header in enumerate(headers.split("¦"), 71):
        table = room.table(f"{number}.csv", ["Фак. №", header], [[STUDENT, str(number)]])
        [result] = sbornik("grade", room.run, table, "--no-pdf", "--json")
        got[header] = result["answers"][header[:2]]["verdict"]
    assert got == dict.fromkeys(got, verdict)


def test_in_a_test_in_rows(tmp_path):
    assert marked(built(tmp_path, "--variants", 2), "Ред|1б [m]\nБ|0,3") == "correct"


def test_the_same_file_again_brings_nothing_new(tmp_path):
    room = built(tmp_path)
    marked(room, "1б [m]\n0,3")
    assert "nothing new" in sbornik("grade", room.run, room.folder / "t.csv", "--no-pdf")


def test_each_student_has_the_box_of_their_own_problem(tmp_path):
    room = Classroom(tmp_path, [{"from": ["cm", "m"]}], size=8)
    for unit in ("cm", "m"):
        text = problem_text(PROBLEM.replace("unit: cm", f"unit: {unit}")).replace("id: trial", f"id: {unit}")
        (tmp_path / f"problems/{unit}.yaml").write_text(text, encoding="utf-8")
    room.build("--seed", 1)
    results = room.grade({student: {"1б [mm]": "300"} for student in room.students})
    assert {row["problem"] for row in room.key()} == {"cm", "m"}
    assert [row["answers"]["1б"]["verdict"] for row in results.values()] == ["correct"] * 8
