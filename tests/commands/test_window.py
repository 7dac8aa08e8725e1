import os
import subprocess
import sys

import pytest

from bearing_desktop import __version__


def test_version(command):
    assert command("--version")[:2] == (0, f"bearing-desktop {__version__}\n")


@pytest.mark.skipif("sys.platform != 'linux'")
@pytest.mark.parametrize("settings", [{}, {"QT_QPA_PLATFORM": "missing"}])
def test_with_no_display_it_says_so_and_names_the_commands(settings):
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in unset} | settings
    done = subprocess.run(
        [sys.executable, "-m", "bearing_desktop"], env=environment, capture_output=True, text=True
    )
    assert done.returncode == 2
    assert "no display" in done.stderr
    assert "rate, select" in done.stderr


def test_a_bug_in_a_command_is_logged_and_not_shown(command, monkeypatch):
    from bearing_desktop.commands import rate
    from bearing_desktop.messages.error_log import log_path

    monkeypatch.setattr(rate, "run", lambda _arguments: 1 / 0)
    code, _out, err = command("rate", "case.json")
    assert (code, "Traceback" in err, str(log_path()) in err) == (1, False, True)
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
