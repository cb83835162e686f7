"""The editor's page. The script asks for the same page, and takes its changed regions."""

from flask import url_for

from grader.bank.catalogue import bundled_paths
from grader.bank.pictures import MOST_PICTURE_BYTES
from grader.bank.problem import Problem
from grader.classroom import Person
from grader.documents.views import View
from grader.errors import InputError
from grader.files.wording import fill
from grader.files.yaml_tree import MOST_BYTES
from grader.quantities.printing import decimal_text
from grader.variants.sheet import Sheet, Task
from grader.variants.variant import Variant
from grader.web.answer_views import field_views, mark_view
from grader.web.app import cookie_name
from grader.web.course.editor.desk import GIVEN_FIELD, Desk
from grader.web.course.editor.wording import fault_text, finding_views
from grader.web.course.site import course_page, course_site, opened
from grader.web.photos import handwork_views
from grader.web.place import words
from grader.web.problem_views import problem_view, rules_view, solution_view
from grader.workflows.course.editing.examining import Examined, examine, full_check, tried, variant_of
from grader.workflows.course.editing.own_files import OwnFile, digest
from grader.workflows.course.editing.uses import works_issuing

_MOST_NUMBERED_LINES = 3000


def editor_page(desk: Desk, has_conflict: bool = False) -> str:
    examined = examine(opened(), desk.own, desk.text, desk.seed)
    findings, report = finding_views(examined.findings, desk.own, desk.text), _report(desk, examined)
    try:
        variant, refusal = shown_variant(desk, examined), ""
    except InputError as error:
        variant, refusal = None, fault_text(error, desk.own)
    shown = variant or (None if desk.is_live else examined.variant or _saved_variant(desk))
    marked = sorted([*findings, *(report["findings"] if report else [])], key=lambda one: one["is_fault"])
    return course_page(
        "editor/page",
        "bank",
        here=words("editor"),
        desk={"text": desk.text, "edition": desk.edition, "seed": desk.seed, "checked": desk.checked},
        file=_file_view(desk.own) | {"is_saved": _is_saved(desk)},
        conflict=_conflict(desk.own) if has_conflict else None,
        lines=[] if desk.is_live else desk.text.split("\n")[:_MOST_NUMBERED_LINES],
        tones={one["line"]: "fault" if one["is_fault"] else "warning" for one in marked},
        findings=findings,
        report=report,
        givens=_givens(examined.problem, desk) if examined.problem else None,
        refusal=refusal,
        preview=_preview(Task.alone(shown), desk) if shown else None,
        is_outdated=variant is None,
        crib=_crib(),
        storage=cookie_name(opened().folder),
        most={"text": MOST_BYTES, "picture": MOST_PICTURE_BYTES},
    )


def shown_variant(desk: Desk, examined: Examined) -> Variant | None:
    """Givens that are set by hand may give a variant where none can be drawn."""
    if examined.problem and (givens := desk.givens_of(examined.problem)):
        return variant_of(opened(), examined.problem, desk.seed, givens)
    return examined.variant


def _saved_variant(desk: Desk) -> Variant | None:
    own = desk.own
    return examine(opened(), own, own.text_in(own.path), desk.seed).variant if own.path.is_file() else None


def _is_saved(desk: Desk) -> bool:
    return desk.own.latest is not None and desk.own.text_in(desk.own.latest) == desk.text


def _preview(task: Task, desk: Desk) -> View:
    fields = field_views([task], desk.answers)
    for label, handwork in handwork_views("", Sheet(Person(""), (task,)), {}, {}):
        fields[label]["handwork"] = handwork
    return {
        "problem": problem_view(task),
        "rules": rules_view([task]),
        "fields": fields,
        "marks": {part.label: mark_view(part) | {"waiting": False} for part in tried(task, desk.answers)},
        "solution": solution_view(task),
    }


def _givens(problem: Problem, desk: Desk) -> list[View]:
    return [
        {
            "field": GIVEN_FIELD + name,
            "name": name,
            "unit": given.unit.text,
            "cases": [case.key for case in given.options],
            "text": desk.givens.get(name, ""),
        }
        for name, given in problem.given.items()
    ]


def _report(desk: Desk, examined: Examined) -> View | None:
    """It lists only what the quick findings do not."""
    if desk.checked != digest(desk.text):
        return None
    if examined.problem is None:
        return {"state": "waits", "findings": [], "variants": "", "neighbour": ""}
    report, listed = full_check(examined.problem), {str(one.error) for one in examined.findings}
    more = sorted((one for one in report.findings if str(one.error) not in listed), key=lambda one: one.line)
    share = report.neighbour_share
    return {
        "state": "passes" if report.passes and examined.is_usable else "fails",
        "findings": finding_views(more, desk.own, desk.text),
        "variants": f"{float(f'{report.variants:.2g}'):,.0f}".replace(",", "\u00a0") if report.variants else "",
        "neighbour": "" if share is None else decimal_text(100 * share, 1),
    }


def _file_view(own: OwnFile) -> View:
    problem_id, has_draft = own.id, own.draft.is_file()
    issued = [
        {"title": work.title, "url": f"{course_site().work_url(work.name, True)}/problems"}
        for work in (works_issuing(opened(), problem_id) if problem_id else [])
    ]
    return {
        "name": own.name,
        "id": problem_id,
        "url": url_for("editor.start", file=own.name or None),
        "replaces": (problem_id or own.path.stem) in bundled_paths(),
        "is_draft": own.latest == own.draft,
        "earlier_draft": own.text_in(own.draft) if has_draft and own.latest != own.draft else "",
        "damage": fault_text(own.damage, own) if own.damage else "",
        "issued": issued,
    }


def _conflict(own: OwnFile) -> View:
    return {"edition": own.edition, "text": own.text_in(own.latest) if own.latest else "", "is_gone": not own.latest}


def _crib() -> list[View]:
    return [
        {"name": name, "title": one["title"], "note": one["note"], "shown": _shown(one["adds"])}
        for name, one in words("editor")["snippets"].items()
    ]


def _shown(pieces: dict[str, str]) -> str:
    """The last piece is the one that the snippet is about."""
    *_, (key, piece) = pieces.items()
    return "\n  ".join([f"{key}:{' |' * (key == 'statement')}", *fill(piece, n=1, step="l").strip().split("\n")])
