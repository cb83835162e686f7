import json
import os
import subprocess
import sys
import zipfile

import pytest

from tests.support import ROOT, Classroom, sbornik, spawned

WITHOUT_PANGO = """
import sys
class NoPango:
    def find_spec(self, name, *rest):
        if name == "weasyprint":
            print("-----\\nWeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
sys.meta_path.insert(0, NoPango())
from grader.cli.main import main
main()
"""


def test_show_and_mark_agree_on_a_seed():
    [shown] = sbornik("show", "loaded-lossless-line", "--seed", 9, "--json")
    answers = ["--answer", f"SWR={shown['answers']['SWR']}", "--answer", f"beta=β = {-shown['answers']['beta']}"]
    [marked] = sbornik("mark", "loaded-lossless-line", "--seed", 9, *answers, "--json")
    outcomes = {step: (one["verdict"], one["points"], one["mistake"]) for step, one in marked["answers"].items()}
    assert [outcomes[step] for step in ("SWR", "beta", "Z_in")] == [
        ("correct", 1, None),
        ("wrong", 0, "sign"),
        ("blank", 0, None),
    ]


def test_values_are_in_si():
    [shown] = sbornik(
        "show",
        "loaded-lossless-line",
        "--set",
        "Z_T=∞",
        "--set",
        "l=25 cm",
        "--set",
        "lam=2",
        "--set",
        "Z_C=50",
        "--json",
    )
    assert shown["given"] == {"Z_C": 50, "Z_T": "inf", "l": 0.25, "lam": 2}
    assert (shown["answers"]["Z_in"], shown["answers"]["SWR"]) == ({"re": 0, "im": -50}, "inf")


@pytest.mark.parametrize(
    ("arguments", "clue"),
    [
        (["show", "reflection-at-lod"], "Did you mean 'reflection-at-load'"),
        (["show", "reflection-at-load", "--set", "Zc=5"], "Did you mean 'Z_C'"),
        (["show", "reflection-at-load", "--set", "Z_C=5 V"], "Give it in Ω"),
        (["mark", "reflection-at-load", "--answer", "Gamma"], "NAME=TEXT"),
        (["key", "nowhere"], "holds no run"),
        (["build", "a.yaml", "-o", "x"], "--roster FILE or --variants N"),
    ],
)
def test_errors_are_one_message_on_stderr(arguments, clue, tmp_path):
    done = spawned(*arguments, cwd=tmp_path, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert clue in done.stderr


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "ascii"])
def test_a_console_that_is_not_utf8(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    text = spawned("show", "reflection-at-load", env=environment).stdout.decode(encoding)
    assert "Ohm" in text
    assert "Антена" in text or encoding == "ascii"
    listed = spawned("list", "--json", env=environment).stdout.decode("ascii")
    assert "Коефициент на отражение при товара" in [json.loads(line)["title"] for line in listed.splitlines()]
    assert spawned("build", "--help", env=environment).returncode == 0


def test_without_pango_only_pdfs_are_refused(tmp_path):
    room = Classroom(tmp_path, ["reflection-at-load"])
    command = [sys.executable, "-c", WITHOUT_PANGO, *map(str, room.build_arguments())]
    refused = subprocess.run(command, capture_output=True, text=True)
    assert (refused.returncode, refused.stdout, room.run.exists()) == (1, "", False)
    assert all(word in refused.stderr for word in ("libpango-1.0-0", "brew", "Windows"))
    assert subprocess.run([*command, "--no-pdf"], capture_output=True).returncode == 0


def test_the_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    script = "import grader.files.course as c; print(c.BUNDLED); from grader.cli.main import main; main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "demo", "--no-pdf"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
        capture_output=True,
        check=True,
    )
    bundled = tmp_path / "site/grader/_bundled"
    assert done.stdout.decode(errors="replace").splitlines()[0] == str(bundled)
    assert (tmp_path / "output/demo/results.xlsx").is_file()
    assert {path.name for path in (ROOT / "templates/fonts").glob("*.t[tx][ft]")} <= {
        path.name for path in (bundled / "templates/fonts").iterdir()
    }
