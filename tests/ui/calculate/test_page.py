from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from bearing_desktop.core.schema import decode
from bearing_desktop.plant import register
from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.records.change import Change
from bearing_desktop.records.history import Life
from bearing_desktop.records.register import MachineShaft, Position
from tests.ui.driving import answer, choose, enter_duty, fill_in, menu_action, type_into


@pytest.fixture
def page(example_window):
    return example_window.pages.calculate


def open_first(page, machine_name):
    data = page.workspace.data
    position = data.where(Position, "machine_id", register.find_machine(data, machine_name).id)[0]
    page.open_position(position.id)
    return position


def test_an_untouched_form_holds_the_defaults(page):
    assert page.form.conditions() == Conditions()


@pytest.mark.parametrize("text", ["abc", "-3", "3,000"])
def test_a_bad_or_ambiguous_load_is_marked_and_leaves_no_result_standing(page, text):
    enter_duty(page, "6205", "2", "", "1500")
    assert page.results.rating.L10_h == pytest.approx(4502.5, rel=1e-4)
    field = page.form.main.fields["radial_kN"]
    type_into(field, text)
    assert field.message.isVisible()
    assert (page.results.rating, page.results.working.text.toPlainText()) == (None, "")
    assert not page.save_button.isEnabled()


def test_an_ambiguous_number_is_settled_by_one_click(page):
    enter_duty(page, "6205", "2", "", "1.500")
    page.form.main.fields["speed_rpm"].message.linkActivated.emit("0")
    assert page.results.rating.mean_speed_rpm == 1500


def test_newtons_typed_as_kilonewtons_are_questioned_and_cured_by_the_unit(page):
    enter_duty(page, "6205", "2000", "", "1500")
    assert "Did you mean newtons" in page.results.summary.mistakes.text.text()
    units = page.form.main.fields["radial_kN"].units
    for unit, load_kN in (("lbf", 8.89644), ("kgf", 19.6133), ("N", 2)):
        units.setCurrentText(unit)
        units.activated.emit(units.currentIndex())
        assert page.results.rating.equivalent_load_kN == pytest.approx(load_kN, rel=1e-5)
    assert not page.results.summary.mistakes.isVisible()


def test_an_unknown_designation_leaves_no_result_standing(page):
    enter_duty(page, "6205", "2", "", "1500")
    type_into(page.browser.search_line, "62059")
    assert page.results.rating is None


def test_a_preset_sets_the_required_life(page):
    enter_duty(page, "6222", "3", "3.8", "1483")
    next(
        action for action in page.form.presets.menu().actions() if "pumps, motors" in action.text()
    ).trigger()
    assert page.results.summary.checks["life"].text.text() == "54,600 h is 1.37 times the required 40,000 h."


def test_a_pasted_cycle_shows_each_steps_damage_and_refuses_an_ambiguous_cell(page):
    enter_duty(page, "6205", "", "", "")
    QApplication.clipboard().setText("2\t0\t1500\t50\n1\t0\t1500\t50\n")
    duty = page.form.duty
    duty.paste_button.click()
    assert page.results.rating.L10_h == pytest.approx(4502.5 / (0.5 + 0.5 / 8), rel=1e-4)
    assert [duty.grid.item(row, 4).text() for row in range(2)] == ["88.9", "11.1"]
    duty.grid.item(1, 2).setText("1.200")
    assert page.results.rating is None
    assert duty.problem.text().startswith("Step 2: Speed r/min: 1.200 can be read two ways")


def test_every_setting_passes_through_the_form_unchanged(page):
    lubrication = {
        "kind": "grease",
        "temperature_C": 75,
        "viscosity_40_mm2s": 200,
        "viscosity_100_mm2s": 16,
        "start_temperature_C": 5,
        "annex_a_level": "grease_severe",
        "ep_additives": True,
        "dust": "heavy",
        "moisture": "water",
        "vibration": "high",
        "shaft_orientation": "vertical",
        "through_groove": True,
    }
    step = {"radial_kN": 2.803698765, "axial_kN": 1.234, "speed_rpm": 1.483, "peak_radial_kN": 9}
    others = {
        "method": "abma",
        "rotating_ring": "outer",
        "load_factor": 1.2,
        "reliability_percent": 95,
        "hours_per_day": 16,
        "required_h": 20000,
        "adapter_sleeve": True,
        "static_duty": "shock",
        "arrangement": "tandem",
        "tandem_count": 3,
        "operating_clearance": "C3",
        "rolling_elements": {"count": 9, "diameter_mm": 7.94},
    }
    for duty in ([step], [step, step | {"time_share": 3}]):
        conditions = decode(Conditions, {"duty": duty, "lubrication": lubrication, **others})
        page.form.set_conditions(conditions)
        assert page.form.conditions() == conditions


