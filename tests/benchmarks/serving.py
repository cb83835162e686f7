"""A class opens its pages and hands in at once, on a real server process."""

import random
import re
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from grader.files.course import BUNDLED
from grader.record.database import Record
from grader.record.history import history_of
from grader.record.links import links_of
from grader.simulation import answers_to
from grader.workflows.build import anonymous_class, build
from grader.workflows.listener import Listener
from grader.workflows.run import Run

STUDENTS = 300
ARRIVAL_SECONDS = 9  # over which they come, so that the last has a second to finish in
PATIENCE_SECONDS = 20


class Started(NamedTuple):
    process: subprocess.Popen
    address: str
    lecturer_link: str


@contextmanager
def server_process(folder, stderr=None):
    """`sbornik serve` on a free loopback port."""
    command = [sys.executable, "-m", "grader", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, encoding="utf-8") as process:
        try:
            address, lecturer_link = (process.stdout.readline().split()[-1] for _ in range(2))
            yield Started(process, address.rstrip("/"), lecturer_link)
        finally:
            process.kill()


def hidden_fields(html):
    return dict(re.findall(r'<input type="hidden" name="(csrf|edition)" value="([^"]*)"', html))


def visit(address, token, answers):
    """Open the page, hand in and read the receipt. Returns the seconds that each of the three took."""
    seconds = []
    with closing(HTTPConnection(urlsplit(address).netloc, timeout=PATIENCE_SECONDS)) as connection:

        def ask(method, path, status, body=None):
            start = time.perf_counter()
            connection.request(method, path, body, {"Content-Type": "application/x-www-form-urlencoded"})
            response = connection.getresponse()
            text = response.read().decode()
            seconds.append(time.perf_counter() - start)
            if response.status != status:
                raise HTTPException(f"status {response.status}")
            return response.getheader("Location") or text

        form = hidden_fields(ask("GET", f"/s/{token}", 200))
        ask("GET", ask("POST", f"/s/{token}", 303, urlencode(form | answers)), 200)
    return seconds


def measure(folder: Path) -> dict:
    folder = folder / "serving"
    build(BUNDLED / "templates" / "demo.yaml", anonymous_class(STUDENTS), folder, Listener(), seed=1, pdf=False)
    return rush(folder, folder)


def rush(folder, served, before=lambda server: None):
    """On the run in `folder`, which `served` is or holds."""
    with Record(folder) as record:
        links, chance = links_of(record), random.Random(1)
        written = {sheet.person.id: answers_to(sheet, chance, error_rate=0.2) for sheet in Run(record).sheets}
    arrivals = sorted(chance.uniform(0, ARRIVAL_SECONDS) for _ in written)
    with server_process(served) as server, ThreadPoolExecutor(STUDENTS) as pool:
        before(server)
        start, visits = time.perf_counter(), []
        for arrival, (student, answers) in zip(arrivals, written.items(), strict=True):
            time.sleep(max(0, start + arrival - time.perf_counter()))
            visits.append(pool.submit(visit, server.address, links[student].token, answers))
        timings = [one.result() for one in visits if not one.exception()]
        elapsed = time.perf_counter() - start
    with Record(folder) as record:  # the server was killed, not stopped
        kept = sum([entry.texts for entry in history_of(record, one)] == [written[one]] for one in written)
    return {
        "students": STUDENTS,
        "seconds": round(elapsed, 2),
        "failed": STUDENTS - len(timings),
        "lost": STUDENTS - kept,
        "p95_ms": _p95([seconds for timing in timings for seconds in timing]),
        "page_p95_ms": _p95([timing[0] for timing in timings]),
        "hand_in_p95_ms": _p95([timing[1] for timing in timings]),
    }


def _p95(seconds):
    return round(1000 * statistics.quantiles(seconds, n=20)[-1], 1) if len(seconds) > 1 else None
