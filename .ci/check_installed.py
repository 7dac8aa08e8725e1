"""Use an installed program, outside the checkout and with no Python on the path.

python .ci/check_installed.py PROGRAM [WINDOWED_PROGRAM]

It needs a display, and xdotool on Linux.
"""

import csv
import json
import math
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

# The maker's catalogue gives the 6222 a C of 151 kN; these loads make P 8.91 kN.
CASE = {"bearing": "6222", "duty": [{"radial_kN": 3, "axial_kN": 3.8, "speed_rpm": 1483}]}
LIFE_H = 54_600
POSITIONS = """\
machine,position,bearing,radial_kN,axial_kN,speed_rpm,installed
Conveyor motor,Drive end,6222,3,3.8,1483,2024-03-01
"""
PLANT = "usina são josé.bearings"
WINDOW_TIMEOUT_S = 120
SETTLING_S = 5
SYSTEM_VARIABLES = ("DISPLAY", "XAUTHORITY", "SYSTEMROOT", "WINDIR", "TEMP", "TMP", "USERPROFILE")


class Installation:
    def __init__(self, program: Path, home: Path) -> None:
        self.program, self.home = program, home
        self.environment = {name: os.environ[name] for name in SYSTEM_VARIABLES if name in os.environ}
        self.environment |= dict.fromkeys(("PATH", "HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"), str(home))
        self.environment["LANG"] = "C.UTF-8"

    def options(self, language: str = "en") -> dict:
        return {"cwd": self.home, "env": self.environment | {"BEARING_DESKTOP_LANGUAGE": language}}

    def run(self, *words: str, language: str = "en") -> str:
        done = subprocess.run(
            [self.program, *words],
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            **self.options(language),
        )
        self.require(done.returncode == 0, f"`{' '.join(words)}` failed: {done.stderr}")
        return done.stdout

    def logged_errors(self) -> str:
        return "".join(log.read_text(encoding="utf-8") for log in self.home.rglob("errors.log"))

    def require(self, holds: object, fault: str) -> None:
        if not holds:
            sys.exit(f"{self.program}: {fault}\n{self.logged_errors()}")


def check_commands(installed: Installation) -> None:
    run, require, home = installed.run, installed.require, installed.home
    require(run("--version").startswith("bearing-desktop "), "no version")
    for command in ("select", "loads", "fit"):
        run(command, "--help")

    (home / "case.json").write_text(json.dumps(CASE), encoding="utf-8")
    life_h = json.loads(run("rate", "case.json", "--json"))["L10_h"]
    require(math.isclose(life_h, LIFE_H, rel_tol=0.005), f"the 6222 rates {life_h} h")
    portuguese = run("rate", "case.json", language="pt_BR")
    require("54.600" in portuguese, f"no Brazilian numbers in: {portuguese}")

    (home / "positions.csv").write_text(POSITIONS, encoding="utf-8")
    run("import", "positions", "positions.csv", "--db", PLANT)
    run("export", "plant.xlsx", "--db", PLANT)
    require(zipfile.is_zipfile(home / "plant.xlsx"), "the export is no workbook")
    run("import", "positions", "plant.xlsx", "--db", "copy.bearings")
    copied = json.loads(run("list", "positions", "--db", "copy.bearings", "--json"))
    require([row["machine"] for row in copied] == ["Conveyor motor"], f"the workbook holds {copied}")

    run("report", "report.pdf", "--db", PLANT, "--machine", "Conveyor motor", "--position", "Drive end")
    pdf = (home / "report.pdf").read_bytes()
    require(pdf.startswith(b"%PDF") and b"/FontFile" in pdf, "the report is no PDF with text")


def check_window(installed: Installation, program: Path) -> None:
    with subprocess.Popen([program, PLANT], **installed.options()) as window:
        try:
            deadline = time.monotonic() + WINDOW_TIMEOUT_S
            while not any(map(is_main_title, titles := window_titles(window.pid))):
                installed.require(window.poll() is None, "it ended without a window")
                installed.require(time.monotonic() < deadline, f"no main window among {titles}")
                time.sleep(0.5)
            time.sleep(SETTLING_S)
            installed.require(window.poll() is None, "the window closed by itself")
            installed.require(not installed.logged_errors(), "the window logged an error")
        finally:
            window.kill()


def is_main_title(title: str) -> bool:
    # An error dialog has the program's name too, but not the plant's.
    return Path(PLANT).stem.split()[0] in title and title.endswith("Bearing Desktop")


def window_titles(process_id: int) -> list[str]:
    if sys.platform == "win32":
        listing = output_of("tasklist", "/v", "/nh", "/fo", "csv", "/fi", f"PID eq {process_id}")
        return [row[-1] for row in csv.reader(listing.splitlines()) if row]
    windows = output_of("xdotool", "search", "--onlyvisible", "--pid", str(process_id)).split()
    return [output_of("xdotool", "getwindowname", window).strip() for window in windows]


def output_of(*words: str) -> str:
    return subprocess.run(words, capture_output=True, text=True, errors="replace").stdout


if __name__ == "__main__":
    programs = [Path(word).absolute() for word in sys.argv[1:]]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        installation = Installation(programs[0], Path(folder))
        check_commands(installation)
        check_window(installation, programs[-1])
    print("It rates a case, creates a plant, writes a workbook and a report, and opens its window.")
