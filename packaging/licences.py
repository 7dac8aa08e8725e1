"""The third-party licences that go with the bundle, gathered from what is installed."""

import platform
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from dependencies import runtime_distributions
from product import TITLE

FILE_NAME = "THIRD-PARTY-LICENCES.txt"

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_PACKAGES = ("pyside6-essentials", "shiboken6")
_QT_NOTICE = """\
{title} uses Qt and Qt for Python (PySide6, Shiboken) {version}, unmodified, under the
GNU Lesser General Public License version 3. Copyright (C) The Qt Company Ltd. and other contributors.
That licence follows, with the GNU General Public License that it builds on.

They are shared libraries in _internal/PySide6 and _internal/shiboken6. You may replace them with your own
builds, and reverse engineer the program to debug such changes.

Their source code:
  https://download.qt.io/official_releases/qt/
  https://download.qt.io/official_releases/QtForPython/
The third-party code inside Qt, such as ICU, HarfBuzz, libpng and libjpeg-turbo, and its licences:
  https://doc.qt.io/qt-6/licenses-used-in-qt.html
This software is based in part on the work of the Independent JPEG Group."""


def write(folder: Path) -> None:
    sections = [*_qt(), _python(), *_packages()]
    if sys.platform == "linux":
        sections += _system_libraries(folder / "_internal")
    rule = "=" * 79
    text = "".join(f"{rule}\n{title}\n{rule}\n\n{body.strip()}\n\n" for title, body in sections)
    (folder / FILE_NAME).write_text(f"{TITLE} includes the software below.\n\n{text}", encoding="utf-8")


def _qt() -> Iterator[tuple[str, str]]:
    yield "Qt", _QT_NOTICE.format(title=TITLE, version=metadata.version("shiboken6"))
    # Qt's wheels hold no licence texts. These two packages, always installed for a build, do.
    yield "GNU LGPL version 3", _gnu_text("setuptools", "GNU LESSER GENERAL PUBLIC LICENSE", r"\Z")
    yield "GNU GPL version 3", _gnu_text("numpy", "GNU GENERAL PUBLIC LICENSE", r"why-not-lgpl\.html>\.")


def _gnu_text(package: str, heading: str, ending: str) -> str:
    pattern = re.compile(rf"{heading}\s+Version 3, 29 June 2007.*?{ending}", re.DOTALL)
    for text in _licence_texts(metadata.distribution(package)):
        if found := pattern.search(text):
            return found[0]
    raise SystemExit(f"{package} no longer holds the {heading}. Give licences.py another source.")


def _python() -> tuple[str, str]:
    folder = sys.base_prefix if sys.platform == "win32" else sysconfig.get_path("stdlib")
    return f"Python {platform.python_version()}", _read(Path(folder, "LICENSE.txt"))


def _packages() -> Iterator[tuple[str, str]]:
    packages = runtime_distributions() | {"pyinstaller": metadata.distribution("pyinstaller")}
    for name in sorted(packages.keys() - _QT_PACKAGES):
        texts = _licence_texts(packages[name])
        if not texts:
            raise SystemExit(f"{name} has no licence file. Add its notice to licences.py.")
        yield f"{packages[name].name} {packages[name].version}", "\n\n".join(texts)


def _licence_texts(package: metadata.Distribution) -> list[str]:
    files = (file for file in package.files or () if file.parts[0] != "..")
    return [
        _read(Path(file.locate()))
        for file in files
        if _LICENCE_FILE.search(file.as_posix()) and file.suffix not in (".py", ".pyc")
    ]


def _system_libraries(folder: Path) -> Iterator[tuple[str, str]]:
    for library in sorted(folder.glob("lib*.so*")):
        if library.is_symlink() or library.name.startswith("libpython"):
            continue
        owners = subprocess.check_output(["dpkg-query", "--search", f"*/{library.name}"], text=True)
        package = owners.split(":")[0]
        yield library.name, _read(Path("/usr/share/doc", package, "copyright"))


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
