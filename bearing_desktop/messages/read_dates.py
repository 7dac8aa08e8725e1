"""Reading dates as people write them."""

import re
from contextlib import suppress
from datetime import date

from bearing_desktop.messages.formats import month_name


def date_readings(text: str) -> tuple[date, ...]:
    """Every day that text may mean: none, one, or for `03/04/2026` two, day first and month first."""
    parts = re.split(r"[-/., ]+", text.strip())
    months = {month_name(number).casefold(): str(number) for number in range(1, 13)}
    if len(parts) != 3:
        return ()
    if len(parts[0]) == 4:
        orders = [parts]
    elif parts[1].casefold() in months:
        orders = [[parts[2], months[parts[1].casefold()], parts[0]]]
    else:
        orders = [parts[::-1], [parts[2], parts[0], parts[1]]]
    found = []
    for order in orders:
        with suppress(ValueError):
            found.append(date(*map(int, order)))
    return tuple(dict.fromkeys(day for day in found if day.year >= 1900))
