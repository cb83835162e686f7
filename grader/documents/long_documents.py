"""A long document, rendered in parts so that time stays linear and memory flat.

Each page names its part's fingerprint, so the next build takes over the pages of every part that has not changed.
"""

import io
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import closing, nullcontext
from pathlib import Path

import pikepdf

from grader.documents.engine import Press
from grader.documents.merging import Binder, joint_fingerprint
from grader.documents.pdf_files import fingerprint_in, opened
from grader.documents.pool import rendered
from grader.files.course import Course

_PART = "/SbornikPart"


def write_in_parts(path: Path, parts: Sequence[str], course: Course, title: str, report: Callable[[int], None]) -> None:
    """`parts` are HTML documents. `report` hears how many are ready."""
    press = Press.of(course)
    fingerprints = [press.fingerprint(html) for html in parts]
    if not parts or fingerprint_in(path) == joint_fingerprint(fingerprints):
        return
    binder = Binder()
    with opened(path) or nullcontext() as old:
        kept = defaultdict(list)
        for page in old.pages if old else ():
            kept[str(page.obj.get(_PART))].append(page)
        stale = (job for job in dict(zip(fingerprints, parts, strict=True)).items() if job[0] not in kept)
        with closing(rendered(press, stale)) as fresh:
            # A template that prints nothing of the students makes equal parts, which are bound once.
            for done, fingerprint in enumerate(dict.fromkeys(fingerprints)):
                report(done)
                if fingerprint in kept:
                    binder.add(kept[fingerprint])
                else:
                    _add_part(binder, *next(fresh))
    binder.save(path, joint_fingerprint(fingerprints), title)
    report(len(parts))


def _add_part(binder: Binder, fingerprint: str, content: bytes) -> None:
    with pikepdf.open(io.BytesIO(content)) as part:
        for page in part.pages:
            page.obj[_PART] = fingerprint
        binder.add(part.pages)
