import pytest
from pytest import approx

from bearing_desktop.rating import curves
from tests.rating.cases import B6205, bearing, rated, step

THRUST_BALL = bearing("thrust_ball", 50, 78, 22, 50, 116, A=0.07)


def test_the_load_curve_is_the_life_formula():
    found = curves.life_against_load(rated(B6205, 2, 0, 1000))
    assert len(found.basic) > 10
    assert [hours for _kN, hours in found.basic] == approx(
        [(14.8 / kN) ** 3 * 1e6 / 60_000 for kN, _hours in found.basic]
    )
    assert (found.modified, found.most_kN) == ([], approx(7.4))


@pytest.mark.parametrize(
    ("rating", "least_kN"),
    [
        (rated(B6205, 2, 0, 1000), 0.148),
        (rated(B6205, 2, 0, 1000, load_factor=2), 0.296),
        # The mean of 1 and 2 kN is 1.651 kN, and the lighter step reaches 0.01 C first.
        (rated(B6205, duty=[step(1, 0, 1000), step(2, 0, 1000)]), 0.148 * 1.651),
        (rated(THRUST_BALL, 0, 5, 2000), 0.28),
        (rated(B6205, duty=[step(0, 0, 1000), step(2, 0, 1000)]), None),
    ],
)
def test_the_minimum_load_is_shaded_at_the_p_where_its_check_fails(rating, least_kN):
    assert curves.life_against_load(rating).least_kN == (least_kN and approx(least_kN, rel=1e-3))


def test_there_are_no_curves_without_a_life():
    rating = rated(B6205, 2, 0, 0)
    assert curves.life_against_load(rating) is None
    assert curves.life_against_temperature(rating) == curves.survival_against_time(rating) == []
