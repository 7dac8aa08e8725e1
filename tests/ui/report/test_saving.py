import shutil
import subprocess
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from bearing_desktop import __version__
from bearing_desktop.plant import register
from bearing_desktop.plant.example import example_plant
from bearing_desktop.plant.plant import Plant
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Position
from tests.builders import TODAY

SECTIONS = (
    "Checks",
    "Inputs",
    "Loads on the shaft",
    "Working",
    "Plots",
    "Field record",
    "Diagnosis",
    "Assumptions",
)


@pytest.fixture
def report(command, tmp_path):
    data = example_plant(TODAY)
    change = Change(data, "")
    (pump,) = data.where(Position, "machine_id", register.find_machine(data, "Pump 1").id)
    change.put(replace(pump, notes="<b>hot\x07", stock_code="=replaced"))
    path = Plant.create(tmp_path / "plant.bearings", change.result()).path
    return lambda name, *flags: (
        *command("report", tmp_path / name, "--db", path, "--today", TODAY, *flags),
        tmp_path / name,
    )


def assert_whole(text):
    for expected in (*SECTIONS, "11,400 h", "<b>hot", "=replaced", "1 Jan 2027", __version__):
        assert expected in text


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
def test_the_pdf_has_every_section_and_users_text_as_text(report):
    *_printed, target = report("pump.pdf", "--machine", "pump 1", "--position", "drive end")
    assert_whole(
        subprocess.run(["pdftotext", "-layout", target, "-"], capture_output=True, check=True).stdout.decode()
    )


def test_the_workbook_has_every_section_its_pictures_and_no_formula(report):
    *_printed, target = report("pump.xlsx", "--machine", "Pump 1", "--position", "Drive end")
    cells = [cell for row in openpyxl.load_workbook(target).active for cell in row if cell.value]
    assert_whole("\n".join(cell.value for cell in cells))
    assert {cell.data_type for cell in cells} == {"s"}
    with zipfile.ZipFile(target) as archive:
        assert sum(name.endswith(".png") for name in archive.namelist()) == 5


def test_a_shafts_report_has_both_bearings(report):
    *_printed, target = report("wheel.xlsx", "--machine", "Flywheel A", "--shaft", "Main shaft")
    firsts = [row[0] for row in openpyxl.load_workbook(target).active.values]
    assert {"Drive end", "Non-drive end"} <= set(firsts)
    assert firsts.count("Checks") == 2


@pytest.mark.parametrize(
    ("name", "machine", "words"),
    [("a.pdf", "Pmup 1", "Pump 1"), ("a.doc", "Pump 1", ".pdf"), ("no/a.pdf", "Pump 1", "folder")],
)
def test_bad_input_exits_2_and_writes_nothing(report, name, machine, words):
    code, _out, err, target = report(name, "--machine", machine, "--position", "Drive end")
    assert (code, words in err, target.exists()) == (2, True, False)
