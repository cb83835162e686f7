"""The lecturer's key: every student's answers, a few lines each.

It is rendered in parts, which keeps time linear and memory flat. Each page names its part's fingerprint, so the
next build takes over the pages of every part that has not changed.
"""

import io
import zlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, nullcontext
from pathlib import Path

from grader.bank.problem import Step
from grader.documents.engine import Press
from grader.documents.pdf_files import fingerprint_in, joint_fingerprint, opened, save
from grader.documents.pool import rendered
from grader.documents.printing import Printing
from grader.documents.views import View, document_html, person_view
from grader.files.wording import wording
from grader.presentation.questions import option_number
from grader.presentation.values import KEY_DIGITS, forms_of
from grader.quantities.printing import quantity_text
from grader.quantities.unit import Unit
from grader.variants.sheet import Sheet, Task

_FEWEST_IN_PART, _MOST_IN_PART, _ONE_IN = 20, 80, 16
_PART = "/SbornikPart"


def write_key(path: Path, sheets: Sequence[Sheet], printing: Printing) -> None:
    import pikepdf

    press = Press.of(printing.course)
    parts = [(len(part), key_html(part, printing)) for part in _parts(sheets)]
    fingerprints = [press.fingerprint(html) for _, html in parts]
    if not parts or fingerprint_in(path) == joint_fingerprint(fingerprints):
        return
    with pikepdf.new() as key:
        with opened(path) or nullcontext() as old:
            kept = defaultdict(list)
            for page in old.pages if old else ():
                kept[str(page.obj.get(_PART))].append(page)
            stale = [(None, html) for mark, (_, html) in zip(fingerprints, parts, strict=True) if mark not in kept]
            done = 0
            with closing(rendered(press, stale)) as fresh:
                for fingerprint, (students, _) in zip(fingerprints, parts, strict=True):
                    printing.progress("key", done, len(sheets))
                    if fingerprint in kept:
                        key.pages.extend(kept[fingerprint])
                    else:
                        with pikepdf.open(io.BytesIO(next(fresh)[1])) as new:
                            for page in new.pages:
                                page.obj[_PART] = fingerprint
                            key.pages.extend(new.pages)
                    done += students
        title = f"{printing.assignment.settings.title}: {wording(printing.course, 'sheet')['key']}"
        save(key, path, joint_fingerprint(fingerprints), title)
    printing.progress("key", done, len(sheets))


def key_html(sheets: Sequence[Sheet], printing: Printing) -> str:
    students = [person_view(sheet.person) | {"problems": list(map(_answers, sheet.tasks))} for sheet in sheets]
    return document_html("key", printing.course, printing.assignment, students=students)


def _parts(sheets: Sequence[Sheet]) -> Iterator[Sequence[Sheet]]:
    """A part ends at a student chosen by id, not by place, so a newcomer does not shift all the later parts."""
    start = 0
    for end, sheet in enumerate(sheets, 1):
        is_chosen = zlib.crc32(sheet.person.id.encode("utf-8", "replace")) % _ONE_IN == 0
        if end == len(sheets) or end - start == _MOST_IN_PART or (is_chosen and end - start >= _FEWEST_IN_PART):
            yield sheets[start:end]
            start = end


def _answers(task: Task) -> list[View]:
    return [{"label": task.labels[step.name], "value": _value(step, task)} for step in task.problem.asked]


def _value(step: Step, task: Task) -> str:
    """As plain text: typeset maths would take several times as long as this."""
    value = task.variant.values[step.name]
    if step.options:
        return f"№ {option_number(step, task.variant, value)}"
    *others, last = forms_of(value, step.polar)
    bare = [quantity_text(value, Unit(scale=step.unit.scale), KEY_DIGITS, polar) for polar in others]
    return " = ".join([*bare, quantity_text(value, step.unit, KEY_DIGITS, last)])
