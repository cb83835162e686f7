import signal
import threading

from hypothesis import settings

# Started in the background, pytest inherits an ignored Ctrl-C, and would pass that on to the commands it interrupts.
if threading.current_thread() is threading.main_thread():
    signal.signal(signal.SIGINT, signal.default_int_handler)

# Property tests are seeded and quick, and never timed.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")
