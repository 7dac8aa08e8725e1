import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import checkout


def test_the_lock_file_pins_every_dependency_within_its_range():
    lines = [line for line in checkout.LOCK.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]
    pins = {canonicalize_name(pin.name): str(pin.specifier) for pin in map(Requirement, lines)}
    assert all(pin.startswith("==") for pin in pins.values())
    project = tomllib.loads((checkout.ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for group in (project["dependencies"], *project["optional-dependencies"].values()):
        for wanted in map(Requirement, group):
            assert pins[canonicalize_name(wanted.name)].removeprefix("==") in wanted.specifier


def test_an_old_python_is_told_what_to_do():
    pretend = "import runpy, sys; sys.version_info = (3, 10); runpy.run_path(sys.argv[1])"
    script = checkout.ROOT / "packaging" / "start.py"
    done = subprocess.run([sys.executable, "-c", pretend, script], capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.startswith("Bearing Desktop needs Python 3.11 or newer")


@pytest.fixture
def installs(tmp_path, monkeypatch):
    """What set-up asks pip to install, in a checkout with a working .venv."""
    for name, place in {"ROOT": "", "VENV": "", "LOCK": "requirements.lock", "PYTHON": "python"}.items():
        monkeypatch.setattr(checkout, name, tmp_path / place)
    for name in ("requirements.lock", "pyproject.toml", "python"):
        (tmp_path / name).touch()
    asked = []
    monkeypatch.setattr(checkout.system_packages, "provide", lambda **_needs: None)
    monkeypatch.setattr(checkout, "_venv_works", lambda: True)
    monkeypatch.setattr(checkout, "_pip_install", lambda *words: asked.extend(words[2:]))
    return asked


def test_set_up_installs_only_when_something_is_new(installs):
    for extras in ([], [], ["dev"], [], ["installer"], ["dev"]):
        checkout.set_up(extras, needs_screen=False)
    assert installs == [".", ".[dev]", ".[dev,installer]"]


def test_a_changed_lock_file_is_installed(installs):
    checkout.set_up([], needs_screen=False)
    checkout.LOCK.write_text("numpy==3")
    checkout.set_up([], needs_screen=False)
    assert installs == [".", "."]


def test_a_failed_set_up_gets_a_message_and_is_tried_again(installs, monkeypatch):
    def offline(*_words):
        raise subprocess.CalledProcessError(1, ["pip", "install"])

    with monkeypatch.context() as patch:
        patch.setattr(checkout, "_pip_install", offline)
        assert "pip install" in checkout.exit_code_of(lambda: checkout.start(["--set-up"]))
    assert checkout.start(["--set-up"]) == 0
    assert installs == [".[dev]"]
