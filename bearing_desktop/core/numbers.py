"""Reading numbers as people write them, with a decimal point or a decimal comma."""

import math
import re
from typing import Literal

DecimalMark = Literal[".", ","]

_SPACES = " \u00a0\u202f\u2009'’"


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    whole = rf"[1-9][0-9]{{0,2}}(?P<g>[{group}{_SPACES}])[0-9]{{3}}(?:(?P=g)[0-9]{{3}})*|[0-9]*"
    return re.compile(rf"([-+−]?)({whole})(?:[{decimal}](?P<f>[0-9]*))?(?P<e>[eE][-+]?[0-9]{{1,3}})?")


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def read_number(text: str, decimal_mark: DecimalMark) -> float | None:
    """The value of text written with that decimal mark, or None if it is no number that way."""
    match = _PATTERNS[decimal_mark].fullmatch(text.strip())
    if not match or not (match[2] or match["f"]):
        return None
    whole = match[2].replace(match["g"], "") if match["g"] else match[2]
    value = float(f"{whole or 0}.{match['f'] or 0}{match['e'] or ''}")
    if not math.isfinite(value):
        return None
    return -value if match[1] in ("-", "−") and value else value


def readings(text: str) -> tuple[float, ...]:
    """Every value that text may mean, smallest in size first: none, one, or two for `1,483`."""
    values = {read_number(text, "."), read_number(text, ",")}
    return tuple(sorted((value for value in values if value is not None), key=abs))
