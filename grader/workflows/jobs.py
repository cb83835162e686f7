"""Long work for the browser: one job at a time, in a process of its own, so that no hand-in waits for it."""

import logging
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from multiprocessing.process import BaseProcess
from pathlib import Path
from queue import SimpleQueue
from threading import Lock, Thread
from typing import Any, Literal

from grader.errors import InputError
from grader.files.system_errors import system_reason
from grader.interrupts import end_with_parent
from grader.messages import Message
from grader.workflows.listener import Listener

# Called with a listener, in another process, so it must be a module's function or a partial of one.
Work = Callable[[Listener], Path | None]
_MOST_KEPT, _MOST_REMARKS = 50, 200
_BELOW_NORMAL_PRIORITY = 0x4000
_BROKE = Message("The work stopped unexpectedly. Nothing is lost: start it again.")


@dataclass
class Job:
    number: int
    kind: str  # a key of the wording's `jobs`
    subject: str  # the assignment, if it is about one
    work: Work
    state: Literal["waiting", "running", "done", "failed"] = "waiting"
    stage: str = ""
    done: int = 0
    total: int = 0
    remarks: list[str] = field(default_factory=list)
    fault: str = ""
    product: Path | None = None  # a file to download

    @property
    def is_over(self) -> bool:
        return self.state in ("done", "failed")


class Jobs:
    def __init__(self) -> None:
        self._jobs: list[Job] = []
        self._queue: SimpleQueue[Job | None] = SimpleQueue()
        self._lock = Lock()
        self._worker: Thread | None = None
        self._process: BaseProcess | None = None
        self._is_closed = False

    def start(self, kind: str, subject: str, work: Work) -> Job:
        """A second click joins the job that is still waiting its turn."""
        with self._lock:
            for job in self._jobs:
                if (job.kind, job.subject, job.state, repr(job.work)) == (kind, subject, "waiting", repr(work)):
                    return job
            job = Job(self._jobs[-1].number + 1 if self._jobs else 1, kind, subject, work)

            self._jobs = [one for one in (*self._jobs, job) if not one.is_over or one.number > job.number - _MOST_KEPT]
            self._queue.put(job)
            if self._worker is None:
                self._worker = Thread(target=self._work_off, daemon=True)
                self._worker.start()
        return job

    def all(self) -> Sequence[Job]:
        return self._jobs

    @property
    def is_busy(self) -> bool:
        return not all(job.is_over for job in self._jobs)

    def close(self) -> None:
        """Every workflow can be killed at any point, and goes on when it is started again."""
        with self._lock:
            self._is_closed = True
            self._queue.put(None)
            if self._process:
                self._process.kill()
        if self._worker:
            self._worker.join()

    def _work_off(self) -> None:
        context = multiprocessing.get_context("spawn")
        while job := self._queue.get():
            ours, theirs = context.Pipe(duplex=False)
            with self._lock:
                if self._is_closed:
                    return
                self._process = process = context.Process(target=_do, args=(job.work, theirs))
                job.state = "running"
                try:
                    process.start()
                except OSError:
                    self._process = None
            theirs.close()
            with ours:
                is_done = _follow(job, ours)
            if self._process:
                process.join()
            job.state = "done" if is_done else "failed"


def _follow(job: Job, pipe: Any) -> bool:
    """Whether it ended well."""
    while True:
        try:
            event, content = pipe.recv()
        except (EOFError, OSError):
            event, content = "fault", _BROKE
        if event == "progress":
            job.stage, job.done, job.total = content
        elif event == "remark":
            job.remarks += [content][: _MOST_REMARKS - len(job.remarks)]
        else:
            job.fault, job.product = (content, None) if event == "fault" else ("", content)
            return not job.fault


class _Piped(Listener):
    def __init__(self, pipe: Any) -> None:
        self._pipe = pipe

    def remark(self, text: str) -> None:
        self._pipe.send(("remark", text))

    def progress(self, what: str, done: int, total: int) -> None:
        self._pipe.send(("progress", (what, done, total)))


def _do(work: Work, pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    end_with_parent()
    _give_way()
    try:
        pipe.send(("done", work(_Piped(pipe))))
    except InputError as error:
        pipe.send(("fault", error.message))
    except OSError as error:
        pipe.send(("fault", InputError(system_reason(error), error.filename or "").message))
    except Exception:
        logging.getLogger("sbornik").exception("Error in a background job")


def _give_way() -> None:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), _BELOW_NORMAL_PRIORITY)
    else:
        os.nice(10)
