"""Commands on problems: list, show, mark, copy, check, book."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from grader.cli.console import complain, say, say_json, say_lines, say_table, tell
from grader.cli.options import AsJson, Commands, ProblemName, Seed, Settings, pairs
from grader.errors import InputError, suggest
from grader.files.course import Course
from grader.messages import Message

if TYPE_CHECKING:
    from grader.variants.variant import Variant


def _course() -> Course:
    return Course.around(Path())


def _variants(problem: str, seed: int, count: int, settings: list[str] | None) -> list["Variant"]:
    from grader.bank.catalogue import Catalogue
    from grader.variants.setting import seeded_variants

    return seeded_variants(Catalogue(_course()).problem(problem), seed, count, pairs("--set", settings))


def list_problems(as_json: AsJson = False) -> None:
    """List the problems of the bank and of the course that you are in."""
    from grader.bank.catalogue import Catalogue, in_course_order

    catalogue, headers = Catalogue(_course()), []
    for problem_id in catalogue.paths:
        try:
            headers.append(catalogue.header(problem_id))
        except InputError as error:
            complain(error)
    headers = in_course_order(headers)
    if as_json:
        say_json(header.model_dump() for header in headers)
    else:
        rows = [(header.id, header.topic, str(header.level), header.title) for header in headers]
        say_table([(Message("ID"), Message("TOPIC"), Message("LEVEL"), Message("TITLE")), *rows])
    if len(headers) < len(catalogue.paths):
        raise Exit(1)


def show(
    problem: ProblemName,
    seed: Seed = 1,
    count: Annotated[int, Option(min=1, max=10_000, help="How many different variants.")] = 1,
    settings: Settings = None,
    pdf: Annotated[Path | None, Option(metavar="FILE", help="Also write it as a PDF, with figures.")] = None,
    as_json: AsJson = False,
) -> None:
    """Print a variant of a problem with its worked solution."""
    variants = _variants(problem, seed, count, settings)
    if pdf:
        from grader.documents.book import write_preview

        write_preview(pdf, variants, _course(), solutions=True)
        tell(Message("Wrote {file}.", file=pdf))
    if as_json:
        from grader.cli.json_output import variant_json

        say_json(map(variant_json, variants))
        return
    from grader.bank.assignment import DEFAULT_TOLERANCE
    from grader.presentation.presented import present
    from grader.presentation.terminal import as_text
    from grader.variants.sheet import Task

    for variant in variants:
        say(as_text(present(Task.alone(variant), _course(), DEFAULT_TOLERANCE), solution=True))


def mark(
    problem: ProblemName,
    answers: Annotated[list[str], Option("--answer", metavar="STEP=TEXT", help="An answer as typed. Repeatable.")],
    seed: Seed = 1,
    settings: Settings = None,
    as_json: AsJson = False,
) -> None:
    """Mark answers to one variant of a problem."""
    from grader.classroom import Typed
    from grader.marking.marker import mark_variants
    from grader.marking.marks import Rules

    [variant] = _variants(problem, seed, 1, settings)
    asked = {step.name: step for step in variant.problem.asked}
    typed = {name: Typed(text) for name, text in pairs("--answer", answers).items()}
    for name in typed.keys() - asked.keys():
        raise InputError(
            Message("{problem} does not ask for '{name}'", problem=variant.problem.id, name=name),
            remedy=suggest(name, asked),
        )
    [marks] = mark_variants([variant], [typed], Rules())
    if as_json:
        from grader.cli.json_output import mark_json

        marked = {name: mark_json(asked[name], one, asked[name].points * one.credit) for name, one in marks.items()}
        say_json([{"problem": variant.problem.id, "answers": marked}])
    else:
        from grader.cli.problem_reports import mark_lines

        for name, one in marks.items():
            say_lines(mark_lines(variant, name, one, _course()))


def copy(
    problem: ProblemName,
    new_id: Annotated[
        str | None, Argument(metavar="[NEW-ID]", help="Without it, the copy replaces the original.")
    ] = None,
) -> None:
    """Copy a problem into your course's problems folder, to edit it or to start a new one."""
    from grader.workflows.starter import copy_problem

    path = copy_problem(problem, new_id, _course())
    say(Message("Wrote {file}. Edit it, then run: sbornik check {problem}", file=path, problem=path.stem))


def check(
    references: Annotated[
        list[str] | None, Argument(metavar="[PROBLEM or ASSIGNMENT]...", help="By default the whole bank and course.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Try problems on many variants: units, physical sense, fairness and variety. Exits 1 on a fault."""
    from grader.cli.json_output import report_json
    from grader.cli.problem_reports import report_lines
    from grader.workflows import check as workflow

    outcomes = []
    for report in workflow.check(references or [], _course()):
        outcomes.append(report.passes)
        if as_json:
            say_json([report_json(report)])
        else:
            say_lines(report_lines(report))
    if not as_json:
        say(Message("{passed} of {count} pass.", passed=sum(outcomes), count=len(outcomes)))
    if not all(outcomes):
        raise Exit(1)


def book(
    output: Annotated[Path, Option("-o", "--output", metavar="FILE")] = Path("book.pdf"),
    seed: Seed = 1,
    solutions: Annotated[bool, Option("--solutions", help="Add the worked solutions.")] = False,
) -> None:
    """Print the bank as a problem book with answers."""
    from grader.bank.catalogue import Catalogue
    from grader.documents.book import write_book
    from grader.variants.setting import seeded_variants

    catalogue = Catalogue(_course())
    variants = [seeded_variants(catalogue.problem(header.id), seed)[0] for header in catalogue.headers]
    write_book(output, variants, _course(), solutions)
    say(Message("Wrote {file} with {count} problems.", file=output, count=len(variants)))


COMMANDS: Commands = {"list": list_problems, "show": show, "mark": mark, "copy": copy, "check": check, "book": book}
