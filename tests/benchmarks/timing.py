"""Wall time and peak memory of whole commands."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

from tests.support import COMMAND, ROOT


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


def cost_of(command, folder=None):
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), cwd=folder, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, status
        if status:
            errors.seek(0)
            sys.exit(f"{command} failed: {errors.read().decode(errors='replace')}")
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def timed(*arguments):
    return cost_of([*COMMAND, *arguments])


def median_seconds(measure, repeats):
    return statistics.median(measure().seconds for _ in range(repeats))


def pdflatex_pass(folder):
    """The median of warm passes over a five-problem sheet."""
    shutil.copy(ROOT / "tests/data/baseline.tex", folder)
    command = ["pdflatex", "-interaction=batchmode", "baseline.tex"]
    cost_of(command, folder)
    return median_seconds(lambda: cost_of(command, folder), 7)
