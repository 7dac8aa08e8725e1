import pytest

from bearing_desktop.records.history import MeterEvent, MeterReading
from tests.importing import imported, planned, problems

HEAD = "machine,date,reading_h"


def readings(data):
    return [(each.reading_h, each.event) for each in data.all(MeterReading)]


def test_readings_in_any_order_and_again():
    text = "Máquina;Data;Horímetro\nFan;20/01/2026;1.300\nFan;10/01/2026;1.200"
    data = imported("meters", text)
    assert readings(data) == [(1200, "normal"), (1300, "normal")]
    assert not planned("meters", text, data).change.edits
    assert readings(imported("meters", f"{HEAD}\nfan,2026-01-20,1310", data))[1] == (1310, "normal")


def test_a_meter_that_went_back_is_asked():
    text = f"{HEAD}\nFan,2026-01-01,99500\nFan,2026-03-01,700"
    assert problems(planned("meters", text)) == [(3, "C", "meter_went_back")]
    data = imported("meters", text, meter_drop=MeterEvent.ROLLED_OVER)
    assert readings(data)[1] == (700, "rolled_over")
    assert not planned("meters", text, data).change.edits


@pytest.mark.parametrize(
    ("row", "letter", "code"),
    [
        ("2026-01-11,1100", "C", "meter_gain_impossible"),
        ("2026-01-01,105", "B", "row_conflicts"),
        ("2027-06-01,200", "B", "date_in_future"),
        ("2026-01-11,", "C", "cell_blank"),
    ],
)
def test_impossible_readings(row, letter, code):
    assert problems(planned("meters", f"{HEAD}\nFan,2026-01-01,100\nFan,{row}")) == [(3, letter, code)]
