"""What PyInstaller runs. Start it through make_installer.py."""

import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis

HERE = Path(SPECPATH)  # noqa: F821
sys.path.insert(0, str(HERE))

import bundle  # noqa: E402
import trimming  # noqa: E402
import windows_installer  # noqa: E402
from product import COMMAND, TITLE  # noqa: E402

analysis = Analysis(
    [str(HERE / "launcher.py")],
    pathex=[str(bundle.SITE)],
    hiddenimports=bundle.own_modules(),
    datas=bundle.own_data(),
    excludes=trimming.excluded_modules(),
)
archive = PYZ(analysis.pure)


def program(name, *, console):
    looks = {}
    if sys.platform == "win32":
        looks = {"icon": str(bundle.ICON), "version": windows_installer.version_resource(f"{name}.exe")}
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, **looks)


programs = [program(COMMAND, console=True)]
if sys.platform == "win32":
    programs.append(program(TITLE, console=False))

COLLECT(*programs, trimming.trim(analysis.binaries + analysis.datas), name=COMMAND)
