"""A web page as one grid: its tables and the lines between them. Many programs export one under the name .xls."""

import email
import re
from pathlib import Path

from lxml import etree

from grader.files.text import decode
from grader.tables.archive import damaged
from grader.tables.cells import Grid, check_size
from grader.tables.containers.building import GridBuilder
from grader.tables.damage import formula_cell, number_cell, value_cell
from grader.tables.merging import Merge

_BLOCKS = ("p", "div", "br", "li", "caption", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "td", "th", "tr")
_HIDDEN = re.compile(r"display:\s*none", re.IGNORECASE)


def pages_of_archive(content: bytes, path: Path) -> str:
    """The pages inside what Office calls a Single File Web Page."""
    parts = [part for part in email.message_from_bytes(content).walk() if part.get_content_type() == "text/html"]
    pages = (decode(page, path) for part in parts if isinstance(page := part.get_payload(decode=True), bytes))
    return "".join(pages)


def read_web_page(text: str, path: Path) -> Grid:
    lower = text.lower()
    check_size(path, lower.count("<tr"), cells=sum(map(lower.count, ("<td", "<th", "<p", "<br", "<li", "<div"))))
    page = _Page(path)
    # Exports go on after </html>, where the parser would stop.
    whole = re.sub(r"(?i)</(?:html|body)\s*>", "", text).encode()
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = etree.fromstring(whole, parser)
    if any(error.level_name == "FATAL" for error in parser.error_log):
        raise damaged(path)
    if root is not None:
        etree.strip_elements(root, "title", "script", "style", "xml", "select", with_tail=False)
        page.add(root)
        page.end_line()
    return page.builder.finish()


class _Page:
    def __init__(self, path: Path) -> None:
        self.builder = GridBuilder(path)
        self._number = 1
        self._line: list[str] = []
        self._covered: dict[int, int] = {}  # by column, the last row that a cell from above reaches
        self._first_merge = 0  # of the table that is being read

    def add(self, element: etree._Element) -> None:
        # A row with a table inside is only the page's frame.
        if element.tag == "tr" and element.find(".//table") is None:
            self.end_line()
            self._add_row(element)
        elif element.tag == "table" or element.find(".//tr") is not None:
            self.end_line()
            self._line.append(_spaced(element.text))
            for child in element:
                self.add(child)
                self._line.append(_spaced(child.tail))
            self.end_line()
            self._end_merges()
        else:
            self._line.append(_text(element))

    def end_line(self) -> None:
        self._number = self.builder.put_lines(self._number, "".join(self._line))
        self._line = []

    def _end_merges(self) -> None:
        """No cell reaches out of its table."""
        if self._covered:
            merges = self.builder.merges
            for index in range(self._first_merge, len(merges)):
                merges[index] = merges[index]._replace(bottom=min(merges[index].bottom, self._number - 1))
        self._covered = {}

    def _add_row(self, row: etree._Element) -> None:
        if not self._covered:
            self._first_merge = len(self.builder.merges)
        column = 0
        for element in row.iter("td", "th"):
            while self._covered.get(column, 0) >= self._number:
                column += 1
            self._add_cell(element, column)
            width, height = _span(element, "colspan"), _span(element, "rowspan")
            if height > 1:
                check_size(self.builder.path, columns=column + width)
                self.builder.merges.append(Merge(self._number, self._number + height - 1, column))
                self._covered |= dict.fromkeys(range(column, column + width), self._number + height - 1)
            column += width
        if _HIDDEN.search(row.get("style", "")) or row.get("hidden") is not None:
            self.builder.hidden_rows.add(self._number)
        self._number += 1

    def _add_cell(self, element: etree._Element, column: int) -> None:
        """Excel's own pages keep the formula and the whole number beside what is shown."""
        cell = value_cell(re.sub(r"\s*\n\s*", "\n", _text(element)))
        whole = element.get("x:num", "")
        if re.fullmatch(r"-?\d{1,20}(\.\d+)?", whole) and re.fullmatch(r"(?!0\d)-?\d+([.,]\d+)?(E\+\d+)?", cell.text):
            cell = number_cell(float(whole))
        if formula := element.get("x:fmla"):
            cell = formula_cell(formula, cell, self._number)
        self.builder.put(self._number, column, cell)


def _span(cell: etree._Element, name: str) -> int:
    found = re.match(r"\s*(\d{1,7})", cell.get(name, ""))
    return max(int(found[1]), 1) if found else 1


def _spaced(text: str | None) -> str:
    return re.sub(r"\s+", " ", text or "")


def _text(element: etree._Element) -> str:
    if element.tag == "pre":
        return "\n" + "".join(map(str, element.itertext())) + "\n"
    text = _spaced(element.text) + "".join(_text(child) + _spaced(child.tail) for child in element)
    if element.tag == "sup" and any(map(str.isdigit, text)):
        return f"^({text})"
    return f"\n{text}\n" if element.tag in _BLOCKS else text
