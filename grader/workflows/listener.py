"""How a workflow tells its caller what is going on."""

from collections.abc import Callable, Iterable

from grader.errors import InputError


class Listener:
    """Hears nothing. The command line and the server have their own."""

    def remark(self, text: str) -> None:
        """Something that the lecturer should know, though the work goes on."""

    def progress(self, what: str, done: int, total: int) -> None:
        """`done` of `total` documents are ready. `what` is a Message."""


def write_all(jobs: Iterable[Callable[[], object]]) -> None:
    """Do every job even if one fails, so that a file left open in Excel does not hold up the others."""
    failures = []
    for job in jobs:
        try:
            job()
        except InputError as error:
            failures.append(error)
    if failures:
        raise failures[0]
