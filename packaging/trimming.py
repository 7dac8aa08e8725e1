"""What the bundle leaves out."""

import re
import sys
from collections.abc import Callable, Iterable
from importlib import metadata
from pathlib import Path, PurePath

from packaging.utils import canonicalize_name

from bearing_desktop.messages.language import LANGUAGES
from dependencies import runtime_distributions
from product import COMMAND

# PyInstaller's entry: the path in the bundle, the source (a link's target), and the kind.
Entry = tuple[str, str, str]

_UNUSED_MODULES = (
    *("PySide6.QtDBus", "PySide6.QtNetwork", "PySide6.QtTest", "pyqtgraph.examples", "pyqtgraph.opengl"),
    *("alembic.testing", "sqlalchemy.testing", "numpy.f2py", "numpy.distutils"),
    *("_curses", "_hashlib", "_ssl", "_uuid", "readline", "tkinter"),
)
_QT_PLUGINS = re.compile(
    r"(lib)?("
    r"qwindows|qxcb|qoffscreen"  # reports are drawn offscreen
    r"|qsvg|qsvgicon|qjpeg|qico"
    r"|qmodernwindowsstyle|qxdgdesktopportal"
    r"|(compose|ibus)platforminputcontextplugin"  # dead keys: ã, é
    r")"
)
# Python's own needs, and the X helpers that many desktops lack. Every other Linux library is the
# system's, which has to match its graphics drivers and fonts.
_CARRIED_LIBRARIES = re.compile(
    r"lib(python3|sqlite3|ffi|bz2|lzma|mpdec|xcb-(cursor|icccm|image|keysyms|render-util|util))\."
)


def excluded_modules() -> list[str]:
    """Unused modules, and the developers' tools, which optional imports would draw in."""
    needed = {COMMAND, *runtime_distributions()}
    tools = [
        module
        for module, owners in metadata.packages_distributions().items()
        if module.isidentifier() and needed.isdisjoint(map(canonicalize_name, owners))
    ]
    return [*_UNUSED_MODULES, *tools]


def trim(entries: Iterable[Entry], imports_of: Callable[[str], set[str]] | None = None) -> list[Entry]:
    kept = [entry for entry in entries if _wanted(entry)]
    kept = _without_unused_qt(kept, imports_of or _imports_of)
    places = {PurePath(place) for place, _source, _kind in kept}
    return [
        (place, source, kind)
        for place, source, kind in kept
        if kind != "SYMLINK" or PurePath(place).parent / source in places
    ]


def _wanted(entry: Entry) -> bool:
    place, kind = PurePath(entry[0]), entry[2]
    if place.parts[0] == "PySide6":
        if "plugins" in place.parts:
            return _QT_PLUGINS.fullmatch(place.stem) is not None
        if "translations" in place.parts:
            return place.stem.removeprefix("qtbase_") in LANGUAGES
        return place.name != "opengl32sw.dll"  # nothing is drawn with OpenGL
    if sys.platform == "linux" and kind == "BINARY" and len(place.parts) == 1:
        return _CARRIED_LIBRARIES.match(place.name) is not None
    return True


def _without_unused_qt(entries: list[Entry], imports_of: Callable[[str], set[str]]) -> list[Entry]:
    """Drop the Qt libraries that only the dropped plugins needed."""
    binaries = {
        PurePath(place).name.lower(): source
        for place, source, kind in entries
        if kind in ("BINARY", "EXTENSION") and PurePath(place).parts[0] == "PySide6"
    }
    unused = {name for name in binaries if name.removeprefix("lib").startswith("qt6")}
    waiting = list(binaries.keys() - unused)
    while waiting:
        used = unused & {name.lower() for name in imports_of(binaries[waiting.pop()])}
        unused -= used
        waiting += used
    return [entry for entry in entries if PurePath(entry[0]).name.lower() not in unused]


def _imports_of(binary: str) -> set[str]:
    from PyInstaller.depend.bindepend import get_imports

    return {Path(name).name for name, _path in get_imports(binary)}
