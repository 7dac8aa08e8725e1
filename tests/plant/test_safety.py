"""Bad files are refused untouched, and backups lead back."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bearing_desktop.core.errors import UserError
from bearing_desktop.plant import register, safety
from bearing_desktop.plant.example import example_plant
from bearing_desktop.plant.plant import Plant
from bearing_desktop.records.register import Area
from bearing_desktop.storage.backups import Reason
from tests.builders import TODAY


@pytest.fixture
def path(tmp_path):
    return Plant.create(tmp_path / "plant.bearings", example_plant(TODAY)).path


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def foreign(path):
    path.unlink()
    run_sql(path, "CREATE TABLE songs (title)")


def overwrite(path, start, count):
    content = path.read_bytes()
    path.write_bytes(content[:start] + b"\xff" * count + content[start + count :])


SPOILERS = {
    "empty": (lambda path: path.write_bytes(b""), "not a Bearing Desktop"),
    "text": (lambda path: path.write_text("machine,position"), "not a Bearing Desktop"),
    "another program's": (foreign, "not a Bearing Desktop"),
    "newer": (lambda path: run_sql(path, "PRAGMA user_version = 999"), "newer"),
    "cut short": (lambda path: path.write_bytes(path.read_bytes()[:20_000]), "damaged"),
    "overwritten": (lambda path: overwrite(path, 12_288, 9000), "damaged"),
    "a table gone": (lambda path: run_sql(path, "DROP TABLE lives"), "damaged"),
    "a parent gone": (lambda path: run_sql(path, "DELETE FROM machines"), "damaged"),
    "bad JSON": (lambda path: run_sql(path, "UPDATE positions SET conditions = '{'"), "damaged"),
    "a bad date": (lambda path: run_sql(path, "UPDATE lives SET removed = 'soon'"), "damaged"),
}


@pytest.mark.parametrize("name", SPOILERS)
def test_a_bad_file_is_refused_and_left_as_it_is(path, name):
    spoil, words = SPOILERS[name]
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(UserError, match=words):
        Plant.open(path)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("name", ["empty", "cut short", "overwritten", "bad JSON"])
def test_a_damaged_file_is_restored_and_itself_kept(path, name):
    safety.back_up_if_due(path)
    SPOILERS[name][0](path)
    damaged = path.read_bytes()
    with pytest.raises(safety.DamagedFile):
        Plant.open(path)
    (backup,) = safety.list_backups(path)
    assert len(safety.restore(path, backup).data.table(Area)) == 3
    assert [kept.read_bytes() for kept in backup.path.parent.glob("*.damaged.*")] == [damaged]


def test_restoring_keeps_the_present_state_and_is_noticed_by_other_windows(path):
    safety.back_up_if_due(path)
    plant = Plant.open(path)
    plant.apply(register.delete(plant.data, next(iter(plant.data.all(Area)))))
    assert len(safety.restore(path, safety.list_backups(path)[0]).data.table(Area)) == 3
    assert plant.changed_elsewhere()
    kept = next(backup for backup in safety.list_backups(path) if backup.reason is Reason.RESTORE)
    assert len(Plant.open(kept.path).data.table(Area)) == 2


def test_a_backup_is_not_repeated_within_the_hour(path):
    for _time in range(3):
        path.touch()
        assert safety.back_up_if_due(path) is None
    assert len(safety.list_backups(path)) == 1


def test_a_backup_that_fails_gives_its_reason_and_stops_nothing(path):
    Path(f"{path}.backups").write_text("in the way")
    assert "cannot be reached or written" in str(safety.back_up_if_due(path))
