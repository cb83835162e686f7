"""The pinned packages, and how run and run.cmd install them."""

import importlib.util
import re
import site
import sys
import tomllib
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("run.txt", PROJECT["dependencies"]),
        *((f"{one}.txt", PROJECT["optional-dependencies"][one]) for one in ("dev", "scan")),
    ],
)
def test_every_dependency_is_pinned_within_its_bounds(name, wanted):
    lines = "".join((ROOT / "requirements" / one).read_text(encoding="utf-8") for one in {"run.txt", name})
    pins = re.findall(r"^([\w-]+)==(\S+)", lines, re.MULTILINE)
    assert "://" not in lines
    for need in map(Requirement, wanted):
        versions = [version for package, version in pins if package == canonicalize_name(need.name)]
        assert versions and all(version in need.specifier for version in versions), need


def test_run_cmd_has_the_line_ends_and_labels_that_cmd_needs():
    script = (ROOT / "run.cmd").read_bytes().decode()
    assert script.startswith("@echo off\r\n") and script.count("\n") == script.count("\r\n")
    texts = {f"text_{name}" for name in re.findall(r"call :say (\w+)", script)}
    used = set(re.findall(r"(?:goto |call :)(\w+)\s", script)) | texts
    assert used == set(re.findall(r"^:(\w+)", script, re.MULTILINE))


def test_packages_are_installed_once_and_a_cyrillic_folder_is_found_in_any_code_page(tmp_path, monkeypatch):
    root, calls = tmp_path / "Моят сборник", []
    (root / "requirements").mkdir(parents=True)
    for name in ("pyproject.toml", "requirements/run.txt", "requirements/install.py"):
        (root / name).write_bytes((ROOT / name).read_bytes())
    spec = importlib.util.spec_from_file_location("install", root / "requirements/install.py")
    spec.loader.exec_module(installer := importlib.util.module_from_spec(spec))

    def pip(command, **options):
        calls.append(command)
        (tmp_path / "_editable_impl_sbornik.pth").write_text(str(root), encoding="utf-8")

    installer.subprocess = SimpleNamespace(run=pip)
    installer.sysconfig = SimpleNamespace(get_path=lambda name: tmp_path)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "path", list(sys.path))
    installer.install("run.txt")
    installer.install("run.txt")
    assert len(calls) == 2 and all("--prefer-binary" in command for command in calls)
    assert (tmp_path / "_editable_impl_sbornik.pth").read_bytes().isascii()
    site.addsitedir(tmp_path)
    assert str(root) in sys.path
    (root / "requirements/run.txt").write_bytes(b"flask==3.1.0\n")
    installer.install("run.txt")
    assert len(calls) == 4


def test_a_system_without_the_scanning_libraries_still_starts(tmp_path, monkeypatch, capsys):
    spec = importlib.util.spec_from_file_location("install", ROOT / "requirements/install.py")
    spec.loader.exec_module(installer := importlib.util.module_from_spec(spec))
    failure = installer.subprocess.CalledProcessError

    def pip(command, **options):
        raise failure(1, command)

    installer.subprocess = SimpleNamespace(run=pip, CalledProcessError=failure)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    installer.install_scanning()
    assert "scans cannot be read" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
