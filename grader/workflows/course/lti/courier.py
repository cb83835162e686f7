"""Taking what is owed to the platform, in the background, until it has arrived."""

import logging
from collections.abc import Callable
from datetime import datetime, timedelta
from threading import Event, Lock, Thread
from typing import TYPE_CHECKING

from grader.course.lti.platform import Platform, platform_of
from grader.course.lti.scores import UNKNOWN, Cell, Delivery, Failure, keep_delivery, note_columns
from grader.course.lti.users import note_list
from grader.errors import InputError
from grader.messages import Message
from grader.workflows.course.lti.faults import CallFailed
from grader.workflows.course.lti.owed import Books, Line
from grader.workflows.course.opened import OpenCourse

if TYPE_CHECKING:
    from grader.workflows.course.lti.protocol.services import Services

_ROUND_SECONDS = 5
_FIRST_WAIT, _LONGEST_WAIT = timedelta(seconds=30), timedelta(hours=1)
_LISTS_LAST = timedelta(minutes=15)


class Courier:
    def __init__(self, course: OpenCourse, services_for: Callable[[Platform], "Services"]) -> None:
        self.books = Books(course)
        self.troubles: list[Message] = []  # of the last attempt to read the platform's lists
        self._course, self._services_for = course, services_for
        self._thread = Thread(target=self._work, name="lti-courier", daemon=True)
        self._stopping, self._starting, self._busy = Event(), Lock(), Lock()
        self._seen: object = None
        self._next_round = self._next_lists = course.clock()
        self._lists_were_for: object = None

    def start(self) -> None:
        with self._starting:
            if not self._thread.ident and not self._stopping.is_set():
                self._thread.start()

    def stop(self) -> None:
        """It waits for the call that is under way, so that its outcome is kept."""
        with self._starting:
            self._stopping.set()
        if self._thread.ident:
            self._thread.join()

    def read_lists_soon(self) -> None:
        self._seen = self._lists_were_for = None

    def _work(self) -> None:
        pause: float = _ROUND_SECONDS
        while not self._stopping.wait(pause):
            try:
                self.round()
                pause = _ROUND_SECONDS
            except Exception as error:  # such as a full disk; the next round may fare better
                logging.getLogger("sbornik").error(
                    "Error in sending grades: %s", error, exc_info=not isinstance(error, InputError)
                )
                pause = min(2 * pause, _LISTS_LAST.total_seconds())

    def round(self) -> None:
        """Send whatever is owed and is not waiting for its next try."""
        with self._busy:
            course, platform = self._course, platform_of(self._course.store)
            if not platform or not platform.context.id:
                return
            state = course.store.state, self.books.released()
            if state == self._seen and course.clock() < self._next_round:
                return
            self._read_lists(platform)
            owed = [line for line in self.books.lines() if not line.has_arrived]
            now = course.clock()
            tries = [line.failure.next_try if line.failure else now for line in owed]
            self._send(platform, [line for line, when in zip(owed, tries, strict=True) if when <= now])
            self._seen, self._next_round = state, min([self._next_lists, *(when for when in tries if when > now)])

    def _read_lists(self, platform: Platform) -> None:
        """They bring the students and columns that no launch has told of, as with a test on paper."""
        course, context = self._course, platform.context
        occasion = platform, {name for name, one in self.books.released().items() if one.scores}
        if occasion == self._lists_were_for and course.clock() < self._next_lists:
            return
        services, troubles = self._services_for(platform), []
        try:
            if context.members_url:
                students = services.students(context)
                self._keep_for(platform, lambda: note_list(course.store, students))
        except CallFailed as failure:
            troubles.append(Message("The class list could not be read: {why}", why=failure.message))
        try:
            if not self._stopping.is_set() and (columns := services.columns(context)) is not None:
                self._keep_for(platform, lambda: note_columns(course.store, columns))
        except CallFailed as failure:
            troubles.append(Message("The gradebook's columns could not be read: {why}", why=failure.message))
        self.troubles, self._lists_were_for = troubles, occasion
        self._next_lists = course.clock() + (4 * _FIRST_WAIT if troubles else _LISTS_LAST)

    def _keep_for(self, platform: Platform, keep: Callable[[], None]) -> None:
        """Unless the lecturer has changed the platform during the call."""
        with self._course.store.transaction():
            if platform_of(self._course.store) == platform:
                keep()

    def _send(self, platform: Platform, lines: list[Line]) -> None:
        """Those that may have stalled the platform before go last, and after a general failure the rest only wait."""
        store, general = self._course.store, None
        for line in sorted(lines, key=lambda line: line.delivery.held == UNKNOWN):
            if self._stopping.is_set() or platform_of(store) != platform:
                return
            if not (cell := line.cell):
                continue
            if general:
                self._postpone(cell, line, line.delivery.held, general)
            elif self.books.is_current(line):
                keep_delivery(store, cell, Delivery(UNKNOWN, line.failure))  # the site may be killed during the call
                try:
                    self._services_for(platform).send(cell, line.score)
                except CallFailed as failure:
                    self._postpone(cell, line, UNKNOWN if failure.may_have_arrived else line.delivery.held, failure)
                    general = failure if failure.is_general else None
                else:
                    keep_delivery(store, cell, Delivery(line.wanted))

    def _postpone(self, cell: Cell, line: Line, held: str, why: CallFailed) -> None:
        tries = line.failure.tries + 1 if line.failure else 1
        failure = Failure(line.wanted, tries, _next_try(self._course.clock(), tries), why.message)
        keep_delivery(self._course.store, cell, Delivery(held, failure))


def _next_try(now: datetime, tries: int) -> datetime:
    return now + min(_FIRST_WAIT * (1 << min(tries - 1, 20)), _LONGEST_WAIT)
