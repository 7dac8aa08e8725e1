import pytest

from bearing_desktop.records.history import Life
from bearing_desktop.records.register import Machine, Position
from tests.importing import codes, imported, planned

LOG = "machine,position,changed"


def plant(*machines):
    rows = [f"{machine},Motor DE,6205" for machine in machines]
    data = None
    for row in rows:
        data = imported("positions", f"machine,asset_tag,position,bearing\n{row}", data)
    return data


@pytest.mark.parametrize("written", ["P101", "p 101", "P.101", "Stockpump #1"])
def test_punctuation_and_spaces_do_not_make_another_machine(written):
    plan = planned("history", f"{LOG}\n{written},Motor D.E.,2026-01-01", plant("Stock pump 1,P-101"))
    assert plan.created == ()
    assert "names_matched" in codes(plan)


@pytest.mark.parametrize("written", ["11-1", "111"])
def test_other_numbers_are_another_machine_but_pointed_out(written):
    plan = planned("history", f"{LOG}\n{written},Motor DE,2026-01-01", plant("1-11,"))
    assert plan.created == (f"{written} / Motor DE (is it “1-11”, which the plant has?)",)


def test_a_name_that_fits_two_machines_is_matched_to_neither():
    data = plant("North pump,P-101", "South pump,P 101")
    plan = planned("history", f"{LOG}\nP101,Motor DE,2026-01-01\nP-101,Motor DE,2026-01-01", data)
    assert [line[:22] for line in plan.created] == ["P101 / Motor DE (is it"]


def test_near_matches_come_first():
    text = f"{LOG}\nStock pump 2,DE,2026-01-01\nStok pump 1,DE,2026-01-01\nP-101,DE,2026-01-01"
    assert planned("history", text, plant("Stock pump 1,P-101")).created == (
        "Stok pump 1 / DE (is it “Stock pump 1”, which the plant has?)",
        "Stock pump 1 / DE (is it “Motor DE”, which the plant has?)",
        "Stock pump 2 / DE",
    )


def test_the_spellings_in_one_file_make_one_machine():
    data = imported("history", f"{LOG}\nP-101,DE,2026-01-01\nP101,D.E.,2026-02-01")
    assert [len(data.all(kind)) for kind in (Machine, Position, Life)] == [1, 1, 1]
