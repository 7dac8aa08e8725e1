"""Writing sheets row by row. Text stays text: only a `Formula` becomes a formula."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from bearing_desktop import __version__
from bearing_desktop.exchange.saving import saving

# Excel shows these with the month names and separators of whoever opens the file.
DATE_FORMAT = "d mmm yyyy"
WHOLE_FORMAT = "#,##0"
TEXT_FORMAT = "@"

RED, AMBER, GREEN, BLUE, VIOLET, GREY = "F8CFCF", "FDE9B8", "D3EDD7", "D5E5F7", "E5D9F5", "ECEEF1"

_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_SHEET_NAMES = re.compile(r"[\\/*?:\[\]']")
_LONGEST_SHEET_NAME = 31
_FIRST_DAY = date(1900, 3, 1)  # Excel has no dates before 1900, and miscounts its February
_A4 = 9
_LINE_HEIGHT_PT = 15


class Look(NamedTuple):
    number_format: str = "General"
    bold: bool = False
    size_pt: int = 11
    colour: str = "000000"
    fill: str = ""
    align: str | None = None
    wrap: bool = False
    boxed: bool = False


TITLE = Look(bold=True, size_pt=16)
HEADER = Look(bold=True, colour="FFFFFF", fill="1F4E79", wrap=True, boxed=True)
DAY = Look(DATE_FORMAT, align="center")
WHOLE = Look(WHOLE_FORMAT)
WRAPPED = Look(wrap=True)
IDENTIFIER = Look(TEXT_FORMAT)


class Formula(NamedTuple):
    """In English syntax, without its equals sign. Never build one from a user's text."""

    text: str


Plain: TypeAlias = str | float | date | Formula | None


class Styled(NamedTuple):
    value: Plain
    look: Look


Value: TypeAlias = Plain | Styled


class SheetColumn(NamedTuple):
    """`width` is in characters. Cells without a look are the quickest to write."""

    title: str
    width: float = 14
    look: Look | None = None


def clean_text(text: str) -> str:
    """Text without the characters that a workbook cannot hold."""
    return text if text.isprintable() else _UNWRITABLE.sub(" ", text)


def sheet_name(title: str) -> str:
    return _NOT_IN_SHEET_NAMES.sub("-", clean_text(title))[:_LONGEST_SHEET_NAME]


class Sheet:
    """`worksheet` is openpyxl's own, for charts and pictures."""

    def __init__(self, worksheet: Any, columns: Sequence[SheetColumn]) -> None:
        self.worksheet = worksheet
        self.row_count = 0
        self._looks = [column.look for column in columns]
        self._cells: dict[Look, Cell] = {}
        for number, column in enumerate(columns, 1):
            worksheet.column_dimensions[get_column_letter(number)].width = column.width

    def append(self, values: Iterable[Value] = (), *, lines: float | None = None) -> None:
        """Add a row, as high as that many lines of text, or as its wrapped text needs."""
        self.row_count += 1
        if lines:
            self.worksheet.row_dimensions[self.row_count].height = lines * _LINE_HEIGHT_PT + 2
        self.worksheet.append(self._as_cells(values))

    def _as_cells(self, values: Iterable[Value]) -> Iterator[Any]:
        # openpyxl writes each cell before it asks for the next, so one cell serves for each look.
        for value, look in zip(values, self._looks, strict=False):
            if isinstance(value, Styled):
                value, look = value
            if isinstance(value, str):
                value = clean_text(value) or None
                if look is None and value and value[0] in "=#":
                    look = Look()
            elif isinstance(value, date):
                look = look or DAY
                value = value if value >= _FIRST_DAY else value.isoformat()
            elif isinstance(value, float) and not math.isfinite(value):
                value = None
            written = f"={value.text}" if isinstance(value, Formula) else value
            if look is None or (value is None and not (look.boxed or look.fill)):
                yield written
                continue
            cell = self._cells.get(look) or self._cells.setdefault(look, self._new_cell(look))
            cell.value = written
            if isinstance(value, str):
                cell.data_type = "s"
            yield cell

    def _new_cell(self, look: Look) -> Cell:
        cell: Any = WriteOnlyCell(self.worksheet)
        cell.number_format = look.number_format
        cell.font = Font(name="Calibri", size=look.size_pt, bold=look.bold, color=look.colour)
        cell.alignment = Alignment(horizontal=look.align, vertical="center", wrap_text=look.wrap)
        if look.fill:
            cell.fill = PatternFill("solid", fgColor=look.fill)
        if look.boxed:
            side = Side(style="thin", color="9AA3AD")
            cell.border = Border(left=side, right=side, top=side, bottom=side)
        made: Cell = cell
        return made

    def colour_words(self, first_column: int, last_column: int, fills: dict[str, str]) -> None:
        """Fill the cells written so far, in columns counted from 1, that hold one of these words."""
        cells = f"{get_column_letter(first_column)}1:{get_column_letter(last_column)}{self.row_count}"
        for word, fill in fills.items():
            quoted = '"{}"'.format(word.replace('"', '""'))
            rule = CellIsRule(operator="equal", formula=[quoted], fill=PatternFill("solid", bgColor=fill))
            self.worksheet.conditional_formatting.add(cells, rule)


