"""The .deb and the portable archive."""

import platform
import re
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

import icons
import licences
from product import COMMAND, TITLE, VERSION
from system_packages import FONT_PACKAGE, LIBRARIES

_FILES = Path(__file__).with_name("linux")
_C_LIBRARY = re.compile(r"(ld-linux.*|lib(c|m|dl|pthread|rt|util))\.so\.\d")
# Needed by Debian's own Python, where the build uses that.
_PACKAGES = LIBRARIES | {"libexpat.so.1": "libexpat1"}
_CONTROL = """\
Package: {command}
Version: {version}
Architecture: {architecture}
Maintainer: {title} maintainers
Installed-Size: {size_kib}
Depends: {depends}
Recommends: xdg-utils
Section: science
Priority: optional
Description: rolling-bearing life and maintenance schedules
 Rates a rolling bearing under its loads, compares that with how long it lasts
 in the plant, and writes the workshop's schedule as a workbook. Works offline.
"""


def require_tools() -> None:
    if not all(map(shutil.which, ("dpkg-deb", "objdump", "strip"))):
        raise SystemExit("The build needs Debian or Ubuntu, with: sudo apt-get install binutils")


def build(bundle: Path, out: Path) -> list[Path]:
    return [_deb(bundle, out), _archive(bundle, out)]


def depends(bundle: Path) -> list[str]:
    """The Debian packages that the bundle's binaries ask for, and a font."""
    files = [path for path in bundle.rglob("*") if path.is_file()]
    headers = subprocess.check_output(["objdump", "-p", *filter(_is_elf, files)], text=True)
    outside = set(re.findall(r"NEEDED\s+(\S+)", headers)) - {path.name for path in files}
    libraries = {name for name in outside if not _C_LIBRARY.fullmatch(name)}
    if unknown := libraries - _PACKAGES.keys():
        raise SystemExit(f"Add the Debian package of {', '.join(sorted(unknown))} to system_packages.py.")
    glibc_minor = max(map(int, re.findall(r"\bGLIBC_2\.(\d+)", headers)))
    return [f"libc6 (>= 2.{glibc_minor})", *sorted({_PACKAGES[name] for name in libraries}), FONT_PACKAGE]


def _is_elf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"\x7fELF"


def _deb(bundle: Path, out: Path) -> Path:
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    target = out / f"{COMMAND}_{VERSION}_{architecture}.deb"
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        _lay_out(bundle, root)
        control = _CONTROL.format(
            command=COMMAND,
            title=TITLE,
            version=VERSION,
            architecture=architecture,
            size_kib=sum(path.lstat().st_size for path in root.rglob("*")) // 1024,
            depends=", ".join(depends(bundle)),
        )
        _put(root / "DEBIAN/control", control.encode())
        # Whatever the builder's umask, every user may read and run it.
        subprocess.run(["chmod", "-R", "u=rwX,go=rX", root], check=True)
        subprocess.run(["dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", root, target], check=True)
    return target


def _lay_out(bundle: Path, root: Path) -> None:
    # The menus, icons and file types are refreshed by their own packages' triggers.
    shutil.copytree(bundle, root / "opt" / COMMAND, symlinks=True)
    (root / "usr/bin").mkdir(parents=True)
    (root / "usr/bin" / COMMAND).symlink_to(f"/opt/{COMMAND}/{COMMAND}")
    shared = {
        f"applications/{COMMAND}.desktop": (_FILES / f"{COMMAND}.desktop").read_bytes(),
        f"mime/packages/{COMMAND}.xml": (_FILES / f"{COMMAND}.xml").read_bytes(),
        f"doc/{COMMAND}/copyright": (bundle / licences.FILE_NAME).read_bytes(),
        f"icons/hicolor/scalable/apps/{COMMAND}.svg": icons.SVG.read_bytes(),
    } | {f"icons/hicolor/{px}x{px}/apps/{COMMAND}.png": icons.png(px) for px in icons.SIZES_PX}
    for place, content in shared.items():
        _put(root / "usr/share" / place, content)


def _put(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def _archive(bundle: Path, out: Path) -> Path:
    target = out / f"{COMMAND}-{VERSION}-linux-{platform.machine()}.tar.gz"
    with tarfile.open(target, "w:gz", compresslevel=6) as archive:
        archive.add(bundle, COMMAND, filter=_owned_by_root)
    return target


def _owned_by_root(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = "root"
    return member
