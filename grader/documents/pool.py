"""Rendering many documents on all cores, with only a few of them in memory at a time."""

import gc
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from threading import Thread
from typing import TypeVar

from grader.documents.engine import Press, ensure_pdf_support, load_weasyprint
from grader.errors import InputError

MOST_IN_PROCESS = 12  # starting a worker costs about as much as eight sheets
MOST_WORKERS = 8
_QUEUED_PER_WORKER = 4
Tag = TypeVar("Tag")


def rendered(press: Press, jobs: Iterable[tuple[Tag, str]]) -> Generator[tuple[Tag, bytes], None, None]:
    """The PDF of each job's HTML, in order. Close the iterator if you leave it early."""
    jobs = iter(jobs)
    first = list(islice(jobs, MOST_IN_PROCESS + 1))
    if first:
        ensure_pdf_support()
    workers = min(_cores(), MOST_WORKERS)
    if len(first) <= MOST_IN_PROCESS or workers == 1:
        yield from ((tag, press.pdf(html)) for tag, html in chain(first, jobs))
    else:
        yield from _in_workers(press, chain(first, jobs), workers)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_workers(press: Press, jobs: Iterable[tuple[Tag, str]], workers: int) -> Iterator[tuple[Tag, bytes]]:
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    pending: deque[tuple[Tag, Future[bytes]]] = deque()
    try:
        for tag, html in jobs:
            pending.append((tag, pool.submit(press.pdf, html)))
            if len(pending) >= workers * _QUEUED_PER_WORKER:
                oldest, future = pending.popleft()
                yield oldest, future.result()
        yield from ((tag, future.result()) for tag, future in pending)
    except BrokenProcessPool:
        remedy = "Close other programs to free memory, then run the command again: it goes on where it stopped."
        raise InputError("a process that was making PDFs stopped unexpectedly", remedy=remedy) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    Thread(target=_end_with_parent, daemon=True).start()
    load_weasyprint()
    # A page is tens of thousands of short-lived objects, and frequent collections would only walk them again.
    gc.freeze()
    gc.set_threshold(100_000, 2, 2)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
