"""A scan of a run's own worksheets, filled in by a simulated pen."""

from collections.abc import Mapping
from pathlib import Path
from random import Random

from grader.documents.pdf_files import student_file
from grader.documents.worksheets import worksheet_layouts
from grader.workflows.run import Run


def write_simulated_scan(path: Path, run: Run, answers: Mapping[str, Mapping[str, str]], seed: int) -> None:
    """`answers` are by student and label."""
    from grader.scanning.simulated.stacks import write_stack

    sheets = [sheet for sheet in run.printed_sheets if sheet.person.id in answers]
    layouts, people = worksheet_layouts(run.folder, sheets), [sheet.person for sheet in sheets]
    pdfs = (student_file(run.folder / "worksheets", person).read_bytes() for person in people)
    filled = ((pdf, layouts[person.id], answers[person.id]) for pdf, person in zip(pdfs, people, strict=True))
    write_stack(path, filled, Random(seed))
