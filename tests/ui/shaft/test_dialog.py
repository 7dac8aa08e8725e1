from datetime import date

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMessageBox, QWidget
from pytest import approx

from bearing_desktop.loads.kinds import KIND_NAMES, Gear
from bearing_desktop.loads.shaft import OpposedPair
from bearing_desktop.plant.shaft_templates import TEMPLATES
from bearing_desktop.rating.conditions import Arrangement, Conditions
from bearing_desktop.records.duty import conditions_of
from bearing_desktop.records.register import MachineShaft, Position
from bearing_desktop.ui.shaft.dialog import ShaftDialog
from bearing_desktop.ui.widgets.form import FormDialog
from tests.builders import BALL_6222, PlantBuilder


@pytest.fixture
def open_helper(qtbot):
    parent = QWidget()
    qtbot.addWidget(parent)

    def make(workspace, **others):
        dialog = ShaftDialog(workspace, parent, **others)
        dialog.open()
        return dialog

    return make


@pytest.fixture
def helper(open_helper, workspace_of):
    return open_helper(workspace_of())


@pytest.fixture
def enter(qtbot):
    def type_in(form, **texts):
        for key, text in texts.items():
            form.fields[key].editor.selectAll()
            qtbot.keyClicks(form.fields[key].editor, text)

    return type_in


def choose(field, value):
    field.set_value(value)
    field.changed.emit()


def shown(dialog, kind):
    return next((child for child in dialog.findChildren(kind) if child.isVisible()), None)


def answer(dialog, text):
    next(each for each in shown(dialog, QMessageBox).buttons() if each.text() == text).click()


def test_from_the_fan_template_to_saved_positions_and_a_new_pulley(open_helper, workspace_of, enter, qtbot):
    workspace = workspace_of()
    helper = open_helper(workspace)
    for support in helper.setup.supports:
        enter(support, bearing="22216")
    enter(helper.loads.forms[0], power_kW="30")
    enter(helper.loads.forms[1], mass_kg="120,0")
    assert "Fan end · Minimum load" in helper.results.failures.text.text()
    assert helper.reminder.text().startswith("Still the template's example figures: Shaft.")
    helper.save_button.click()
    saving = shown(helper, FormDialog)
    enter(saving.form, machine_name="Kiln fan", installed="2026-11-30")
    with qtbot.waitSignal(helper.saved) as saved:
        saving.accept()
    position = workspace.data.get(Position, saved.args[0])
    # 30 kW at 1,184 r/min on 250 mm pulls 2 × 1.9357 kN; × 750/600 sideways, with 0.171 kN upwards.
    duty = conditions_of(workspace.data, position).duty[0]
    assert (duty.radial_kN, duty.speed_rpm) == approx((4.842, 1184), rel=1e-3)
    assert (position.name, position.bearing.bore_mm, position.installed) == (
        "Drive end",
        80,
        date(2026, 11, 30),
    )

    helper = open_helper(workspace, shaft_id=position.shaft_id)
    enter(helper.loads.forms[0], pitch_diameter_mm="400")
    helper.save()
    shown(helper, FormDialog).accept()
    assert len(workspace.data.table(MachineShaft)) == 1
    assert [conditions_of(workspace.data, p).duty[0].speed_rpm for p in workspace.data.all(Position)] == [
        740,
        740,
    ]


def test_saving_onto_a_position_says_what_changes(open_helper, workspace_of, enter):
    builder = PlantBuilder()
    old = builder.position(stock_code="B-17")
    workspace = workspace_of(builder.data())
    helper = open_helper(workspace, machine_id=old.machine_id)
    enter(helper.setup.supports[0], bearing="6322")
    helper.save()
    saving = shown(helper, FormDialog)
    assert "from 6222 to 6322" in saving.form.fields["position_0"].message.text()
    saving.accept()
    assert "needs its bearing" in saving.form.fields["position_1"].message.text()
    choose(saving.form.fields["position_1"], "none")
    saving.accept()
    (now,) = workspace.data.all(Position)
    assert (now.id, now.stock_code, now.installed, now.designation) == (old.id, "B-17", old.installed, "6322")


def test_every_template_comes_through_the_forms_unchanged(helper):
    for key, template in TEMPLATES.items():
        choose(helper.template, key)
        assert helper.solved[0] == template.make()


