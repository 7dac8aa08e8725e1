"""The dialogs that add and edit areas, machines, positions and the plant's settings."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QWidget

from bearing_desktop.core.errors import InputError
from bearing_desktop.core.findings import Note
from bearing_desktop.messages.language import _, ngettext
from bearing_desktop.plant import register
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.records.base import require_name
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Area, Machine, NamedRecord, Position, Settings
from bearing_desktop.ui.catalog.bearing_field import BearingField
from bearing_desktop.ui.widgets.dialogs import ask
from bearing_desktop.ui.widgets.fields import DateField, NotesField, NumberField, TextField
from bearing_desktop.ui.widgets.form import Form, FormDialog
from bearing_desktop.ui.workspace import Workspace

Then = Callable[[int], object]


def _ask(
    workspace: Workspace,
    parent: QWidget,
    title: str,
    form: Form,
    make: Callable[[dict[str, Any]], tuple[Change, int]],
    then: Then | None,
) -> None:
    """`make` gives the change and the id of the record that it saves."""
    FormDialog(parent, title, form, make).ask(
        lambda made: workspace.apply(parent, made[0], lambda: then and then(made[1]))
    )


def _used(workspace: Workspace, kind: type[NamedRecord], field: str = "name") -> TextField:
    """A text field that suggests what the plant already uses."""
    return TextField(suggestions=workspace.data.values_of(kind, field))


def ask_area(workspace: Workspace, parent: QWidget, area: Area | None, then: Then | None = None) -> None:
    form = Form()
    form.add("name", _("Name"), TextField())
    form.add("notes", _("Notes"), NotesField())
    form.load(area)

    def make(values: dict[str, Any]) -> tuple[Change, int]:
        return register.save_area(
            workspace.data, replace(area, **values) if area else Area(id=register.NEW, **values)
        )

    _ask(workspace, parent, _("Edit area") if area else _("Add area"), form, make, then)


def _add_area_field(workspace: Workspace, form: Form) -> TextField:
    return form.add("area", _("Area"), _used(workspace, Area), _("Optional. A new name adds an area."))


def ask_machine(
    workspace: Workspace,
    parent: QWidget,
    machine: Machine | None,
    then: Then | None = None,
    *,
    area_name: str = "",
) -> None:
    form = Form()
    form.add("name", _("Name"), TextField())
    _add_area_field(workspace, form).set_value(workspace.data.area_name(machine) if machine else area_name)
    form.add("asset_tag", _("Asset tag"), TextField(), _("Its number in your maintenance system."))
    form.add(
        "criticality",
        _("Criticality"),
        _used(workspace, Machine, "criticality"),
        _("In your plant's own scale, such as A, B and C."),
    )
    form.add("notes", _("Notes"), NotesField())
    form.load(machine)

    def make(values: dict[str, Any]) -> tuple[Change, int]:
        area = values.pop("area")
        edited = replace(machine, **values) if machine else Machine(id=register.NEW, **values)
        return register.save_machine(workspace.data, edited, area)

    _ask(workspace, parent, _("Edit machine") if machine else _("Add machine"), form, make, then)


def _position_form(workspace: Workspace, *, with_bearing: bool) -> Form:
    form = Form()
    form.add(
        "machine", _("Machine"), _used(workspace, Machine), _("A new name adds a machine.")
    ).line.setPlaceholderText(_("such as Conveyor motor"))
    form.add(
        "name", _("Position"), _used(workspace, Position), _("Which of the machine's bearings this is.")
    ).line.setPlaceholderText(_("such as Drive end"))
    if with_bearing:
        form.add(
            "fitted_bearing",
            _("Bearing"),
            BearingField(workspace.catalog),
            _("Its designation, as on the ring or in the stores list."),
        )
    form.add(
        "installed",
        _("Fitted on"),
        DateField(latest=workspace.today),
        _("The day that the bearing now running was fitted. Its replacement counts from then."),
    )
    _add_area_field(workspace, form)
    form.add(
        "days_per_week",
        _("Days a week"),
        NumberField(default=7.0),
        _("How many days a week the machine runs."),
    )
    form.add(
        "quantity",
        _("Quantity"),
        NumberField(default=1, whole=True),
        _("How many such bearings are changed together here."),
    )
    form.add("stock_code", _("Stock code"), TextField(), _("The bearing's number in your stores."))
    form.add(
        "lubricant",
        _("Lubricant"),
        _used(workspace, Position, "lubricant"),
        _("Its name, for the regreasing task."),
    )
    form.add(
        "group",
        _("Group"),
        _used(workspace, Position, "group"),
        _("Positions with the same bearing and duty pool their lives in one fit if they share a group."),
    )
    form.add(
        "fixed_interval_h",
        _("Fixed interval"),
        NumberField("h", thousands=True),
        _("Optional. Running hours between replacements. It then governs, whatever the lives say."),
    )
    form.add("notes", _("Notes"), NotesField())
    machine = form.fields["machine"]

    def offer_area() -> None:
        form.show_row("area", register.find_machine(workspace.data, machine.value()) is None)

    machine.changed.connect(offer_area)
    return form


def _bearing_values(values: dict[str, Any]) -> None:
    values["designation"], values["bearing"] = values.pop("fitted_bearing")
    if not values["designation"]:
        raise InputError("fitted_bearing", Note("designation_empty"))


def ask_new_position(
    workspace: Workspace,
    parent: QWidget,
    then: Then,
    *,
    rated: tuple[Bearing, Conditions] | None = None,
    machine: Machine | None = None,
) -> None:
    """`rated` is what the Calculate page holds. Without it, the dialog asks for the bearing."""
    form = _position_form(workspace, with_bearing=rated is None)
    if machine:
        form.fields["machine"].set_value(machine.name)
        form.show_row("area", False)
        form.fields["name"].setFocus()

    def make(values: dict[str, Any]) -> tuple[Change, int]:
        if rated:
            values |= {"designation": rated[0].designation, "bearing": rated[0], "conditions": rated[1]}
        else:
            _bearing_values(values)
        names = values.pop("machine"), values.pop("area", "")
        require_name(names[0], "machine")
        position = Position(id=register.NEW, machine_id=register.NEW, entered=workspace.today, **values)
        return register.save_position(workspace.data, position, *names)

    _ask(workspace, parent, _("Save to plant") if rated else _("Add position"), form, make, then)


def ask_position(workspace: Workspace, parent: QWidget, position: Position, then: Then | None = None) -> None:
    form = _position_form(workspace, with_bearing=True)
    form.load(position)
    form.fields["machine"].set_value(workspace.data.machine_of(position).name)
    form.fields["fitted_bearing"].set_value((position.designation, position.bearing))
    form.show_row("area", False)

    def make(values: dict[str, Any]) -> tuple[Change, int]:
        _bearing_values(values)
        names = values.pop("machine"), values.pop("area", "")
        return register.save_position(workspace.data, replace(position, **values), *names)

    _ask(workspace, parent, _("Edit position"), form, make, then)


def ask_settings(workspace: Workspace, parent: QWidget) -> None:
    form = Form()
    form.add("plant_name", _("Plant name"), TextField(), _("It is printed on workbooks and reports."))
    form.add(
        "replace_at_percent",
        _("Replace at"),
        NumberField(_("% of the life"), default=Settings().replace_at_percent),
        _("A replacement is due at this share of the life that governs."),
    )
    form.add(
        "next_shutdown", _("Next shutdown"), DateField(), _("Replacements can be brought forward to it.")
    )
    form.load(workspace.data.settings)

    def make(values: dict[str, Any]) -> tuple[Change, int]:
        settings = replace(workspace.data.settings, **values)
        return register.save_settings(workspace.data, settings), settings.id

    _ask(workspace, parent, _("Plant settings"), form, make, None)


def confirm_delete(workspace: Workspace, parent: QWidget, record: NamedRecord) -> None:
    change = register.delete(workspace.data, record)
    lost = register.losses(change)
    machines, positions = (
        lost.machines - isinstance(record, Machine),
        lost.positions - isinstance(record, Position),
    )
    counted = (
        (machines, ngettext("{count} machine", "{count} machines", machines)),
        (positions, ngettext("{count} position", "{count} positions", positions)),
        (
            lost.replacements,
            ngettext("{count} recorded replacement", "{count} recorded replacements", lost.replacements),
        ),
        (lost.readings, ngettext("{count} reading", "{count} readings", lost.readings)),
        (lost.log_entries, ngettext("{count} log entry", "{count} log entries", lost.log_entries)),
    )
    lines = [_("Delete {name}?").format(name=record.name)]
    if items := [text.format(count=count) for count, text in counted if count]:
        lines.append(_("With it go: {items}.").format(items=", ".join(items)))
    lines.append(
        _("Edit › Undo brings it back. Retiring it instead keeps its record and takes it off the schedule.")
    )
    answers = {_("Delete"): lambda: workspace.apply(parent, change)}
    if not record.retired:
        answers[_("Retire")] = lambda: workspace.apply(
            parent, register.set_retired(workspace.data, record, workspace.today)
        )
    ask(parent, "\n\n".join(lines), answers)
