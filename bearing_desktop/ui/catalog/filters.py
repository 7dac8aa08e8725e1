"""The browser's filters: type, maker and size."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from bearing_desktop.catalog.fit import Fit
from bearing_desktop.core.errors import InputError
from bearing_desktop.messages.language import _
from bearing_desktop.messages.names import type_name
from bearing_desktop.messages.sentences import sentence
from bearing_desktop.rating.bearing import BearingType
from bearing_desktop.ui.widgets.basics import column, label, row, tooltip
from bearing_desktop.ui.widgets.fields import ChoiceField, Field, NumberField, Unreadable

OWN_ONLY = object()


class Filters(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.type = ChoiceField({(): _("All types")} | {(kind,): type_name(kind) for kind in BearingType})
        self.maker = ChoiceField({})
        self.sizes = {
            key: NumberField(placeholder="mm") for key in ("bore_mm", "max_outside_mm", "max_width_mm")
        }
        names: dict[Field, str] = {self.type: _("Type"), self.maker: _("Maker")}
        size_row = row()
        for field, symbol, name in zip(
            self.sizes.values(),
            ("d =", "D ≤", "B ≤"),
            (_("Bore, mm"), _("Largest outside diameter, mm"), _("Largest width, mm")),
            strict=True,
        ):
            names[field] = name
            caption = label(symbol)
            caption.setToolTip(tooltip(name))
            caption.setFixedHeight(field.editor.sizeHint().height())
            size_row.addWidget(caption, 0, Qt.AlignmentFlag.AlignTop)
            size_row.addWidget(field, 1, Qt.AlignmentFlag.AlignTop)
        for each, name in names.items():
            each.editor.setAccessibleName(name)
            each.setToolTip(tooltip(name))
            each.changed.connect(self.changed)
        self.setLayout(column(row(self.type, self.maker), size_row))

    def set_makers(self, makers: list[str]) -> None:
        self.maker.set_choices(
            {"": _("All makers"), OWN_ONLY: _("My own bearings")} | {name: name for name in makers}
        )

    @property
    def own_only(self) -> bool:
        return self.maker.value() is OWN_ONLY

    def fit(self) -> Fit:
        """What is asked for. A size that cannot be used is marked, and filters nothing."""
        fit = Fit(types=self.type.value(), maker="" if self.own_only else self.maker.value())
        for key, field in self.sizes.items():
            try:
                fit = replace(fit, **{key: field.value()})
            except InputError as error:
                field.say(sentence(error.note))
            except Unreadable:
                continue
        return fit

    def clear(self) -> None:
        for field in (self.type, self.maker, *self.sizes.values()):
            field.set_value(None)
