"""Setting a checkout up: system libraries, and a .venv with the pinned packages. Standard library only."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import system_packages

ROOT = Path(__file__).resolve().parent.parent
LOCK = ROOT / "requirements.lock"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")

_EXIT_INTERRUPTED = 130


def start(words: Sequence[str]) -> int:
    match words:
        case ["--set-up"]:
            set_up(["dev"], needs_screen=False)
            return 0
        case ["--test", *options]:
            set_up(["dev"], needs_screen=False)
            return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", *options], cwd=ROOT)
        case _:
            set_up([], needs_screen=not words)
            # -P: the user's files in the current folder must not be taken for modules.
            return subprocess.call([PYTHON, "-P", "-m", "bearing_desktop", *words])


def exit_code_of(work: Callable[[], int]) -> int | str:
    """Run a script's work. What goes wrong comes back as a message for `sys.exit`."""
    try:
        return work()
    except KeyboardInterrupt:
        return _EXIT_INTERRUPTED
    except subprocess.CalledProcessError as error:
        return f"This step failed; the lines above say why:\n  {' '.join(map(str, error.cmd))}"
    except OSError as error:
        return f"Stopped: {error}"


def set_up(extras: Sequence[str], *, needs_screen: bool) -> None:
    """Install whatever is missing or out of date, with the given extras of pyproject.toml."""
    if sys.platform == "linux":
        system_packages.provide(needs_screen=needs_screen, needs_venv=not _pip_is_there())
    stamp, fingerprint = VENV / "set-up.json", _fingerprint()
    installed = installed_extras(stamp, fingerprint) if PYTHON.exists() else None
    if installed is not None and installed >= set(extras):
        return
    wanted = sorted({*extras, *(installed or ())})
    print("Installing the Python packages. The first time, this takes a few minutes.", file=sys.stderr)
    stamp.unlink(missing_ok=True)
    if not _venv_works():
        _make_venv()
    _pip_install("setuptools")
    _pip_install("--no-build-isolation", "--editable", f".[{','.join(wanted)}]" if wanted else ".")
    stamp.write_text(json.dumps({fingerprint: wanted}), encoding="utf-8")


def installed_extras(stamp: Path, fingerprint: str) -> set[str] | None:
    """The extras of the last finished set-up, or None if there was none with this fingerprint."""
    try:
        return set(json.loads(stamp.read_text(encoding="utf-8"))[fingerprint])
    except (OSError, ValueError, KeyError):
        return None


def _fingerprint() -> str:
    # An editable install holds the checkout's path, so a moved checkout is set up again.
    parts = [os.fsencode(ROOT), LOCK.read_bytes(), (ROOT / "pyproject.toml").read_bytes()]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def _pip_is_there() -> bool:
    return PYTHON.exists() and shutil.which("pip", path=PYTHON.parent) is not None


def _venv_works() -> bool:
    # pip's launcher holds the path of its Python, so it also tells of a moved folder.
    try:
        subprocess.run([PYTHON.with_stem("pip"), "--version"], capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    return True


def _make_venv() -> None:
    subprocess.run([sys.executable, "-m", "venv", "--clear", VENV], stdout=sys.stderr, check=True)


def _pip_install(*words: str) -> None:
    # Standard output is left to the command, whose JSON may be piped on.
    options = ["--disable-pip-version-check", "--quiet", "--constraint", LOCK.name]
    subprocess.run(
        [PYTHON, "-m", "pip", "install", *options, *words], cwd=ROOT, stdout=sys.stderr, check=True
    )
