"""Loading WeasyPrint with the native libraries that it needs, or saying how to get them."""

import io
import os
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from threading import Lock

from grader.documents.font_folders import fontconfig_file
from grader.errors import InputError
from grader.files.language import spoken
from grader.messages import Message

_INSTALL = {
    "linux": Message("On Debian or Ubuntu run: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"),
    "darwin": Message(
        "On macOS run: brew install pango (if it is still not found: "
        "export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib)"
    ),
    "win32": Message(
        "On Windows run: python -m pip install --force-reinstall gstreamer-libs (or do without that package: install "
        "MSYS2 from https://www.msys2.org, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango)"
    ),
}
_LOADING = Lock()  # the environment is changed meanwhile, and the server has threads


@cache
def load_weasyprint() -> bool:
    """Whether it also has the fast font subsetter."""
    try:
        with (
            _LOADING,
            _libraries_of_the_wheel(),
            redirect_stdout(io.StringIO()),
            warnings.catch_warnings(record=True, action="always") as caught,
        ):
            import weasyprint  # noqa: F401
    except (OSError, AttributeError):  # a library is missing, or too old to have some function
        here, second, third = (_INSTALL[name] for name in sorted(_INSTALL, key=lambda name: name != sys.platform))
        remedy = Message(
            "Install it and run the command again, or add --no-pdf.\n{here}\n{second}\n{third}",
            here=here,
            second=second,
            third=third,
        )
        raise InputError(Message("PDFs need the Pango library, which was not found"), remedy=remedy) from None
    return not any("HarfBuzz-Subset" in str(warning.message) for warning in caught)


@cache
def warn_of_slowness() -> None:
    warning = Message(
        "Warning: without the HarfBuzz-Subset library, PDFs take five times longer. {advice}",
        advice=_INSTALL.get(sys.platform, _INSTALL["linux"]),
    )
    print(spoken(warning), file=sys.stderr)


@contextmanager
def _libraries_of_the_wheel() -> Iterator[None]:
    """On Windows, Pango and its companions come from the package gstreamer-libs."""
    wheel = find_spec("gstreamer_libs") if sys.platform == "win32" else None
    if wheel is None or wheel.origin is None:
        yield
        return
    root = Path(wheel.origin).parent
    os.environ["FONTCONFIG_FILE"] = str(fontconfig_file(root / "etc" / "fonts" / "conf.d"))
    # WeasyPrint finds a library by PATH, and what that one needs by its own variable.
    # The rest of PATH is left out: another program's copy of one library would not fit the others.
    with _environment(dict.fromkeys(("PATH", "WEASYPRINT_DLL_DIRECTORIES"), str(root / "bin"))):
        yield


@contextmanager
def _environment(values: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in values if name in os.environ}
    os.environ.update(values)
    try:
        yield
    finally:
        for name in values.keys() - before.keys():
            del os.environ[name]
        os.environ.update(before)
