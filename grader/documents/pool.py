"""Rendering many documents on all cores, with only a few of them in memory at a time."""

import ctypes
import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from itertools import chain, islice
from typing import TypeVar

from grader.documents.engine import Press, ensure_pdf_support
from grader.documents.libraries import load_weasyprint
from grader.errors import InputError
from grader.interrupts import end_with_parent
from grader.messages import Message

MOST_IN_PROCESS = 12  # starting a worker costs about as much as eight sheets
MOST_WORKERS = 8
_QUEUED_PER_WORKER = 4
_LOOKED_AHEAD = 100
_POOLS: ContextVar[list[ProcessPoolExecutor] | None] = ContextVar("pools", default=None)
Tag = TypeVar("Tag")


def rendered(press: Press, jobs: Iterable[tuple[Tag, str]]) -> Generator[tuple[Tag, bytes], None, None]:
    """The PDF of each job's HTML, in order. Close the iterator if you leave it early."""
    jobs = iter(jobs)
    first = list(islice(jobs, MOST_IN_PROCESS + 1))
    if first:
        ensure_pdf_support()
    workers = min(_cores(), MOST_WORKERS)
    if (len(first) <= MOST_IN_PROCESS and not _POOLS.get()) or workers == 1:
        press, ahead = _looking_ahead(press, chain(first, jobs))
        yield from ((tag, press.pdf(html)) for tag, html in ahead)
    else:
        yield from _in_workers(press, chain(first, jobs), workers)


def _looking_ahead(press: Press, jobs: Iterator[tuple[Tag, str]]) -> tuple[Press, Iterator[tuple[Tag, str]]]:
    """`press` with the blocks that recur in the first jobs, and all the jobs. With `pick`, that takes many sheets."""
    from grader.documents.stamps import recurring_blocks

    first = list(islice(jobs, 2))
    if recurring_blocks(html for _, html in first):
        first += islice(jobs, _LOOKED_AHEAD)
    return replace(press, recurring=recurring_blocks(html for _, html in first)), chain(first, jobs)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_workers(press: Press, jobs: Iterator[tuple[Tag, str]], workers: int) -> Iterator[tuple[Tag, bytes]]:
    pending: deque[tuple[Tag, Future[bytes]]] = deque()
    with keeping_workers() as pools:
        if not pools:
            pools.append(ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker))
        try:
            with _interrupts_held():
                for _ in range(workers):  # they start while the first jobs are made
                    pools[0].submit(press.warm_up)
            press, jobs = _looking_ahead(press, jobs)
            for tag, html in jobs:
                with _interrupts_held():
                    pending.append((tag, pools[0].submit(_render, press, html)))
                if len(pending) >= workers * _QUEUED_PER_WORKER:
                    oldest, future = pending.popleft()
                    yield oldest, future.result()
            yield from ((tag, future.result()) for tag, future in pending)
        except BrokenProcessPool:
            remedy = Message(
                "Close other programs to free memory, then run the command again: it goes on where it stopped."
            )
            raise InputError(Message("a process that was making PDFs stopped unexpectedly"), remedy=remedy) from None


@contextmanager
def keeping_workers() -> Iterator[list[ProcessPoolExecutor]]:
    """Workers that start inside the outermost such block serve all of it, so that each starts only once."""
    if (pools := _POOLS.get()) is not None:
        yield pools
        return
    _POOLS.set(pools := [])
    try:
        yield pools
    finally:
        _POOLS.set(None)
        for pool in pools:
            pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that starts meanwhile inherits this, so Ctrl-C cannot catch it before it is ready to ignore it."""
    if sys.platform == "win32":
        ignore_ctrl_c = ctypes.windll.kernel32.SetConsoleCtrlHandler
        ignore_ctrl_c(None, True)
        try:
            yield
        finally:
            ignore_ctrl_c(None, False)
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    end_with_parent()
    load_weasyprint()
    gc.freeze()
    gc.disable()


def _render(press: Press, html: str) -> bytes:
    """A document's objects all die together, so one collection at its end is the cheapest."""
    content = press.pdf(html)
    gc.collect()
    return content
