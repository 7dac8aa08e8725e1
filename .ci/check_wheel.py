"""Check that a wheel holds every module and data file: `python .ci/check_wheel.py WHEEL`."""

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("bearing_desktop", "catalogs", "docs", "resources")
NOT_SHIPPED = (".pyc", ".po", ".pot")

expected = {
    "bearing_desktop/" + path.relative_to(ROOT).as_posix().removeprefix("bearing_desktop/")
    for folder in FOLDERS
    for path in (ROOT / folder).rglob("*")
    if path.is_file() and path.suffix not in NOT_SHIPPED
}
with zipfile.ZipFile(sys.argv[1]) as wheel:
    packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
if packed != expected:
    sys.exit(f"The wheel lacks {sorted(expected - packed)} and should not hold {sorted(packed - expected)}.")
print(f"The wheel holds all {len(expected)} files.")
