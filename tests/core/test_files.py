import pytest

from bearing_desktop.core.files import replacing


@pytest.fixture
def target(tmp_path):
    (tmp_path / "report.pdf").write_text("old")
    return tmp_path / "report.pdf"


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_the_old_file_stays_until_the_new_one_is_whole(target):
    with replacing(target) as draft:
        draft.write_text("new")
        assert target.read_text() == "old"
    assert contents(target.parent) == {"report.pdf": "new"}


def test_a_failed_write_leaves_the_old_file_and_no_draft(target):
    def fail_half_way():
        with replacing(target) as draft:
            draft.write_text("ne")
            raise OSError("disk full")

    with pytest.raises(OSError, match="disk full"):
        fail_half_way()
    assert contents(target.parent) == {"report.pdf": "old"}
