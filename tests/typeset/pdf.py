"""HTML through WeasyPrint with the bundled fonts, and what Poppler then reads in it."""

import shutil
import subprocess
from functools import cache

import pytest

from grader.files.course import BUNDLED

BODY = 'body { font: 10.5pt "Sbornik Serif", "Sbornik Math" }'


@cache
def _styles():
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    sheets = [CSS(BUNDLED / "templates" / name, font_config=fonts) for name in ("fonts.css", "maths.css")]
    return {"stylesheets": [*sheets, CSS(string=BODY)], "font_config": fonts}


def poppler(html, *command):
    from weasyprint import HTML

    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    pdf = HTML(string=f'<html lang="bg">{html}').write_pdf(**_styles())
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode("utf-8")


def pdf_text(html):
    return poppler(html, "pdftotext", "-layout", "-enc", "UTF-8", "-", "-")


def pdf_fonts(html):
    return {line.split()[0].partition("+")[2] for line in poppler(html, "pdffonts", "-").splitlines()[2:]}
