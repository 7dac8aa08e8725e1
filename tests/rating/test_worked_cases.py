"""Five plant studies, recomputed independently. They must agree within 0.2 %."""

from functools import partial

import pytest

from bearing_desktop.messages.sentences import check_sentence
from tests.rating.cases import (
    B6207,
    B6222,
    B6311,
    B22218,
    B22222,
    B22228,
    FLYWHEEL,
    codes,
    rated,
    status,
    worked,
)

near = partial(pytest.approx, rel=2e-3)

CASES = {
    "conveyor-motor": (partial(rated, B6222, 3, 3.8, 1483, required_h=40000), 8.9146, 54617, 31.89),
    "conveyor-motor-abma": (partial(rated, B6222, 3, 3.8, 1483, method="abma"), 9.0823, 51648, 31.89),
    "pump": (partial(rated, B6311, 3.5355, 3.5355, 1430), 7.4742, 11357, 11.57),
    "pump-at-limit-abma": (partial(rated, B6311, 3.5355, 3.5355, 5000, method="abma"), 7.5697, 3126.8, 11.57),
    "flywheel-a": (partial(rated, B22218, 2.8, 0, 1790, **FLYWHEEL), 2.8, 71025400, 133.9),
    "flywheel-b-loaded": (partial(rated, B22222, 15.5, 0, 1190, **FLYWHEEL), 15.5, 2183520, 41.29),
    "flywheel-b-light": (partial(rated, B22222, 0.8, 0, 1190, **FLYWHEEL), 0.8, 4.26542e10, 800),
    "unloader-wheel": (partial(rated, B22228, 307.28, 59.09, 10, hours_per_day=12), 460.91, 8186.1, 1.978),
    "take-off-roll": (partial(rated, B6207, 0.02943, 0, 2546.5), 0.02943, 4.35847e9, 519.9),
}


def case(name, **changes):
    return CASES[name][0](**changes)


@pytest.mark.parametrize("name", CASES)
def test_load_life_and_static_safety(name):
    rating = case(name)
    assert (rating.equivalent_load_kN, rating.L10_h, rating.static_safety) == near(CASES[name][1:])


def test_the_conveyor_motor_meets_its_life_with_no_mistake_suspected():
    rating = case("conveyor-motor")
    assert status(rating, "life") == "pass"
    assert (rating.failed_checks, rating.mistakes) == ((), ())
    assert status(rating, "lubrication") == "not_checked"


def test_the_abma_factors():
    rating = case("conveyor-motor-abma")
    assert (worked(rating, "e"), worked(rating, "Y")) == near((0.226, 1.948))


def test_the_catalogue_limit_taken_for_the_speed_is_questioned():
    assert "speed_is_catalogue_limit" in codes(case("pump-at-limit-abma"))
    assert "speed_is_catalogue_limit" not in codes(case("pump"))


@pytest.mark.parametrize(
    ("name", "verdict", "least_kN", "sleeve_kN", "kappa"),
    [
        ("flywheel-a", "fail", 3.75, 10.8, 2.113),
        ("flywheel-b-loaded", "pass", 6.4, 17.49, 1.918),
        ("flywheel-b-light", "fail", 6.4, 17.49, 1.918),
    ],
)
def test_the_flywheels(name, verdict, least_kN, sleeve_kN, kappa):
    rating = case(name)
    assert status(rating, "minimum_load") == verdict
    assert (rating.minimum_load_kN, rating.permissible_axial_kN, rating.kappa) == near(
        (least_kN, sleeve_kN, kappa)
    )
    assert status(rating, "speed") == "pass"
    assert rating.a_iso == 50
    assert "a_iso_capped" in codes(rating)


def test_the_unloader_is_outside_the_formula_and_too_weak_for_shock():
    rating = case("unloader-wheel")
    assert status(rating, "load_range") == "warn"
    assert "0.62 C" in check_sentence(rating.checks["load_range"])
    assert "too low where there is shock" in check_sentence(rating.checks["static"])
    assert status(case("unloader-wheel", static_duty="shock"), "static") == "fail"
    assert status(rating, "speed") == "not_checked"


def test_the_take_off_roll_skids():
    rating = case("take-off-roll")
    assert rating.failed_checks == ("minimum_load",)
    assert {"fatigue_does_not_limit", "load_only_a_small_weight"} <= codes(rating)
