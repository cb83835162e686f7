"""What a spreadsheet makes of a typed answer, undone where that is possible and flagged where it is not."""

import re
import unicodedata
from datetime import date, datetime, time, timedelta

from grader.classroom import Typed
from grader.tables.cells import Cell
from grader.tables.times import month_number

_NUMBER = r"\d+(?:[.,]\d+)?(?:E[-+]?\d+)?"
# A complex number whose imaginary part a spreadsheet took for a cell address.
_COMPLEX = re.compile(rf"(?:[-+]?{_NUMBER})?[-+]([A-Z])(\d+)(?:[.,]\d+)?(?:[-+]{_NUMBER})?", re.IGNORECASE)
_ADDRESS = re.compile(r"(?<![\w.])\$?([A-Z]{1,3})\$?[1-9]\d*(?![\w.])")
_CALL_OR_SHEET = re.compile(r"[^\W\d]\w+\(|!")
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]|#N/A|#Н/Д|###+|(?:Err|Грешка): ?\d{3}", re.IGNORECASE)
_LITERAL = re.compile(r'="([^"]*)"')
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_TWO_DIGIT_YEARS = range(1930, 2050)

_FULL_DATE = re.compile(r"(\d\d?)([./-])(\d\d?)\2(\d{4}|(?<=\d\d.\d\d.)\d\d|(?<=/)\d\d)(?: ?г\.?)?(?: 0?0:00(?::00)?)?")
_ISO_DATE = re.compile(r"\d{4}-(\d\d)-(\d\d)(?:[ T]00:00(?::00)?)?")
_DAY_AND_MONTH = re.compile(r"(\d\d?)[-./ ]([^\W\d]{3,9})\.?(?:[-./ ]\d{2,4})?")
_MONTH_AND_NUMBER = re.compile(r"([^\W\d]{3,9})[-./ ]+(\d{1,4})")
_TIME = re.compile(r"\d+:\d\d:\d\d(?: [AP]M)?")


def value_cell(value: str | float | date | time | timedelta | None, number_format: str = "") -> Cell:
    """A workbook's value of any type."""
    if value is None or isinstance(value, str | bool):
        return Cell("" if value is None else unicodedata.normalize("NFC", str(value)).strip())
    if isinstance(value, date):
        return date_cell(value if isinstance(value, datetime) else datetime.combine(value, time()), number_format)
    if isinstance(value, time):
        return time_cell(timedelta(hours=value.hour, minutes=value.minute, seconds=value.second))
    return time_cell(value) if isinstance(value, timedelta) else number_cell(value, number_format)


def number_cell(value: float, number_format: str = "") -> Cell:
    """A number with all its digits, however few of them the cell shows."""
    if "%" in number_format:  # in quotes or after a backslash it is only a sign, and does not scale
        scale = 100 if "%" in _FORMAT_LITERAL.sub("", number_format) else 1
        return Cell(f"{value * scale:.15g}%")
    if value == int(value) and re.fullmatch("0{2,}", number_format):
        return Cell(str(int(value)).zfill(len(number_format)))
    if value == int(value) and number_format == "#,##0" and 1_000 <= abs(value) < 1_000_000:
        return Cell(f"{int(value):,}", "thousands")  # an English Excel reads 1,234 as a whole number
    return Cell(f"{value:.15g}")


def date_cell(moment: datetime, number_format: str = "") -> Cell:
    """A date as the decimal number that was most likely typed. 1.5, 1.05 and 1/5 all give the first of May."""
    shown = re.sub(r"\[.*?\]|;.*|[\\\"]", "", number_format.lower())
    if "y" in shown and "d" not in shown:
        if moment.year in _TWO_DIGIT_YEARS:
            return Cell(f"{moment.month}.{moment.year % 100:02}", "date", moment)
        return Cell(f"{moment.month}.{moment.year}", "", moment)
    # Google Sheets keeps the pattern as typed; 25.11 has no second spelling and is no likely fraction.
    sure = shown.rstrip(".") == "d.m" or ("y" not in shown and moment.month >= 10 and moment.day > 12)
    return Cell(f"{moment.day}.{moment.month}", "" if sure else "date", moment)


def time_cell(span: timedelta) -> Cell:
    minutes, seconds = divmod(round(span.total_seconds()), 60)
    return Cell(f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else ""), "time")


def formula_cell(formula: str, result: Cell, row: int) -> Cell:
    """What was typed, if the spreadsheet mistook it for a formula; otherwise the formula's result."""
    if literal := _LITERAL.fullmatch(formula):
        return Cell(literal[1])
    body = formula.removeprefix("=").strip()
    failed = not result.text or bool(_ERROR.fullmatch(result.text))
    if number := _COMPLEX.fullmatch(body.replace(" ", "")):
        if number[1] in "JjIi":
            return Cell(body.lower())
        if number[2] != str(row):  # inserting a column turns =-J74 into =-K74
            return Cell(f"{number.string[: number.start(1)]}j{number.string[number.end(1) :]}", "formula")
    if "#REF!" in body:
        return Cell(body, "error")
    columns = set(_ADDRESS.findall(body))
    if columns - {"J"} or _CALL_OR_SHEET.search(body):
        return Cell(formula, "error") if failed else result
    if columns:
        return Cell(body.replace("J", "j"), "formula")
    return Cell(body) if failed else result


def plain_text(text: str) -> str:
    """Text without the wrapping that keeps Excel off it: '-j74 or ="012345"."""
    literal = _LITERAL.fullmatch(text)
    return literal[1] if literal else text.removeprefix("'")


def typed_answer(cell: Cell) -> Typed:
    """A cell as an answer, minding damage that was done before the table was saved as text."""
    text = plain_text(cell.text)
    if cell.doubt or cell.moment:
        return Typed(text, cell.doubt)
    if text.startswith("=") and _COMPLEX.fullmatch(text[1:]):
        recovered = formula_cell(text, Cell(""), row=0)
        return Typed(recovered.text, recovered.doubt)
    if _ERROR.fullmatch(text):
        return Typed(text, "error")
    if _TIME.fullmatch(text):
        return Typed(text, "time")
    number = _number_behind_date(text)
    return Typed(number, "date") if number else Typed(text)


def _number_behind_date(text: str) -> str:
    if found := _FULL_DATE.fullmatch(text):
        return f"{int(found[1])}.{int(found[3])}"
    if found := _ISO_DATE.fullmatch(text):
        return f"{int(found[2])}.{int(found[1])}"
    if (found := _DAY_AND_MONTH.fullmatch(text)) and (month := month_number(found[2])):
        return f"{int(found[1])}.{month}"
    if (found := _MONTH_AND_NUMBER.fullmatch(text)) and (month := month_number(found[1])):
        # May-01 is the first of May, whereas May-75 is a month of 1975.
        return f"{int(found[2])}.{month}" if found[2].startswith("0") and int(found[2]) else f"{month}.{found[2]}"
    return ""
