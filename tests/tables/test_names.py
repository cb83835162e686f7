import pytest

from grader.tables.names import is_name_of

MARIA = "Мария Иванова Тестова"


@pytest.mark.parametrize(
    ("typed", "own"),
    [
        *((typed, MARIA) for typed in ("Mariya Testova", "MARIA", "Marija I. Testova", "Тестова, М.", "Mapия", "")),
        ("Jordan Tzvetkov", "Йордан Петров Цветков"),
        ("Zhivko Georgiev Shterev", "Живко Щерев"),
        ("Юлия Янева", "Yuliya Yaneva"),
    ],
)
def test_a_name_in_another_spelling(typed, own):
    assert is_name_of(typed, own)


@pytest.mark.parametrize("typed", ["Yordan Proben", "Ния", "Иван", "Марин Тестов", "Ния Иванова", "Й. П."])
def test_another_name(typed):
    assert not is_name_of(typed, MARIA)
