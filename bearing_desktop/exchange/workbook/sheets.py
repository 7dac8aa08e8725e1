"""Writing sheets row by row. Text stays text: only a `Formula` becomes a formula."""

import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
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
_LONGEST_TEXT = 32_767
_FIRST_DAY = date(1900, 3, 1)  # Excel has no dates before 1900, and miscounts its February
_A4 = 9
_LINE_HEIGHT_PT = 15
_HIGHEST_ROW_PT = 409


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
HEADER = Look(bold=True, colour="FFFFFF", fill="1F4E79", align="center", wrap=True, boxed=True)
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
    """`width` is in characters."""

    title: str
    width: float = 14
    look: Look | None = None


def clean_text(text: str) -> str:
    """Text without the characters that a workbook cannot hold."""
    return text if text.isprintable() else _UNWRITABLE.sub(" ", text)


def sheet_name(title: str) -> str:
    return _NOT_IN_SHEET_NAMES.sub("-", clean_text(title))[:_LONGEST_SHEET_NAME]


def lines_of(value: Value, width: float) -> int:
    """About how many lines a wrapped cell takes."""
    text = value.value if isinstance(value, Styled) else value
    if not isinstance(text, str) or (len(text) < width and "\n" not in text):
        return 1
    return sum(1 + int(len(part) / width) for part in text.split("\n"))


class _ReusableCell(Cell):
    """Its style is looked up once, where a Cell's is looked up at every use."""

    __slots__ = ("has_style", "style_id")


def _reusable_cell(worksheet: Any, look: Look | None) -> Any:
    model: Any = WriteOnlyCell(worksheet)
    if look:
        model.number_format = look.number_format
        model.font = Font(name="Calibri", size=look.size_pt, bold=look.bold, color=look.colour)
        model.alignment = Alignment(horizontal=look.align, vertical="center", wrap_text=look.wrap)
        if look.fill:
            model.fill = PatternFill("solid", fgColor=look.fill)
        if look.boxed:
            side = Side(style="thin", color="9AA3AD")
            model.border = Border(left=side, right=side, top=side, bottom=side)
    cell: Any = _ReusableCell(worksheet, 1, 1)
    cell.has_style, cell.style_id = model.has_style, model.style_id
    return cell


class Sheet:
    """`worksheet` is openpyxl's own, for charts and pictures."""

    def __init__(self, worksheet: Any, columns: Sequence[SheetColumn]) -> None:
        self.worksheet = worksheet
        self.row_count = 0
        self.least_lines = 1.0
        self._looks = [column.look for column in columns]
        self._wrapped = [(i, each.width) for i, each in enumerate(columns) if each.look and each.look.wrap]
        self._cells: dict[Look | None, Any] = {}
        # WORKAROUND: openpyxl 3.1 guesses each value's type, which makes a formula of "=…", and raises
        # and catches an error for each styled cell. The cells handed to it here are complete.
        worksheet._values_to_row = lambda cells, _row: cells
        for number, column in enumerate(columns, 1):
            worksheet.column_dimensions[get_column_letter(number)].width = column.width

    def append(self, values: Iterable[Value] = (), *, lines: float | None = None) -> None:
        """Add a row, as high as that many lines of text, or as its wrapped text needs."""
        self.row_count += 1
        if lines is None and self._wrapped:
            values = list(values)
            cells = ((values[index], width) for index, width in self._wrapped if index < len(values))
            lines = max([self.least_lines, *(lines_of(value, width) for value, width in cells)])
        if lines and lines > 1:
            # LibreOffice fits no row by itself. Plain attributes are far quicker than a RowDimension.
            height_pt = min(lines * _LINE_HEIGHT_PT + 2, _HIGHEST_ROW_PT)
            self.worksheet.row_dimensions[self.row_count] = {"ht": f"{height_pt:g}", "customHeight": "1"}
        self.worksheet.append(self._as_cells(values))
        self.worksheet.row_dimensions.clear()

    def _as_cells(self, values: Iterable[Value]) -> Iterator[Cell]:
        # openpyxl writes each cell before it asks for the next, so one cell serves for each look.
        for column, (value, look) in enumerate(zip(values, self._looks, strict=False), 1):
            if isinstance(value, Styled):
                value, look = value
            kind = "n"
            if isinstance(value, str):
                kind, value = "s", clean_text(value)[:_LONGEST_TEXT] or None
            elif isinstance(value, float):
                value = value if math.isfinite(value) else None
            elif isinstance(value, date):
                look = look or DAY
                kind, value = ("d", value) if value >= _FIRST_DAY else ("s", value.isoformat())
            elif isinstance(value, Formula):
                kind, value = "f", f"={value.text}"
            if value is not None or (look and (look.boxed or look.fill)):
                cell = self._cells.get(look) or self._cells.setdefault(
                    look, _reusable_cell(self.worksheet, look)
                )
                cell.row, cell.column, cell._value = self.row_count, column, value
                cell.data_type = "n" if value is None else kind
                yield cell

    def colour_words(self, first_column: int, last_column: int, fills: dict[str, str]) -> None:
        """Fill the cells written so far, in columns counted from 1, that hold one of these words."""
        cells = f"{get_column_letter(first_column)}1:{get_column_letter(last_column)}{self.row_count}"
        for word, fill in fills.items():
            quoted = '"{}"'.format(word.replace('"', '""'))
            style = DifferentialStyle(fill=PatternFill("solid", bgColor=fill))
            rule = Rule(type="cellIs", operator="equal", formula=[quoted], dxf=style)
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
        least_lines: float = 1,
    ) -> Sheet:
        """A sheet with a header that stays in view, filters, and repeats on each printed page.

        The header is row 1, or row 2 under an `intro`. `least_lines` leaves room to write by hand.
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
            lines = lines_of(intro, sum(column.width for column in columns))
            sheet.append([Styled(intro, WRAPPED)], lines=lines + 0.5)
        header_lines = max(len(textwrap.wrap(each.title, int(each.width) - 2)) for each in columns)
        sheet.append((Styled(column.title, HEADER) for column in columns), lines=header_lines)
        sheet.least_lines = least_lines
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
