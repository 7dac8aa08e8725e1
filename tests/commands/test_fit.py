import json

import pytest
from pytest import approx

PUMP_HOURS = "3888\n3624\n4272\n4008\n9408\n"


@pytest.fixture
def fit(command, tmp_path):
    def run(text, *flags):
        path = tmp_path / "lives.csv"
        path.write_text(text, encoding="utf-8")
        code, output, errors = command("fit", path, *flags)
        return json.loads(output) if "--json" in flags and not code else (code, output, errors)

    return run


def test_the_pumps(fit):
    answer = fit("running_h\n" + PUMP_HOURS, "--json")
    expected = {
        "failures": 5,
        "suspensions": 0,
        "shape": 2.4239,
        "scale_h": 5709.9,
        "B10_h": 2256.5,
        "mtbf_h": 5040,
    }
    assert {key: answer[key] for key in expected} == approx(expected, rel=1e-4)
    assert answer["B10_lower_h"] < answer["B10_h"] < answer["B10_upper_h"] < answer["mean_life_h"]
    assert answer["method"] == "mle"
    assert "wear_out_shown" in [note["code"] for note in answer["notes"]]


def test_outcomes_and_quantities(fit):
    rows = "".join(f"{hours},failed,1\n" for hours in range(1, 6)) + "6,running,60\n6,preventive,40\n"
    answer = fit("running_h,outcome,quantity\n" + rows, "--json")
    assert (answer["suspensions"], answer["shape"], answer["scale_h"]) == approx(
        (100, 1.2155, 71.83), rel=1e-4
    )


def test_the_readable_answer_with_no_failure(fit):
    code, output, _errors = fit("running_h,outcome\n8000,running\n9000,running\n10000,running\n")
    assert code == 0
    assert "at least 2,010 h" in output


def test_revolutions_are_never_passed_off_as_hours(fit):
    table = "Life (million revolutions)\n" + PUMP_HOURS
    answer = fit(table, "--json")
    assert {value for key, value in answer.items() if key.endswith("_h")} == {None}
    assert (answer["life_unit"], answer["in_life_unit"]["B10"]) == ("million rev", approx(2256.5, rel=1e-4))
    assert "2,260 million rev" in fit(table)[1]
    assert fit(table, "--json", "--speed", "1000")["B10_h"] == approx(2256.5e6 / 60_000, rel=1e-4)


def test_a_negative_life_is_bad_input(fit):
    code, output, errors = fit("running_h\n100\n-5\n300\n", "--json")
    assert (code, output) == (2, "")
    assert "-5" in errors
