"""The built-in bearing tables are complete, consistent and physically plausible.

The tables are read as plain CSV, so a fault here is in the data and not in the loader.
"""

import csv
import math
import re
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

Row = dict[str, str]

CATALOGS = Path(__file__).resolve().parents[2] / "catalogs"
STEEL_KG_PER_MM3 = 7.85e-6

TEXT = ["designation", "maker", "edition", "source"]
SIZES = ["bore_mm", "outside_mm", "width_mm"]
COMMON = [*TEXT, *SIZES, "C_kN", "C0_kN", "Pu_kN", "reference_speed_rpm", "limiting_speed_rpm", "mass_kg"]
CAPPED = ["shielded_designation", "shielded_limit_rpm", "sealed_designation", "sealed_limit_rpm"]
VARIANTS = ["tapered_designation", *CAPPED]

OWN_COLUMNS = {
    "deep_groove_ball": ["f0", "kr", *CAPPED],
    "insert_ball": ["f0"],
    "angular_contact_ball": ["kr", "A", "contact_angle_deg", "pressure_centre_mm", *CAPPED],
    "self_aligning_ball": ["kr", "e", "Y0", "Y1", "Y2", "tapered_designation"],
    "cylindrical_roller": ["kr"],
    "needle_roller": [],
    "tapered_roller": ["e", "Y", "Y0", "pressure_centre_mm"],
    "spherical_roller": ["e", "Y0", "Y1", "Y2", "tapered_designation"],
    "thrust_ball": ["A"],
    "spherical_roller_thrust": ["A"],
}

SIZES_PER_SERIES = {
    "deep_groove_ball": {"618": 32, "619": 32, "60": 32, "62": 34, "63": 33, "64": 16},
    "insert_ball": {"UC 2": 18},
    "angular_contact_ball": {"72": 32, "73": 30, "32": 22, "33": 20},
    "self_aligning_ball": {"12": 24, "13": 21, "22": 22, "23": 20},
    "cylindrical_roller": {"NU 2": 30, "NU 3": 29, "NU 22": 28, "NU 23": 27},
    "needle_roller": {"NA 49": 28},
    "tapered_roller": {"302": 31, "303": 27, "320": 31, "322": 28, "323": 23},
    "spherical_roller": {"222": 26, "223": 23, "230": 10, "231": 11, "232": 12},
    "thrust_ball": {"511": 30, "512": 30},
    "spherical_roller_thrust": {"293": 13, "294": 18},
}

# Series that ISO 15 gives the same outside diameter for a bore, and those that also share the width.
SAME_OUTSIDE = [
    {"62", "72", "32", "12", "22", "NU 2", "NU 22", "302", "322", "222", "232"},
    {"63", "73", "33", "13", "23", "NU 3", "NU 23", "303", "323", "223"},
    {"60", "320", "230"},
    {"619", "NA 49"},
]
SAME_WIDTH = [
    {"62", "72", "NU 2"},
    {"63", "73", "13", "NU 3"},
    {"22", "NU 22", "222"},
    {"23", "NU 23", "223"},
    {"32", "232"},
]

each_table = pytest.mark.parametrize("kind", OWN_COLUMNS)


