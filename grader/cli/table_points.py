"""Taking a table's numbers as the points of parts marked by hand."""

from pathlib import Path

from grader.cli.console import tell
from grader.messages import Message
from grader.workflows.handwork.offers import offers_of_file, take_offers
from grader.workflows.run import Run


def take_table_points(run: Run, table: Path) -> None:
    offers = offers_of_file(run, table.name)
    tell(Message("Numbers taken as points: {count}.", count=take_offers(run, offers)))
    for work in (offer.work for offer in offers if offer.points is None):
        tell(
            Message(
                "{student}, {label}: '{number}' was not taken. Give the points with 'sbornik override'.",
                student=work.person.id,
                label=work.part.label,
                number=work.part.handwork.offered_points,
            )
        )
