"""The basic designation: a prefix, a series and a bore code, as in `NU 22 18` or `62/22`."""

from typing import NamedTuple

from bearing_desktop.rating.bearing import BearingType, Ribs

RIBS_OF_PREFIX = {
    "NU": Ribs.NONE,
    "N": Ribs.NONE,
    "NJ": Ribs.ONE_WAY,
    "NF": Ribs.ONE_WAY,
    "NUP": Ribs.BOTH_WAYS,
}
UNIT_PREFIXES = ("UCP", "UCPA", "UCPH", "UCF", "UCFA", "UCFB", "UCFC", "UCFL", "UCT", "UCC", "UCHA")
STAINLESS_PREFIXES = ("W", "S", "SS")
WIDE_SERIES = ("622", "623", "630")

_UNPREFIXED = {
    series: kind
    for kind, names in {
        BearingType.DEEP_GROOVE_BALL: "617 618 619 160 161 60 62 63 64 622 623 630 42 43",
        BearingType.ANGULAR_CONTACT_BALL: "718 719 70 72 73 74 32 33",
        BearingType.SELF_ALIGNING_BALL: "12 13 22 23",
        BearingType.SPHERICAL_ROLLER: "213 222 223 230 231 232 238 239 240 241 248 249",
        BearingType.TAPERED_ROLLER: "302 303 313 320 322 323 329 330 331 332",
        BearingType.THRUST_BALL: "511 512 513 514",
        BearingType.SPHERICAL_ROLLER_THRUST: "292 293 294",
    }.items()
    for series in names.split()
}
_ISO_SPELLING = {"67": "617", "68": "618", "69": "619", "78": "718", "79": "719", "52": "32", "53": "33"}
_CYLINDRICAL_SERIES = ("10", "18", "19", "20", "2", "22", "3", "23", "4")
# For each prefix: the type, the series that it comes in, and the prefix of those with the same figures.
_PREFIXED: dict[str, tuple[BearingType, tuple[str, ...], str]] = {
    **dict.fromkeys(RIBS_OF_PREFIX, (BearingType.CYLINDRICAL_ROLLER, _CYLINDRICAL_SERIES, "NU")),
    "NN": (BearingType.CYLINDRICAL_ROLLER, ("30",), "NN"),
    "NNU": (BearingType.CYLINDRICAL_ROLLER, ("41", "49"), "NNU"),
    "NA": (BearingType.NEEDLE_ROLLER, ("48", "49", "59", "69"), "NA"),
    **dict.fromkeys(("UC", *UNIT_PREFIXES), (BearingType.INSERT_BALL, ("2", "3"), "UC")),
    **{name: (BearingType.INSERT_BALL, ("2",), name) for name in ("YAR", "YAT", "YET", "YEL")},
}
PREFIXES = frozenset((*_PREFIXED, *STAINLESS_PREFIXES, "HR"))
_SMALL_BORES_MM = (10, 12, 15, 17)
_LAST_BORE_CODE = 96
_MINIATURE_SERIES = ("60", "62", "63", "68", "69")
_SLASHED_BORES_MM = (22, 28, 32)


class Size(NamedTuple):
    """What bearings share that differ only in their suffixes or ribs."""

    type: BearingType
    family: str
    series: str
    bore_mm: float


def read_size(prefix: str, digits: str, slashed_bore: str = "") -> Size | None:
    """The size that a basic designation names, or None if it names none."""
    written, bore_mm = _series_and_bore(prefix, digits, slashed_bore)
    if not bore_mm:
        return None
    if prefix in _PREFIXED:
        kind, known, family = _PREFIXED[prefix]
        return Size(kind, family, written, bore_mm) if written in known else None
    series = _ISO_SPELLING.get(written, written)
    if series not in _UNPREFIXED:
        return None
    kind = _UNPREFIXED[series]
    if prefix in STAINLESS_PREFIXES and kind is BearingType.DEEP_GROOVE_BALL:
        return Size(kind, "W", series, bore_mm)
    return Size(kind, "", series, bore_mm) if prefix in ("", "HR") else None


def _series_and_bore(prefix: str, digits: str, slashed_bore: str) -> tuple[str, float]:
    if slashed_bore:
        bore_mm = float(slashed_bore)
        return digits, bore_mm if bore_mm < 10 or bore_mm in _SLASHED_BORES_MM or bore_mm >= 500 else 0
    if len(digits) == 3 and prefix not in _PREFIXED:
        return digits[:2], float(digits[2]) if digits[:2] in _MINIATURE_SERIES else 0
    code = int(digits[-2:])
    if code > _LAST_BORE_CODE:
        return "", 0
    return digits[:-2], float(_SMALL_BORES_MM[code] if code < len(_SMALL_BORES_MM) else 5 * code)


def is_double_row(size: Size) -> bool:
    """Whether it has two rows where its type usually has one."""
    return size.family in ("NN", "NNU") or (not size.family and size.series in ("32", "33", "42", "43"))
