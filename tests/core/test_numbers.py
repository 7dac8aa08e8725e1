import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearing_desktop.core.numbers import readings


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("3,8", (3.8,)),
        ("3.8", (3.8,)),
        ("1,483", (1.483, 1483)),
        ("1.483", (1.483, 1483)),
        ("0,029", (0.029,)),
        ("1483,500", (1483.5,)),
        ("1.234,5", (1234.5,)),
        ("1,234.5", (1234.5,)),
        ("1.234.567", (1234567,)),
        ("1 470", (1470,)),
        ("−,5", (-0.5,)),
        ("3.", (3,)),
        ("2e3", (2000,)),
        *(
            (text, ())
            for text in ("", ".", "1,2,3", "1.2.3", "12,34.5", "3 8", "nan", "1e999", "3 kN", "1_0")
        ),
    ],
)
def test_readings(text, values):
    assert readings(text) == values


@given(st.text("0123456789.,- e\u00a0x", max_size=12))
def test_any_text_gives_at_most_two_finite_values(text):
    values = readings(text)
    assert len(values) <= 2
    assert all(map(math.isfinite, values))


@given(st.integers(0, 10**12), st.integers(0, 5), st.sampled_from([",.", ".,", " ,", " ."]))
def test_a_number_as_any_locale_writes_it_is_among_the_readings(digits, decimals, marks):
    value = digits / 10**decimals
    assert value in readings(f"{value:,.{decimals}f}".translate(str.maketrans(",.", marks)))
