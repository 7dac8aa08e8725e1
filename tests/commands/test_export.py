import openpyxl
import pytest

from bearing_desktop.plant.plant import Plant
from tests.builders import TODAY, PlantBuilder


def plant_file(path):
    plant = PlantBuilder()
    plant.position()
    return Plant.create(path, plant.data()).path


def test_export_writes_what_the_flags_let_through(command, tmp_path):
    plant, target = plant_file(tmp_path / "plant.bearings"), tmp_path / "out.xlsx"
    code, _out, errors = command("export", target, "--db", plant, "--today", TODAY, "--task", "replace")
    assert (code, errors) == (0, "")
    assert [cell.value for cell in openpyxl.load_workbook(target)["Schedule"]["G"][1:]] == ["Replace 6222"]


@pytest.mark.parametrize(
    ("name", "flags", "words"),
    [
        ("plant.xlsx", (), "is a plant file"),
        ("out.csv", (), "must end in .xlsx"),
        ("nowhere/out.xlsx", (), "folder does not exist"),
        ("out.xlsx", ("--area", "Moon"), "no area named Moon"),
    ],
)
def test_a_bad_target_or_flag_changes_nothing(command, tmp_path, name, flags, words):
    plant = plant_file(tmp_path / "plant.xlsx")
    before = plant.read_bytes()
    code, _out, errors = command("export", tmp_path / name, "--db", plant, *flags)
    assert code == 2
    assert words in errors
    assert plant.read_bytes() == before
    assert not list(tmp_path.glob("out.*"))