@cache
def table(kind: str) -> list[Row]:
    with (CATALOGS / f"{kind}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def all_rows() -> list[Row]:
    return [row for kind in OWN_COLUMNS for row in table(kind)]


def series_and_bore(designation: str) -> tuple[str, int]:
    match = re.match(r"(\D*\d+?)(\d\d|/\d+)(?: |-|$)", designation)
    assert match, f"{designation} has no bore code"
    series, code = match.groups()
    if code.startswith("/"):
        return series, int(code[1:])
    return series, {"00": 10, "01": 12, "02": 15, "03": 17}.get(code, int(code) * 5)


def series_of(row: Row) -> str:
    return series_and_bore(row["designation"])[0]


def figures(row: Row) -> dict[str, float]:
    return {
        column: float(value)
        for column, value in row.items()
        if value and column not in TEXT and not column.endswith("_designation")
    }


def ratios(row: Row) -> dict[str, float]:
    """Combinations of a row's figures that change little from size to size within a type."""
    f = defaultdict(lambda: math.nan, figures(row))
    mean = (f["outside_mm"] + f["bore_mm"]) / 2
    section = (f["outside_mm"] - f["bore_mm"]) / 2
    width = f["width_mm"]
    tan_angle = f["e"] / 1.5 if "e" in row else math.tan(math.radians(f["contact_angle_deg"]))
    found = {
        "C/size": 1000 * f["C_kN"] / (section * math.sqrt(mean * width)),
        "C0/size": 1000 * f["C0_kN"] / (mean * math.sqrt(section * width)),
        # ISO 281 lowers the fatigue limit above a pitch diameter of 100 mm.
        "C0/Pu": f["C0_kN"] / f["Pu_kN"] / math.sqrt(max(1, mean / 100)),
        "mass/ring": f["mass_kg"] / (STEEL_KG_PER_MM3 * math.pi * mean * section * width),
        "reference·dm": f["reference_speed_rpm"] * mean / 1000,
        "limit·dm": f["limiting_speed_rpm"] * mean / 1000,
        "shielded/limit": f["shielded_limit_rpm"] / f["limiting_speed_rpm"],
        "sealed/limit": f["sealed_limit_rpm"] / f["limiting_speed_rpm"],
        "A/C0²": 1e6 * f["A"] / f["C0_kN"] ** 2,
        "a/geometry": f["pressure_centre_mm"] / ((width + mean * tan_angle) / 2),
        **{f"e·{y}": f["e"] * f[y] for y in ("Y", "Y0", "Y1", "Y2")},
        **{column: f[column] for column in ("f0", "kr", "e")},
    }
    return {name: value for name, value in found.items() if not math.isnan(value)}


# The e·Y bounds follow from ISO 281 and ISO 76. The others lie a few percent outside the makers' range.
BOUNDS = {
    "deep_groove_ball": {
        "C/size": (22, 58),
        "C0/size": (11, 20),
        "C0/Pu": (17.5, 24.5),
        "mass/ring": (0.57, 0.85),
        "reference·dm": (970, 1270),
        "limit·dm": (590, 990),
        "shielded/limit": (0.75, 0.87),
        "sealed/limit": (0.42, 0.53),
        "f0": (11, 17),
        "kr": (0.015, 0.035),
    },
    "insert_ball": {
        "C/size": (23, 31),
        "C0/size": (9, 11),
        "mass/ring": (0.39, 0.55),
        "limit·dm": (165, 210),
        "f0": (13, 15),
    },
    "angular_contact_ball": {
        "C/size": (25, 60),
        "C0/size": (16, 27),
        "C0/Pu": (22.5, 24.5),
        "mass/ring": (0.6, 0.85),
        "reference·dm": (390, 660),
        "limit·dm": (420, 720),
        "shielded/limit": (0.95, 1),
        "sealed/limit": (0.64, 0.81),
        "A/C0²": (13, 22),
        "a/geometry": (0.97, 1.03),
        "kr": (0.06, 0.1),
    },
    "self_aligning_ball": {
        "C/size": (23, 53),
        "C0/size": (5.3, 9),
        "C0/Pu": (17.5, 20.5),
        "mass/ring": (0.65, 0.89),
        "reference·dm": (830, 1160),
        "limit·dm": (580, 790),
        "e·Y0": (0.61, 0.71),
        "e·Y1": (0.61, 0.65),
        "e·Y2": (0.95, 1.01),
        "e": (0.15, 0.62),
        "kr": (0.04, 0.05),
    },
    "cylindrical_roller": {
        "C/size": (67, 125),
        "C0/size": (37, 78),
        "C0/Pu": (5.8, 8.6),
        "mass/ring": (0.63, 0.88),
        "reference·dm": (420, 620),
        "limit·dm": (560, 980),
        "kr": (0.15, 0.38),
    },
    "needle_roller": {
        "C/size": (86, 125),
        "C0/size": (70, 104),
        "C0/Pu": (6.4, 8.8),
        "mass/ring": (0.7, 0.87),
        "reference·dm": (370, 450),
        "limit·dm": (430, 530),
    },
    "tapered_roller": {
        "C/size": (72, 150),
        "C0/size": (47, 93),
        "C0/Pu": (6.1, 10.5),
        "mass/ring": (0.66, 0.82),
        "reference·dm": (315, 445),
        "limit·dm": (455, 545),
        "a/geometry": (0.82, 0.98),
        "e·Y": (0.58, 0.62),
        "e·Y0": (0.3, 0.36),
        "e": (0.27, 0.6),
    },
    "spherical_roller": {
        "C/size": (103, 152),
        "C0/size": (66, 103),
        "C0/Pu": (6.7, 9.7),
        "mass/ring": (0.73, 1.15),
        "reference·dm": (315, 515),
        "limit·dm": (445, 685),
        "e·Y0": (0.61, 0.71),
        "e·Y1": (0.65, 0.7),
        "e·Y2": (0.98, 1.03),
        "e": (0.2, 0.4),
    },
    "thrust_ball": {
        "C/size": (65, 126),
        "C0/size": (80, 127),
        "C0/Pu": (25.5, 28),
        "mass/ring": (0.68, 0.95),
        "reference·dm": (138, 325),
        "limit·dm": (190, 460),
        "A/C0²": (4.7, 6.8),
    },
    "spherical_roller_thrust": {
        "C/size": (160, 190),
        "C0/size": (240, 285),
        "C0/Pu": (5.9, 8.3),
        "mass/ring": (0.69, 0.83),
        "reference·dm": (245, 310),
        "limit·dm": (445, 520),
        "A/C0²": (0.09, 0.1),
    },
}


def expected_blanks(row: Row) -> set[str]:
    if series_of(row) == "UC 2":
        return {"Pu_kN", "reference_speed_rpm"}  # FYH publishes neither
    if series_of(row) in ("32", "33"):
        return {"A", "pressure_centre_mm"}  # figures of single-row bearings
    if row["designation"] == "6200":
        return {"kr"}  # misprinted in the source
    return set()


def test_there_is_one_table_for_each_type() -> None:
    assert {path.stem for path in CATALOGS.glob("*.csv")} == set(OWN_COLUMNS)


def test_the_catalogue_holds_at_least_750_bearings() -> None:
    assert len(all_rows()) >= 750


@each_table
def test_columns(kind: str) -> None:
    for row in table(kind):
        assert list(row) == COMMON + OWN_COLUMNS[kind]
        assert all(value is not None and value == value.strip() for value in row.values()), row


@each_table
def test_every_series_is_complete_with_one_row_for_each_size(kind: str) -> None:
    sizes = [series_and_bore(row["designation"]) for row in table(kind)]
    assert len(set(sizes)) == len(sizes)
    names = [series for series, _ in sizes]
    assert {series: names.count(series) for series in names} == SIZES_PER_SERIES[kind]


def test_designations_are_unique() -> None:
    names = [
        value.replace(" ", "")
        for row in all_rows()
        for column, value in row.items()
        if value and column.endswith("designation")
    ]
    assert len(set(names)) == len(names)


@each_table
def test_sizes_agree_with_the_designation(kind: str) -> None:
    for row in table(kind):
        bore, outside, width = (float(row[column]) for column in SIZES)
        assert bore == series_and_bore(row["designation"])[1], row
        assert 10 <= bore <= 200, row
        assert 1.2 * bore < outside < 4 * bore, row
        assert 0.07 * outside < width < 0.7 * outside, row


@pytest.mark.parametrize(
    ("column", "family"),
    [("outside_mm", family) for family in SAME_OUTSIDE] + [("width_mm", family) for family in SAME_WIDTH],
)
def test_types_of_one_dimension_series_share_their_sizes(column: str, family: set[str]) -> None:
    by_bore = defaultdict(dict)
    for row in all_rows():
        if series_of(row) in family:
            by_bore[row["bore_mm"]][row["designation"]] = row[column]
    assert [sizes for sizes in by_bore.values() if len(set(sizes.values())) > 1] == []


@each_table
def test_each_row_has_the_figures_that_its_type_needs(kind: str) -> None:
    for row in table(kind):
        blanks = {column for column, value in row.items() if not value and column not in VARIANTS}
        assert blanks == expected_blanks(row), row["designation"]
        assert all(0 < value < math.inf for value in figures(row).values()), row
        assert re.fullmatch(r"20\d\d", row["edition"]), row


@each_table
def test_figures_are_plausible(kind: str) -> None:
    outliers = [
        f"{row['designation']}: {name} = {value:.4g}"
        for row in table(kind)
        for name, value in ratios(row).items()
        if not BOUNDS[kind][name][0] <= value <= BOUNDS[kind][name][1]
    ]
    assert outliers == []


@each_table
def test_figures_change_gradually_along_a_series(kind: str) -> None:
    steps = {
        "outside_mm": (1, 1.25),
        "width_mm": (1, 1.45),
        "C_kN": (0.75, 2.05),
        "C0_kN": (0.8, 1.9),
        "mass_kg": (0.85, 2.5),
    }
    for series in SIZES_PER_SERIES[kind]:
        rows = sorted((r for r in table(kind) if series_of(r) == series), key=lambda r: float(r["bore_mm"]))
        for smaller, larger in pairwise(rows):
            for column, (low, high) in steps.items():
                step = float(larger[column]) / float(smaller[column])
                assert low <= step <= high, (larger["designation"], column)


def test_contact_angles() -> None:
    angles = {(series_of(row), row["contact_angle_deg"]) for row in table("angular_contact_ball")}
    assert angles == {("72", "40"), ("73", "40"), ("32", "30"), ("33", "30")}


@pytest.mark.parametrize(
    ("column", "is_variant_of"),
    [
        ("tapered_designation", lambda name, own: "K" in name and name.replace("K", "").strip() == own),
        ("shielded_designation", lambda name, own: name.endswith("-2Z")),
        ("sealed_designation", lambda name, own: name.endswith(("-2RS1", "-2RSH"))),
    ],
    ids=["tapered", "shielded", "sealed"],
)
def test_variants_belong_to_their_row(column: str, is_variant_of: Callable[[str, str], bool]) -> None:
    rows = [row for row in all_rows() if row.get(column)]
    assert len(rows) > 100
    for row in rows:
        assert series_and_bore(row[column]) == series_and_bore(row["designation"]), row
        assert is_variant_of(row[column], row["designation"]), row


@pytest.mark.parametrize("variant", ["shielded", "sealed"])
def test_a_capped_variant_has_its_own_speed_limit(variant: str) -> None:
    for row in all_rows():
        assert bool(row.get(f"{variant}_designation")) == bool(row.get(f"{variant}_limit_rpm")), row


@pytest.mark.parametrize(
    ("name", "rating_kn"),
    [
        ("6222", 151),
        ("NU 222 ECP", 335),
        ("22218 EK", 331),
        ("2218 K", 70.2),
        ("2222 K", 124),
        ("UC 205", 14),
    ],
)
def test_known_bearings(name: str, rating_kn: float) -> None:
    (row,) = (row for row in all_rows() if name in (row["designation"], row.get("tapered_designation")))
    assert float(row["C_kN"]) == rating_kn
