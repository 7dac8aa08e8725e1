import json

import pytest

FLYWHEEL_A = {
    "fit": {"bore_mm": 90, "max_outside_mm": 160},
    "duty": [{"radial_kN": 2.8, "speed_rpm": 1790}],
    "required_h": 60000,
    "adapter_sleeve": True,
    "lubrication": {"kind": "grease", "operating_viscosity_mm2s": 20.1, "contamination_factor": 0.8},
}


@pytest.fixture
def select(command, tmp_path):
    def run(*flags, **changes):
        path = tmp_path / "case.json"
        path.write_text(json.dumps(FLYWHEEL_A | changes), encoding="utf-8")
        return command("select", path, *flags)

    return run


def test_json_lists_rate_answers_without_the_working(select):
    code, output, _errors = select("--json")
    answers = json.loads(output)
    assert (code, [each["bearing"]["designation"] for each in answers]) == (0, ["1218 K", "2218 K"])
    assert answers[1]["L10_h"] == pytest.approx(147_000, rel=0.005)
    assert "working" not in answers[1]


def test_table(select):
    assert "90 × 160 × 40" in select()[1].splitlines()[2]


def test_finding_nothing_is_no_error(select):
    assert select("--json", fit={"bore_mm": 91})[:2] == (0, "[]\n")
    assert "No catalogue bearing" in select(fit={"bore_mm": 91})[1]


@pytest.mark.parametrize(
    ("fit", "field"),
    [
        ({"bore": 90}, "fit.bore:"),
        ({"bore_mm": -1}, "fit.bore_mm:"),
        ({"types": ["ball"]}, "fit.types[0]:"),
        ({"bore_form": "cylindrical"}, "fit.bore_form:"),
        (90, "fit:"),
    ],
)
def test_bad_input_names_its_key(select, fit, field):
    code, output, errors = select(fit=fit)
    assert (code, output, errors.split()[0]) == (2, "", field)
