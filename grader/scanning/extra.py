"""The libraries that only scanning needs."""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from grader.errors import InputError
from grader.messages import Message

_MODULES = ("cv2", "onnxruntime", "zxingcpp", "pypdfium2", "pi_heif")
_MODEL = "models/PP-OCRv6_rec_small.onnx"


def ensure_scan_support() -> None:
    """Raise an InputError that says what to install, unless scans can be read."""
    for name in _MODULES:
        try:
            import_module(name)
        except (ImportError, OSError):
            raise _missing(name) from None
    model_file()


def model_file() -> Path:
    package = find_spec("rapidocr")
    if package and package.origin and (path := Path(package.origin).parent / _MODEL).is_file():
        return path
    raise _missing("rapidocr")


def _missing(name: str) -> InputError:
    fault = Message("reading scans needs the library {name}, which could not be loaded", name=name)
    return InputError(fault, remedy=Message('Install the scanning libraries with: pip install "sbornik[scan]"'))
