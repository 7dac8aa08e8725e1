import json
import os
import subprocess
import sys

import pytest

from bearing_desktop.plant.example import example_plant
from bearing_desktop.plant.plant import Plant
from tests.builders import TODAY


@pytest.fixture
def listed(command, tmp_path):
    path = Plant.create(tmp_path / "example.bearings", example_plant(TODAY)).path
    return lambda what, *flags: json.loads(
        command("list", what, "--db", path, "--today", TODAY, "--json", *flags)[1]
    )


def test_the_catalogue_needs_no_plant(command):
    first = json.loads(command("list", "catalog", "--search", "nu222", "--json")[1])[0]
    assert (first["designation"], first["bore_mm"], first["origin"], first["Y2"]) == (
        "NU 222 ECP",
        110,
        "built_in",
        None,
    )
    assert first["source"]


def test_positions_name_the_life_that_governs(listed):
    (pump,) = listed("positions", "--search", "pump 1 p-301")
    assert (pump["basis"], pump["L10_h"]) == ("field", pytest.approx(11357, rel=2e-3))
    assert {"code", "message"} == pump["diagnosis"][0].keys()


def test_history_works_out_the_running_hours(listed):
    assert [life["running_h"] for life in listed("history", "--search", "unloader")] == [1080]


def test_the_schedule_has_overdue_work_first(listed):
    first = listed("schedule")[0]
    assert (first["machine"], first["task"], first["status"]) == ("Pump 1", "replace", "overdue")


def test_a_missing_plant_is_refused_and_not_created(command, tmp_path):
    code, out, err = command("list", "positions", "--db", tmp_path / "typo.bearings")
    assert (code, out, list(tmp_path.iterdir())) == (2, "", [])
    assert "typo.bearings" in err
    assert command("list", "schedule")[0] == 2


@pytest.mark.skipif("sys.platform == 'win32'")
def test_a_date_entered_in_honolulu_is_the_same_in_auckland(tmp_path):
    def run_in(zone, *words):
        line = [sys.executable, "-m", "bearing_desktop", *words, "--db", tmp_path / "plant.bearings"]
        return subprocess.run(line, env=os.environ | {"TZ": zone}, capture_output=True, check=True).stdout

    (tmp_path / "register.csv").write_text("machine,position,bearing,installed\nFan,DE,6205,2026-03-15\n")
    run_in("HST10", "import", "positions", tmp_path / "register.csv")
    assert json.loads(run_in("NZST-12", "list", "positions", "--json"))[0]["installed"] == "2026-03-15"