class Book:
    """`heading` stands at the top of every printed page."""

    def __init__(self, heading: str) -> None:
        self.workbook = Workbook(write_only=True)
        self.workbook.properties.creator = f"Bearing Desktop {__version__}"
        self._heading = heading

    def sheet(self, title: str, columns: Sequence[SheetColumn], *, landscape: bool = True) -> Sheet:
        """A blank sheet that prints on A4, one page wide. A row has no more cells than `columns`."""
        worksheet = self.workbook.create_sheet(sheet_name(title))
        worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        setup, margins = worksheet.page_setup, worksheet.page_margins
        setup.paperSize, setup.fitToWidth, setup.fitToHeight = _A4, 1, 0
        setup.orientation = "landscape" if landscape else "portrait"
        margins.left = margins.right = 0.4
        margins.top = margins.bottom = 0.7
        margins.header = margins.footer = 0.3
        # Excel refuses a header of over 255 characters, and reads & as a code.
        worksheet.oddHeader.left.text = " ".join(clean_text(self._heading).split())[:100].replace("&", "&&")
        worksheet.oddHeader.right.text = "&A"
        worksheet.oddFooter.center.text = "&P / &N"
        return Sheet(worksheet, columns)

    def table(
        self,
        title: str,
        columns: Sequence[SheetColumn],
        rows: Iterable[Iterable[Value]],
        *,
        frozen_columns: int = 0,
        landscape: bool = True,
        intro: str = "",
    ) -> Sheet:
        """A sheet with a header that stays in view, filters, and repeats on each printed page.

        The header is row 1, or row 2 under an `intro`.
        """
        columns = [each._replace(width=max(each.width, _longest_word(each.title) + 3)) for each in columns]
        sheet = self.sheet(title, columns, landscape=landscape)
        worksheet, last = sheet.worksheet, get_column_letter(len(columns))
        top = 2 if intro else 1
        worksheet.freeze_panes = f"{get_column_letter(frozen_columns + 1)}{top + 1}"
        worksheet.print_title_rows = f"{top}:{top}"
        worksheet.print_options.gridLines = True
        if intro:
            worksheet.merged_cells.add(f"A1:{last}1")
            lines = 1 + len(intro) // sum(column.width for column in columns)
            sheet.append([Styled(intro, WRAPPED)], lines=lines + 0.5)
        sheet.append(Styled(column.title, HEADER) for column in columns)
        for row in rows:
            sheet.append(row)
        worksheet.auto_filter.ref = f"A{top}:{last}{sheet.row_count}"
        return sheet

    def discard(self) -> None:
        """Close and delete openpyxl's temporary files, which it would keep until the program ends."""
        worksheet: Any
        for worksheet in self.workbook.worksheets:
            with suppress(Exception):
                worksheet.close()
            with suppress(Exception):
                worksheet._writer.close()
            with suppress(Exception):
                worksheet._writer.cleanup()


def _longest_word(text: str) -> int:
    return max(map(len, text.split()), default=0)


@contextmanager
def writing_workbook(target: Path, heading: str = "") -> Iterator[Book]:
    """Give a book to fill. If anything fails or is cancelled, the target stays as it was."""
    with saving(target) as draft:
        book = Book(heading)
        try:
            yield book
            with ZipFile(draft, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                ExcelWriter(book.workbook, archive).write_data()
        except BaseException:
            book.discard()
            raise
