"""What Qt needs from a Linux system, and installing what is missing. Standard library only."""

import ctypes
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

# Each library with its Debian package. These are needed even with no window.
BASE_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libgcc_s.so.1": "libgcc-s1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libstdc++.so.6": "libstdc++6",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libz.so.1": "zlib1g",
    "libzstd.so.1": "libzstd1",
}
SCREEN_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxcb.so.1": "libxcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
LIBRARIES = BASE_LIBRARIES | SCREEN_LIBRARIES
FONT_PACKAGE = "fonts-dejavu-core"

FONT = "a font"
VENV = "Python's venv module"
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")


def provide(*, needs_screen: bool, needs_venv: bool) -> None:
    """Install what is missing. Without the rights, print the line that does, and stop if it matters."""
    missing = find_missing(needs_venv=needs_venv)
    if not missing:
        return
    script = install_script(missing)
    if script and (as_root := _root_prefix()) is not None:
        print(f"Installing system packages: {script}", file=sys.stderr)
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.call([*as_root, "sh", "-c", script], stdout=sys.stderr, env=environment)
        missing = find_missing(needs_venv=needs_venv)
    if missing:
        print(_advice(missing), file=sys.stderr)
        if needs_screen or not set(missing) <= set(SCREEN_LIBRARIES):
            raise SystemExit(1)


def find_missing(*, needs_venv: bool) -> list[str]:
    missing = [library for library in LIBRARIES if not _loads(library)]
    if not any(any(Path(folder).expanduser().rglob("*.[ot]t[fc]")) for folder in _FONT_FOLDERS):
        missing.append(FONT)
    # Debian ships the part of venv that installs pip as a package of its own.
    if needs_venv and importlib.util.find_spec("ensurepip") is None:
        missing.append(VENV)
    return missing


def install_script(missing: Sequence[str]) -> str | None:
    """The shell line that installs these as root, or None where the package manager is unknown."""
    if shutil.which("apt-get"):
        names = LIBRARIES | {FONT: FONT_PACKAGE, VENV: f"python3.{sys.version_info.minor}-venv"}
        packages = " ".join(sorted({names[need] for need in missing}))
        # Not &&: one unreachable source fails the update, though the others serve.
        return f"apt-get update; apt-get install -y --no-install-recommends {packages}"
    for manager, font in (("dnf", "dejavu-sans-fonts"), ("zypper", "dejavu-fonts")):
        if shutil.which(manager):
            # RPM finds a package by the library that it provides.
            names = {library: f'"{library}()(64bit)"' for library in LIBRARIES} | {
                FONT: font,
                VENV: "python3",
            }
            return f"{manager} install -y {' '.join(names[need] for need in missing)}"
    return None


def _advice(missing: Sequence[str]) -> str:
    if script := install_script(missing):
        return (
            "Some system packages are missing. Have an administrator run this line, then try again:\n\n"
            f"sudo sh -c {shlex.quote(script)}\n"
        )
    return f"Install these with your system's package manager, then try again: {', '.join(missing)}"


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _root_prefix() -> list[str] | None:
    """The words that run a command as root, or None without the rights."""
    if os.geteuid() == 0:
        return []
    if not shutil.which("sudo"):
        return None
    if sys.stdin and sys.stdin.isatty():  # sudo can ask for the password
        return ["sudo"]
    return (
        ["sudo", "-n"]
        if subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0
        else None
    )
