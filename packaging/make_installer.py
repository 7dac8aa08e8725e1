"""Build this system's installer into dist/: `python packaging/make_installer.py`."""

import subprocess
import sys
from pathlib import Path

import checkout

MAX_DOWNLOAD_BYTES = 100_000_000


def main() -> int:
    if sys.platform not in ("linux", "win32"):
        raise SystemExit("Installers are built on Windows or on Debian-based Linux.")
    checkout.set_up(["installer"], needs_screen=True)
    if Path(sys.prefix).resolve() != checkout.VENV.resolve():
        return subprocess.call([checkout.PYTHON, __file__])

    # These need the packages in .venv.
    import bundle
    import linux_packages
    import windows_installer

    if sys.platform == "win32":
        windows_installer.require_makensis()
        downloads = [windows_installer.build(bundle.build(), bundle.ICON, bundle.DIST)]
    else:
        linux_packages.require_tools()
        downloads = linux_packages.build(bundle.build(), bundle.DIST)
    report_sizes(downloads)
    return 0


def report_sizes(downloads: list[Path]) -> None:
    for download in downloads:
        size = download.stat().st_size
        print(f"{size / 1e6:5.1f} MB  {download}")
        if size >= MAX_DOWNLOAD_BYTES:
            raise SystemExit(f"{download.name} must be under {MAX_DOWNLOAD_BYTES / 1e6:.0f} MB.")


if __name__ == "__main__":
    sys.exit(checkout.exit_code_of(main))
