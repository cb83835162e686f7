"""What `mark` and `check` find, for the terminal."""

from collections.abc import Iterator

from grader.checking.findings import Report
from grader.cli.language import figure, verdict_name
from grader.files.course import Course
from grader.marking.marks import Mark
from grader.messages import Message, joined
from grader.presentation.feedback import feedback_on
from grader.presentation.rich import PLAIN
from grader.variants.variant import Variant

_CAUSES = {
    "require": Message("require"),
    "undefined": Message("undefined"),
    "rounding": Message("rounding"),
    "mistakes": Message("mistakes"),
}


def mark_lines(variant: Variant, name: str, mark: Mark, course: Course) -> Iterator[Message]:
    step = variant.problem.steps[name]
    feedback = feedback_on(mark, step, variant, course)
    yield Message(
        "{step}: {verdict}, {points} of {most}",
        step=name,
        verdict=verdict_name(mark.verdict, course),
        points=figure(float(step.points * mark.credit)),
        most=figure(float(step.points)),
    )
    details = {
        Message("typed"): feedback.typed,
        Message("read as"): PLAIN.line(feedback.reading),
        Message("note"): feedback.reason,
        Message("mistake ({code})", code=mark.mistake): PLAIN.line(feedback.mistake),
        Message("key"): PLAIN.line(feedback.right),
    }
    yield joined((Message("  {what}: {text}", what=what, text=text) for what, text in details.items() if text), "\n")


def report_lines(report: Report) -> Iterator[Message]:
    text = joined((report.subject, joined(_facts(report), "; ")), ": ")
    yield Message("ok    {text}", text=text) if report.passes else Message("FAIL  {text}", text=text)
    for finding in report.findings:
        text = finding.error.message
        if finding.seed:
            text = joined((text, Message("See it with --seed {seed} in 'sbornik show'.", seed=finding.seed)))
        kind = Message("Fault") if finding.is_fault else Message("Warning")
        yield Message("      {kind}: {text}", kind=kind, text=text)


def _facts(report: Report) -> Iterator[Message]:
    if report.variants is not None:
        yield Message("about {count} variants", count=figure(float(f"{report.variants:.2g}"), ",.0f"))
        rejected = Message("{share} of draws rejected", share=f"{sum(report.rejected.values()):.0%}")
        causes = [
            joined((_CAUSES.get(one, one), f"{share:.0%}")) for one, share in report.rejected.items() if share >= 0.005
        ]
        yield Message("{rejected} ({causes})", rejected=rejected, causes=joined(causes, ", ")) if causes else rejected
    if report.neighbour_share is not None:
        yield Message("a neighbour's answers earn {share}", share=figure(report.neighbour_share, ".1%"))