def test_each_plot_is_drawn_once_it_has_its_data(page):
    enter_duty(page, "6222", "3", "3.8", "1483")
    plots = page.results.plots
    page.results.tabs.setCurrentWidget(plots)
    choose(plots.kind, "temperature")
    assert plots.lacking.isVisible()
    choose(page.form.lubrication.grade, "VG 100")
    type_into(page.form.lubrication.fields["temperature_C"], "70")
    rating = page.results.rating
    marked = {
        "load": (8.9146, rating.modified_life_h),
        "temperature": (70, rating.modified_life_h),
        "Survival": (rating.modified_life_h, 90),
    }
    for title, point in marked.items():
        choose(plots.kind, title)
        xs, ys = plots.plots[plots.kind.value()].item.listDataItems()[-1].getOriginalDataset()
        assert (xs[0], ys[0]) == pytest.approx(point, rel=1e-4)
        assert not plots.lacking.isVisible()


def test_the_working_is_copied_with_its_inputs(page):
    enter_duty(page, "6222", "3", "3.8", "1483")
    page.results.working.copy_button.click()
    assert "C 151 kN" in QApplication.clipboard().text()
    assert (
        "L10h = 10⁶ × L10 / (60 × n) = 10⁶ × 4859.9 / (60 × 1483) = 54,617 h"
        in QApplication.clipboard().text()
    )


def test_an_edited_position_is_saved_and_undone(page, example_window, qtbot):
    position = open_first(page, "Conveyor motor")
    assert not page.save_button.isEnabled()
    type_into(page.form.main.fields["speed_rpm"], "2966")
    assert "not saved" in page.title.text()
    page.save_button.click()
    assert page.workspace.outlook.assessments[position.id].rating.L10_h == pytest.approx(54617 / 2, rel=1e-4)
    menu_action(example_window, "Undo").trigger()
    qtbot.waitUntil(lambda: page.form.main.fields["speed_rpm"].line.text() == "1483")


def test_a_shafts_loads_are_locked_follow_the_shaft_and_can_be_taken_over(page, example_window):
    position = open_first(page, "Pump 1")
    speed = page.form.main.fields["speed_rpm"]
    assert ("come from the shaft" in page.source.text(), speed.isEnabled()) == (True, False)
    record, change = (
        page.workspace.data.get(MachineShaft, position.shaft_id),
        Change(page.workspace.data, "Faster"),
    )
    change.put(replace(record, shaft=replace(record.shaft, speed_rpm=2860)))
    page.workspace.apply(page, change)
    assert (speed.line.text(), page.has_unsaved_edits) == ("2860", False)
    page.unlink_button.click()
    assert ("typed" in page.source.text(), speed.isEnabled()) == (True, True)
    page.close_button.click()
    answer(example_window, "Save changes")
    saved = page.workspace.data.get(Position, position.id)
    assert (saved.shaft_id, saved.conditions.duty[0].speed_rpm, page.position) == (None, 2860, None)


def test_enter_on_a_designation_selects_the_old_load(page, example_window, qtbot):
    enter_duty(page, "6205", "1", "", "1500")
    example_window.activateWindow()
    qtbot.waitUntil(example_window.isActiveWindow)
    page.browser.setFocus()
    qtbot.keyClick(page.browser.search_line, Qt.Key.Key_Return)
    assert page.form.main.fields["radial_kN"].line.selectedText() == "1"


def test_nothing_of_another_calculation_acts_unseen(page):
    enter_duty(page, "6222", "", "", "")
    elements = {"count": 10, "diameter_mm": 28}
    duty = [{"radial_kN": 3, "speed_rpm": 1500, "peak_radial_kN": 9}]
    page.form.take_worked_out(
        decode(Conditions, {"duty": duty, "load_factor": 1.5, "rolling_elements": elements})
    )
    page.form.changed.emit()
    assert page.form.folds[page.form.mounting].summary.text() == "Load factor: 1.5 · Peak radial load: 9 kN"
    assert "BPFO" in page.form.frequencies.text()
    enter_duty(page, "6205", "1", "", "1500")
    assert (page.results.rating.static_safety, page.form.frequencies.text()) == (pytest.approx(7.8 / 1.5), "")


@pytest.mark.parametrize(("reply", "lives"), [("Record a replacement…", 1), ("Correct the record", 0)])
def test_another_bearing_is_saved_as_a_replacement_or_as_a_correction(page, example_window, reply, lives):
    position = open_first(page, "Flywheel A")
    type_into(page.browser.search_line, "2218 K")
    page.save_button.click()
    answer(example_window, reply)
    if lives:
        fill_in(example_window)
    data = page.workspace.data
    assert (data.get(Position, position.id).bearing.C_kN, page.bearing.C_kN) == (70.2, 70.2)
    assert [life.designation for life in data.where(Life, "position_id", position.id)] == ["22218 EK"] * lives
