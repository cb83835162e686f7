import signal
import threading
from collections import defaultdict

from hypothesis import settings

from tests.support import BANK

# Started in the background, pytest inherits an ignored Ctrl-C, and would pass that on to the commands it interrupts.
if threading.current_thread() is threading.main_thread():
    signal.signal(signal.SIGINT, signal.default_int_handler)

# Property tests are seeded and quick, and never timed.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")

ONE_IN = 6  # of the problems in a sweep of the bank


def pytest_addoption(parser):
    parser.addoption("--exhaustive", action="store_true", help="also the long runs, and every problem of the bank")


def pytest_configure(config):
    config.addinivalue_line("markers", "exhaustive: a long run, which needs --exhaustive or its own name")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--exhaustive") or config.getoption("keyword") or any("::" in one for one in config.args):
        return
    left_out = {item for item in items if item.get_closest_marker("exhaustive")}
    for turn, sweep in enumerate(sweeps_of_the_bank(items)):  # each takes other problems
        left_out |= {item for index, item in enumerate(sweep) if index % ONE_IN != turn % ONE_IN}
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]


def sweeps_of_the_bank(items):
    """The cases of each test that has one for most of the bundled problems."""
    cases = defaultdict(list)
    for item in items:
        values = item.callspec.params.values() if hasattr(item, "callspec") else ()
        if any(isinstance(value, str) and value in BANK.paths for value in values):
            cases[item.path, item.originalname].append(item)
    return [own for own in cases.values() if 2 * len(own) > len(BANK.paths)]
