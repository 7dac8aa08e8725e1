import sys

import pytest

import system_packages


@pytest.fixture
def system(monkeypatch):
    """Describe a system on which the user has no administrator's rights."""

    def describe(manager, missing):
        monkeypatch.setattr(system_packages.shutil, "which", lambda tool: tool == manager)
        monkeypatch.setattr(system_packages, "find_missing", lambda needs_venv: missing)
        monkeypatch.setattr(system_packages, "_root_prefix", lambda: None)

    return describe


@pytest.mark.parametrize(
    ("manager", "ending"),
    [
        ("apt-get", " fonts-dejavu-core libegl1'"),
        ("dnf", """dnf install -y "libEGL.so.1()(64bit)" dejavu-sans-fonts'"""),
        (None, "libEGL.so.1, a font"),
    ],
)
def test_without_rights_it_prints_the_line_and_stops(system, capsys, manager, ending):
    system(manager, ["libEGL.so.1", system_packages.FONT])
    with pytest.raises(SystemExit):
        system_packages.provide(needs_screen=False, needs_venv=False)
    assert capsys.readouterr().err.strip().endswith(ending)


def test_only_the_window_is_stopped_by_missing_screen_libraries(system, capsys):
    system("apt-get", ["libxcb-cursor.so.0"])
    system_packages.provide(needs_screen=False, needs_venv=False)
    assert "libxcb-cursor0" in capsys.readouterr().err
    with pytest.raises(SystemExit):
        system_packages.provide(needs_screen=True, needs_venv=False)


def test_debians_missing_venv_is_found_and_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    monkeypatch.setattr(system_packages.shutil, "which", lambda tool: tool == "apt-get")
    monkeypatch.setattr(system_packages, "_loads", lambda library: True)
    script = system_packages.install_script(system_packages.find_missing(needs_venv=True))
    assert script.endswith(f" python3.{sys.version_info.minor}-venv")
