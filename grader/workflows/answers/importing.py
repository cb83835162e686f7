"""Importing answers from files of any kind."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from grader.classroom import Submission
from grader.errors import InputError, counted, first_few
from grader.ledger.attachments import Attachment
from grader.ledger.sameness import gist
from grader.lms.responses import HOW_TO_DOWNLOAD, read_responses
from grader.messages import Message
from grader.spreadsheets.results import is_results_file
from grader.tables.answers import answers_in_file
from grader.tables.opening import Opened, open_file
from grader.workflows.answers.recording import Arrival, Recorded, record_import
from grader.workflows.answers.stated_units import in_stated_units
from grader.workflows.attempts import import_attempts
from grader.workflows.handwork.offers import with_points_apart
from grader.workflows.listener import Listener
from grader.workflows.run import Run


def import_answers(run: Run, files: Sequence[Path], columns: Mapping[str, str], listener: Listener) -> int:
    """All of `files` are recorded, or none. Returns for how many students the answers that count are new.

    A quiz or a test in rows also changes the sheets, so go on with `run.afresh()`.
    """
    remarks: list[str] = []
    changed: set[str] = set()
    with run.record.transaction():
        for path in files:
            recorded = _import_file(run.afresh() if remarks else run, open_file(path), columns, remarks)
            remarks += _remarks_on(recorded, path.name)
            changed |= set(recorded.changed)
    for remark in remarks:
        listener.remark(remark)
    return len(changed)


def _import_file(run: Run, file: Opened, columns: Mapping[str, str], remarks: list[str]) -> Recorded:
    source, is_export = _source(file.path, run.folder), bool(run.record.fact("exported"))
    if is_results_file(file, run.course):
        remedy = Message("To change a mark, use 'sbornik override'.")
        raise InputError(Message("holds results, not answers"), file.path, remedy=remedy)
    if (rows := read_responses(file, columns, is_expected=is_export)) is not None:
        recorded, notices = import_attempts(run, file.path, source, rows)
    elif is_export and not run.sheets:
        raise InputError(Message("is not Moodle's Responses download"), file.path, remedy=HOW_TO_DOWNLOAD)
    else:
        people = [sheet.person for sheet in run.sheets]
        found = answers_in_file(file, people, run.labels, columns, bool(run.rows), partial(in_stated_units, run))
        notices = found.notices
        placed, unplaced = ([with_points_apart(run, one) for one in own] for own in (found.submissions, found.unplaced))
        arrival = Arrival(source, run.clock(), placed, notices, unplaced, file.files is None)
        recorded = record_import(run.record, arrival)
        remarks += _remarks_on_points(run, [one for one in placed if one.student in recorded.changed], file.path.name)
    remarks += [notice.text for notice in notices]
    return recorded


def _remarks_on_points(run: Run, rows: Sequence[Submission], file: str) -> list[str]:
    filled = {label for row in rows for label, typed in row.answers.items() if gist(typed.text)}
    if not (labels := [label for label in run.manual_labels if Attachment.POINTS.of(label) in filled]):
        return []
    return [
        Message(
            "{file}: the numbers under {labels} are not points yet, as a student's form could hold them too. "
            "If they are yours, take them with 'sbornik review --take-points'.",
            file=file,
            labels=", ".join(labels),
        )
    ]


def _remarks_on(recorded: Recorded, file: str) -> list[str]:
    remarks: list[str] = []
    if recorded.passed_over:
        remarks.append(
            Message(
                "{file}: cells that were cleared here, or that say again what has since been replaced or withdrawn, "
                "change nothing for {students}. Type a dash to blank an answer; 'sbornik history' picks an earlier "
                "one, and 'sbornik override --absent' withdraws them all.",
                file=file,
                students=first_few(recorded.passed_over),
            )
        )
    if recorded.departed:
        remarks.append(
            Message(
                "{file} no longer has some rows of {students}, so those rows have stopped counting.",
                file=file,
                students=first_few(recorded.departed),
            )
        )
    if not recorded.changed:
        return [*remarks, Message("{file}: nothing new.", file=file)]
    students = counted(len(recorded.changed), "student")
    return [*remarks, Message("{file}: new answers from {students}.", file=file, students=students)]


def _source(path: Path, folder: Path) -> str:
    """What tells one imported file from another: its name with its folder's, as groups' files often share a name."""
    path = path.resolve()
    return path.name if path.parent == folder.resolve() else f"{path.parent.name}/{path.name}"
