from dataclasses import replace

from bearing_desktop.catalog.catalog import Catalog
from bearing_desktop.ui.catalog.bearing_field import BearingField
from tests.builders import BALL_6222


def test_stored_figures_stay_until_the_text_changes(qtbot):
    field = BearingField(Catalog())
    qtbot.addWidget(field)
    stored = replace(BALL_6222, C_kN=143)
    field.set_value(("6222", stored))
    assert field.value() == ("6222", stored)
    qtbot.keyClicks(field.line, "9")
    assert field.value() == ("62229", None)
    assert "Near matches" in field.message.text()
    field.set_value(("nu222", None))
    assert (field.value()[0], field.value()[1].C_kN) == ("nu222", 335)
