import os
import sys

import pytest

import launcher
from bearing_desktop.messages.error_log import log_path


@pytest.fixture(autouse=True)
def bundle_libraries(monkeypatch):
    monkeypatch.setenv("LD_LIBRARY_PATH", "/opt/bundle")


def test_without_a_console_the_output_goes_to_a_log(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        launcher.prepare()
        sys.stderr.write("κ ≥ 1\n")
        sys.stderr.close()
    assert log_path().with_name("window.log").read_text(encoding="utf-8") == "κ ≥ 1\n"


@pytest.mark.parametrize("original", [None, "/home/lib"])
def test_other_programs_get_the_users_own_library_path(monkeypatch, original):
    if original:
        monkeypatch.setenv("LD_LIBRARY_PATH_ORIG", original)
    launcher.prepare()
    assert os.environ.get("LD_LIBRARY_PATH") == original
