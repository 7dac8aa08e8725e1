"""Reading dates as people write them."""

import re
import unicodedata
from contextlib import suppress
from datetime import date
from enum import StrEnum
from functools import cache

FIRST_YEAR, LAST_YEAR = 1900, 2999

_LOCALES = ("en", "id", "pt", "de")
_LAST_SHORT_YEAR = 68  # 68 is 2068 and 69 is 1969, as in POSIX
_OTHER_SPELLINGS = {"pebruari": 2, "peb": 2, "mrz": 3, "agt": 8, "ags": 8, "agust": 8, "sept": 9}
_OTHER_SPELLINGS |= {"nopember": 11, "nop": 11}
_TIME = re.compile(
    r"(?:t|,? +(?:at |as |pukul )?)\d{1,2}(?::\d\d(?::\d\d(?:[.,]\d+)?)?)"
    r" ?(?:[ap]\.?m\.?|h|uhr|z|utc|wib|wita|wit|[-+]\d\d:?\d\d)?$"
    r"|(?<=\d{4}) \d\d\.\d\d(?:\.\d\d)?$"
)
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|o|°)(?![a-z])")
_ALLOWED = re.compile(r"[0-9a-z][-0-9a-z/.,' ]*")


class DateOrder(StrEnum):
    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"
    YEAR_FIRST = "ymd"


def date_readings(text: str) -> tuple[date, ...]:
    """Every day that text may mean: none, one, or for `03/04/2026` two, day first and month first."""
    return tuple(dict.fromkeys(dates_by_order(text).values()))


def dates_by_order(text: str) -> dict[DateOrder | None, date]:
    """The day that text means in each order that fits it. The key is None where no order is needed."""
    plain = _plain(text)
    parts = re.findall(r"[0-9]+|[a-z]+", plain) if len(plain) < 60 and _ALLOWED.fullmatch(plain) else []
    if not all(map(str.isdigit, parts)):
        months, fillers = _words()
        parts = [part for part in parts if part in months or part not in fillers]
    if len(parts) == 1 and len(parts[0]) == 8 and parts[0].isdigit():
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    found = {}
    for order, (year, month, day) in _arrangements(parts, dashed="-" in plain).items():
        if len(year) in (2, 4) and len(month) <= 2 and len(day) <= 2:
            century = 0 if len(year) == 4 else 2000 if int(year) <= _LAST_SHORT_YEAR else 1900
            if FIRST_YEAR <= century + int(year) <= LAST_YEAR:
                with suppress(ValueError):
                    found[order] = date(century + int(year), int(month), int(day))
    return found


def _arrangements(parts: list[str], *, dashed: bool) -> dict[DateOrder | None, tuple[str, str, str]]:
    """The parts as year, month and day, in each way that people write them."""
    if len(parts) != 3:
        return {}
    if words := [part for part in parts if not part.isdigit()]:
        if len(words) > 1 or words[0] not in _words()[0]:
            return {}
        first, last = (part for part in parts if part.isdigit())
        month = str(_words()[0][words[0]])
        return {None: (first, month, last) if len(first) == 4 else (last, month, first)}
    first, middle, last = parts
    if len(first) == 4:
        return {None: (first, middle, last)}
    ways: dict[DateOrder | None, tuple[str, str, str]] = {
        DateOrder.DAY_FIRST: (last, middle, first),
        DateOrder.MONTH_FIRST: (last, first, middle),
    }
    if dashed:
        ways[DateOrder.YEAR_FIRST] = (first, middle, last)
    return ways


def _plain(text: str) -> str:
    """Lower case, without accents, ordinal endings or a time of day."""
    letters = unicodedata.normalize("NFKD", " ".join(text.casefold().split()))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return _ORDINAL.sub("", _TIME.sub("", re.sub("[‐–—−]", "-", plain)))


@cache
def _words() -> tuple[dict[str, int], set[str]]:
    """Month names with their numbers, and the words that add nothing: weekdays, `de`, `of`."""
    from babel.dates import get_day_names, get_month_names

    months, fillers = dict(_OTHER_SPELLINGS), {"de", "of", "tgl", "den"}
    for locale in _LOCALES:
        for width in ("wide", "abbreviated"):
            for number, name in get_month_names(width, locale=locale).items():
                months[_plain(name).rstrip(".")] = number
            for name in get_day_names(width, locale=locale).values():
                fillers.update(re.findall("[a-z]+", _plain(name)))
    return months, fillers
