"""The File menu's work on plant files: new, open, copy, back up and restore."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from bearing_desktop.core.errors import InputError, UserError
from bearing_desktop.messages import formats
from bearing_desktop.messages.language import N_, _, ngettext
from bearing_desktop.messages.sentences import error_sentence
from bearing_desktop.plant import safety
from bearing_desktop.plant.own_bearings import catalog_of
from bearing_desktop.plant.plant import Plant
from bearing_desktop.ui.jobs import Job, run_job
from bearing_desktop.ui.widgets.dialogs import ask, choose_file, choose_target, tell
from bearing_desktop.ui.widgets.fields import ChoiceField
from bearing_desktop.ui.widgets.form import Form, FormDialog
from bearing_desktop.ui.window import preferences

SUFFIX = ".bearings"

_BACKUP_LOOK_EVERY_MS = 10 * 60 * 1000
_FIRST_BACKUP_AFTER_MS = 1_500  # once the window has settled
_OPENED_IN_PLACE_BYTES = 8_000_000
_RESTORE_WIDTH_PX = 680
_REASONS = {
    safety.Reason.ROUTINE: N_("automatic"),
    safety.Reason.MIGRATION: N_("before an upgrade"),
    safety.Reason.RESTORE: N_("before a restore"),
}


def _file_filter() -> str:
    return _("Plant files") + f" (*{SUFFIX});;" + _("All files") + " (*)"


def _backup_text(backup: safety.Backup) -> str:
    details = [_(_REASONS[backup.reason])]
    if counts := safety.record_counts(backup):
        positions, lives = counts
        details += [
            ngettext("{count} position", "{count} positions", positions).format(count=positions),
            ngettext("{count} recorded replacement", "{count} recorded replacements", lives).format(
                count=lives
            ),
        ]
    return f"{formats.day(backup.made.date())} {backup.made:%H:%M} ({', '.join(details)})"


class PlantFiles(QObject):
    opened = Signal(object)  # a Plant
    announced = Signal(str)

    def __init__(self, window: QWidget, clock: Callable[[], date]) -> None:
        super().__init__(window)
        self.plant: Plant | None = None
        self._window, self._clock = window, clock
        self._backing_up: Job | None = None
        timer = QTimer(self, interval=_BACKUP_LOOK_EVERY_MS)
        timer.timeout.connect(self._back_up)
        timer.start()

    def start(self, path: Path | None) -> None:
        """Open the plant that was asked for, else the last one, else the default one."""
        default = preferences.data_folder() / f"plant{SUFFIX}"
        wanted = path or next(iter(preferences.recent_files()), default)
        if wanted == default and not wanted.exists() and not safety.list_backups(wanted):
            self._load(lambda: Plant.create(_in_folder(wanted)), wanted, in_place=True)
        elif path and not path.exists() and not safety.list_backups(path):
            text = _("There is no plant file at {file}. Create it?").format(file=path.absolute())
            ask(self._window, text, {_("Create it"): lambda: self._load(lambda: Plant.create(path), path)})
        else:
            self.open(wanted)

    def open(self, path: Path) -> None:
        small = path.is_file() and path.stat().st_size <= _OPENED_IN_PLACE_BYTES
        self._load(lambda: Plant.open(path), path, in_place=small)

    def _load(self, get: Callable[[], Plant], path: Path, *, in_place: bool = False) -> None:
        def read(_progress: object) -> Plant:
            plant = get()
            catalog_of(plant.data).search()  # indexed here, off the window's thread
            return plant

        def failed(error: InputError | UserError) -> None:
            backups = (
                safety.list_backups(path)
                if isinstance(error, safety.DamagedFile) or not path.exists()
                else []
            )
            if backups:
                offer = _("Its latest backup is from {moment}.").format(moment=_backup_text(backups[0]))
                answers = {
                    _("Restore that backup"): lambda: self._restore(path, backups[0]),
                    _("Choose a backup…"): lambda: self.ask_restore(path),
                }
                ask(self._window, f"{error_sentence(error)}\n\n{offer}", answers)
            else:
                tell(self._window, error_sentence(error))

        run_job(
            self._window,
            _("Reading the plant…"),
            read,
            self._take,
            failed,
            in_place=in_place,
        )

    def _take(self, plant: Plant) -> None:
        if self.plant and self.plant.path != plant.path:
            self.close()
        self.plant = plant
        preferences.remember_file(plant.path)
        self.opened.emit(plant)
        QTimer.singleShot(_FIRST_BACKUP_AFTER_MS, self, self._back_up)

    def ask_open(self) -> None:
        if path := choose_file(self._window, _("Open a plant"), _file_filter()):
            self.open(path)

    def _choose_new_file(self, title: str, name: str) -> Path | None:
        """A plant's records are never overwritten, even when the file dialog was told to."""
        path = choose_target(self._window, title, _file_filter(), name + SUFFIX, may_replace=False)
        if path and path.exists():
            tell(
                self._window,
                _("{file} already exists, and was left as it is. Choose another name.").format(file=path),
            )
            return None
        return path

    def ask_new(self) -> None:
        if path := self._choose_new_file(_("New plant"), _("plant")):
            self._load(lambda: Plant.create(path), path)

    def ask_copy(self) -> None:
        plant = self.plant
        if plant and (path := self._choose_new_file(_("Save a copy"), f"{plant.path.stem} {self._clock()}")):
            text = _("A copy was saved as {file}.").format(file=path)
            answers = {_("Keep working here"): lambda: None, _("Open the copy"): lambda: self.open(path)}
            run_job(
                self._window,
                _("Saving…"),
                lambda _progress: plant.save_copy(path),
                lambda _result: ask(self._window, text, answers),
            )

    def open_example(self) -> None:
        from bearing_desktop.plant.example import example_plant

        path = preferences.data_folder() / f"example{SUFFIX}"

        def make() -> Plant:
            if path.exists():
                safety.back_up_if_due(path, at_once=True)
            return Plant.create(_in_folder(path), example_plant(self._clock()))

        if not path.exists():
            self._load(make, path)
            return
        answers = {
            _("Open it as I left it"): lambda: self.open(path),
            _("Start it afresh"): lambda: self._load(make, path),
        }
        ask(
            self._window,
            _("You have used the example plant before. Starting afresh drops your changes to it."),
            answers,
        )

    def ask_restore(self, path: Path | None = None) -> None:
        target = path or (self.plant.path if self.plant else None)
        backups = safety.list_backups(target) if target else []
        if not (target and backups):
            tell(self._window, _("This plant has no backup yet."), problem=False)
            return
        form = Form()
        form.add("backup", _("Backup"), ChoiceField({backup: _backup_text(backup) for backup in backups}))
        intro = _("The plant goes back to how it was then. Its present state is kept as a backup too.")
        dialog = FormDialog(
            self._window,
            _("Restore a backup"),
            form,
            lambda values: values["backup"],
            intro=intro,
            ok_text=_("Restore"),
        )
        dialog.setMinimumWidth(_RESTORE_WIDTH_PX)
        dialog.ask(lambda backup: self._restore(target, backup))

    def _restore(self, path: Path, backup: safety.Backup) -> None:
        def restored(plant: Plant) -> None:
            self._take(plant)
            self.announced.emit(_("Restored the backup from {moment}.").format(moment=_backup_text(backup)))

        self._wait_for_backup()
        run_job(self._window, _("Restoring…"), lambda _progress: safety.restore(path, backup), restored)

    def _back_up(self) -> None:
        plant = self.plant

        def work(_progress: object) -> UserError | None:
            assert plant is not None
            plant.prepare_to_write()
            return safety.back_up_if_due(plant.path)

        if plant and self._backing_up is None:
            self._backing_up = Job(self, work, self._backed_up)

    def _backed_up(self, problem: Exception | None) -> None:
        self._backing_up = None
        if problem:
            self.announced.emit(_("No backup could be made. {reason}").format(reason=problem))

    def _wait_for_backup(self) -> None:
        if self._backing_up:
            self._backing_up.finish_within(None)

    def close(self) -> None:
        """Back up the day's work before leaving a plant."""
        self._wait_for_backup()
        if self.plant:
            safety.back_up_if_due(self.plant.path, at_once=self.plant.was_edited)
        self.plant = None


def _in_folder(path: Path) -> Path:
    """The path, with its folder made. If that fails, creating the plant says why."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    return path
