"""Writing a file for the user, with a clear message when it cannot be done."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bearing_desktop.core.errors import UserError
from bearing_desktop.core.files import SQLITE_HEADER, replacing
from bearing_desktop.messages.language import _


@contextmanager
def saving(target: Path) -> Iterator[Path]:
    """Give a draft that takes the target's place once whole. A plant file is never replaced."""
    try:
        _refuse_unfit(target)
        with replacing(target) as draft:
            yield draft
    except OSError as error:
        raise UserError(_problem(error).format(file=target)) from error


def _refuse_unfit(target: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise UserError(_("{file} is not a file. Give a file name.").format(file=target))
    if not os.access(target, os.W_OK):
        raise PermissionError
    with suppress(OSError), target.open("rb") as file:
        if file.read(len(SQLITE_HEADER)) == SQLITE_HEADER:
            raise UserError(_("{file} is a plant file. Choose another name.").format(file=target))


def _problem(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return _("{file} was not written: the disk is full. Free some space or choose another disk.")
    if isinstance(error, PermissionError):
        return _(
            "{file} was not written: it is open in another program, such as Excel, or is read-only. "
            "Close it there, or choose another name or folder."
        )
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return _("{file} was not written: its folder does not exist. Choose another folder.")
    return _("{file} cannot be written. Choose another name or folder.")
