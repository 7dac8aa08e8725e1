"""The PyInstaller folder. It is made from the wheel, so the two cannot differ in what they hold."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import icons
import licences
from checkout import ROOT
from product import COMMAND

DIST = ROOT / "dist"
WORK = ROOT / "build" / "bundle"
SITE = WORK / "site"
ICON = WORK / "app.ico"

# These come with debugging symbols. Not all are stripped, since that breaks NumPy's libraries.
_UNSTRIPPED = (
    "libpython*.so*",
    "**/lib-dynload/*.so",
    "sqlalchemy/**/*.so",
    "python_calamine/*.so",
)


def build() -> Path:
    folder = DIST / COMMAND
    # setuptools would pack whatever an earlier build left in build/lib.
    for stale in (WORK, ROOT / "build" / "lib", DIST):
        if stale.exists():
            shutil.rmtree(stale)
    _run("pip", "wheel", "--quiet", "--no-deps", "--no-build-isolation", "--wheel-dir", DIST, ROOT)
    with zipfile.ZipFile(next(DIST.glob("*.whl"))) as wheel:
        wheel.extractall(SITE)
    icons.write_ico(ICON)
    spec = Path(__file__).with_name("bundle.spec")
    _run("PyInstaller", "--log-level", "WARN", "--distpath", DIST, "--workpath", WORK / "pyinstaller", spec)
    if sys.platform == "linux":
        libraries = [path for pattern in _UNSTRIPPED for path in (folder / "_internal").glob(pattern)]
        subprocess.run(["strip", "--strip-unneeded", *libraries], check=True)
    licences.write(folder)
    return folder


def own_modules() -> list[str]:
    """Every module, since commands, texts and some of the UI are imported by name."""
    paths = (path.relative_to(SITE).with_suffix("") for path in SITE.rglob("*.py"))
    return sorted(".".join(path.parts).removesuffix(".__init__") for path in paths)


def own_data() -> list[tuple[str, str]]:
    """Every file that is read from disk, with its folder. Alembic reads its migrations so."""
    files = (path.relative_to(SITE) for path in (SITE / "bearing_desktop").rglob("*") if path.is_file())
    return [
        (str(SITE / path), str(path.parent))
        for path in files
        if path.suffix != ".py" or "migrations" in path.parts
    ]


def _run(module: str, *words: str | Path) -> None:
    # -P keeps the checkout off the module path, where it would hide the unpacked wheel.
    subprocess.run([sys.executable, "-P", "-m", module, *words], check=True)
