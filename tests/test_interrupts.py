import signal
import subprocess
import sys

import pytest
from weasyprint.svg import SVG

from grader.documents.engine import Press
from grader.files.course import Course

PRESSED = """
import signal, time
from grader.interrupts import quiet_on_interrupt
class Finalised:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)
def rewrapped():
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt as error:
        raise ImportError from error
with quiet_on_interrupt():
    %s()
    for _ in range(600):
        time.sleep(0.05)
"""


@pytest.mark.parametrize("where", ["Finalised", "rewrapped"])
def test_ctrl_c_stops_without_a_traceback_wherever_it_lands(where):
    done = subprocess.run([sys.executable, "-c", PRESSED % where], capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"")


def test_ctrl_c_inside_a_figure_never_gives_a_sheet_without_it(monkeypatch):
    monkeypatch.setattr(SVG, "draw", lambda *_: signal.raise_signal(signal.SIGINT))
    picture = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>"
    with pytest.raises(KeyboardInterrupt):
        Press.of(Course()).pdf(f'<img src="{picture}">')