def test_problems_land_on_their_fields_and_leave_no_stale_result(helper, enter):
    enter(helper.setup.supports[1], x_mm="0")
    assert "same place" in helper.setup.supports[1].fields["x_mm"].message.text()
    assert helper.drawing.figure() is None
    assert not helper.save_button.isEnabled()
    enter(helper.setup.supports[1], x_mm="600")
    enter(helper.loads.forms[1], mass_kg="-5")
    assert "out of range" in helper.loads.forms[1].fields["mass_kg"].message.text()
    assert "not complete" in helper.loads.list.item(1).text()
    enter(helper.loads.forms[1], mass_kg="5")
    enter(helper.setup.form, tilt_deg="90")
    enter(helper.setup.supports[0], bearing="NU 216")
    assert "cannot take the thrust" in helper.setup.supports[0].bearing.message.text()
    choose(helper.setup.thrust, None)
    assert "No bearing takes" in helper.setup.thrust.message.text()
    assert helper.solved is None


def test_a_pair_takes_its_figures_from_the_catalogue(helper, enter):
    choose(helper.setup.thrust, OpposedPair.BACK_TO_BACK)
    for support in helper.setup.supports:
        enter(support, bearing="7210 B")
    first, second = helper.solved[1].supports
    assert (first.x_mm, second.x_mm) == (-29, 629)  # a is 39 mm, B 20 mm
    assert second.axial_kN == approx(0.88 * first.mean_radial_kN)
    assert helper.results.headline.text().startswith("Both together")


def test_adding_and_removing_loads(helper, enter):
    for kind in KIND_NAMES:
        helper.loads.add(kind)
        assert helper.solved is None
        helper.loads.remove()
        assert len(helper.solved[0].loads) == 3
    choose(helper.template, "bare_shaft")
    helper.loads.add(Gear)
    choose(helper.loads.forms[0].fields["given_by"], "torque")
    enter(helper.loads.forms[0], x_mm="500", torque_Nm="100", pitch_diameter_mm="200")
    assert helper.solved[1].supports[0].mean_radial_kN == approx(0.5853, rel=1e-3)  # 1.1 / cos 20° / 2


def test_dragging_and_arrow_keys_move_a_load(helper, qtbot):
    figure = helper.drawing.figure()
    start = QPoint(round(figure.x_px(850)), round(figure.planes[0].axis_y))
    end = QPoint(round(figure.x_px(300)), start.y())
    qtbot.mousePress(helper.drawing, Qt.MouseButton.LeftButton, pos=start)
    qtbot.mouseMove(helper.drawing, end)
    qtbot.mouseRelease(helper.drawing, Qt.MouseButton.LeftButton, pos=end)
    assert (helper.loads.current, helper.loads.forms[1].fields["x_mm"].editor.text()) == (1, "300")
    qtbot.keyClick(helper.drawing, Qt.Key.Key_Right)
    assert 300 < helper.solved[0].loads[1].x_mm <= 310


def test_edits_are_not_lost_without_asking(helper, enter):
    enter(helper.loads.forms[0], power_kW="30")
    choose(helper.template, "roll")
    answer(helper, "Cancel")
    assert (helper.template.value(), helper.solved[0].loads[0].power_kW) == ("belt_driven_fan", 30)
    helper.close()
    answer(helper, "Keep editing")
    assert helper.isVisible()
    helper.reject()
    answer(helper, "Close without saving")
    assert not helper.isVisible()


def test_filling_the_load_form(open_helper, workspace_of, qtbot):
    helper = open_helper(workspace_of(), bearing=BALL_6222)
    choose(helper.template, "travelling_wheel")
    with qtbot.waitSignal(helper.loads_chosen) as chosen:
        helper.use_loads(0)
    bearing, conditions = chosen.args
    (step,) = conditions.duty
    # 20 t × 9.81 / 2 + 20 kN × 315 / 400, with the shock as the load factor
    assert (bearing, step.radial_kN, step.axial_kN) == (BALL_6222, approx(113.85), approx(20))
    assert conditions.load_factor == 1.5
    assert not helper.isVisible()


def test_the_load_form_gets_the_conditions_that_the_helper_rated_under(open_helper, workspace_of, qtbot):
    workspace = workspace_of()
    pair = Conditions(arrangement=Arrangement.BACK_TO_BACK, required_h=9000)
    helper = open_helper(workspace, bearing=workspace.catalog.find("7214 B").bearing, conditions=pair)
    helper.setup.supports[0].bearing.set_value(("30214", None))
    with qtbot.waitSignal(helper.loads_chosen) as chosen:
        helper.use_loads(0)
    bearing, conditions = chosen.args
    assert (bearing.type, conditions.arrangement, conditions.required_h) == ("tapered_roller", "single", 9000)
