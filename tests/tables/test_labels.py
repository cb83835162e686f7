import pytest

from grader.tables.labels import Reading, read_labels

LABELS = ["1а", "1б", "1в", "1г", "1д", "1е", "2а", "2б", "3а"]


@pytest.mark.parametrize(
    "text", ["1а", "1a", "1A", "1.а", "1 а)", "1(а)", "Задача 1, а", "зад. 1-А", "1а) Коефициент", "4. 1а) Z, Ω"]
)
def test_spellings(text):
    assert read_labels([text], LABELS) == [Reading("1а")]


@pytest.mark.parametrize(
    "header",
    ["1a 1b 1c 1d 1e 1f", "1A 1B 1C 1D 1E 1F", "1a 1b 1v 1g 1d 1e", "1A 1B 1V 1G 1D 1E", "1A 1Б 1B 1Г 1Д 1E"],
)
def test_the_sequence_decides(header):
    assert [reading.label for reading in read_labels(header.split(), LABELS)] == LABELS[:6]


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("1B", Reading("", ("1б", "1в"))),
        ("1d", Reading("", ("1г", "1д"))),
        ("16", Reading("", ("1б",))),
        ("2B", Reading("2б")),
        ("Задача 3", Reading("3а")),
        ("Задача 2", Reading()),
        ("1. В линия без загуби", Reading()),
        ("9а", Reading()),
    ],
)
def test_alone(text, reading):
    assert read_labels([text], LABELS) == [reading]
