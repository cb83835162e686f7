"""For run and run.cmd: `install.py run.txt` installs those packages and sbornik into the Python that runs it, once."""

import compileall
import hashlib
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

HERE = Path(__file__).absolute().parent
ROOT = HERE.parent


def install(name: str) -> None:
    stamp, wanted = Path(sys.prefix, f"installed-{name}"), _fingerprint()
    if stamp.is_file() and stamp.read_bytes() == wanted:
        return
    print(f"Installing the Python packages of requirements/{name}", file=sys.stderr)
    _pip_install("-r", str(HERE / name))
    _pip_install("--no-deps", "-e", str(ROOT))
    _spell_path_in_ascii(Path(sysconfig.get_path("purelib")))
    compileall.compile_dir(ROOT / "grader", quiet=2)
    stamp.write_bytes(wanted)


def install_scanning() -> None:
    """Some systems have no builds of these, and all else must work there too."""
    stamp, wanted = Path(sys.prefix, "installed-scan.txt"), _fingerprint()
    if stamp.is_file() and stamp.read_bytes() == wanted:
        return
    print("Installing the Python packages of requirements/scan.txt", file=sys.stderr)
    try:
        _pip_install("--only-binary", ":all:", "-r", str(HERE / "scan.txt"))
    except subprocess.CalledProcessError:
        print("That failed, so scans cannot be read. Everything else works.", file=sys.stderr)
    else:
        stamp.write_bytes(wanted)


def _fingerprint() -> bytes:
    """It changes with the pins, and when the folder is moved."""
    files = [*sorted(HERE.glob("*.txt")), ROOT / "pyproject.toml"]
    return hashlib.sha256(b"".join([os.fsencode(ROOT), *map(Path.read_bytes, files)])).hexdigest().encode()


def _pip_install(*arguments: str) -> None:
    options = ["--quiet", "--disable-pip-version-check", "--prefer-binary"]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, *arguments], stdout=sys.stderr, check=True)


def _spell_path_in_ascii(packages: Path) -> None:
    """The path to sbornik is written in UTF-8 and read in the system's code page, which fails with Cyrillic."""
    for link in packages.glob("*sbornik.pth"):
        if not link.read_bytes().isascii():
            link.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", encoding="ascii")


if __name__ == "__main__":
    try:
        install(sys.argv[1])
        install_scanning()
    except subprocess.CalledProcessError as error:  # pip has said why
        sys.exit(error.returncode)
    except KeyboardInterrupt:
        sys.exit(130)
