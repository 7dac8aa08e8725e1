"""A designation in words, part by part."""

from bearing_desktop.catalog.designation import Designation
from bearing_desktop.catalog.series import STAINLESS_PREFIXES, is_double_row
from bearing_desktop.core.findings import Note

_PREFIXES = {
    "NU": Note("prefix_no_ribs"),
    "N": Note("prefix_no_ribs"),
    "NJ": Note("prefix_one_rib"),
    "NF": Note("prefix_one_rib"),
    "NUP": Note("prefix_two_ribs"),
    "NN": Note("prefix_no_ribs"),
    "NNU": Note("prefix_no_ribs"),
    "NA": Note("prefix_needle"),
    "HR": Note("suffix_reinforced"),
    **dict.fromkeys(STAINLESS_PREFIXES, Note("prefix_stainless")),
}
# By the series' last digit, which is the diameter series of ISO 15.
_SECTIONS = {
    **dict.fromkeys("789", Note("section_thin")),
    **dict.fromkeys("01", Note("section_extra_light")),
    "2": Note("section_light"),
    "3": Note("section_medium"),
    "4": Note("section_heavy"),
}


def in_words(read: Designation) -> list[tuple[str, Note]]:
    """Each part of the designation, as written, with its meaning."""
    parts = []
    if read.prefix:
        parts.append((read.basic.split()[0], _PREFIXES.get(read.prefix, Note("prefix_insert"))))
    series, bore = _written_parts(read.digits, has_prefix=bool(read.size.family.strip("W")))
    section = _SECTIONS[read.size.series[-1]]
    if is_double_row(read.size):
        parts.append((series, Note("series_double_row", series=read.size.series, section=section)))
    else:
        parts.append((series, Note("series_plain", series=read.size.series, section=section)))
    parts.append((bore, Note("bore_code", bore_mm=read.bore_mm)))
    parts += [(suffix.code, suffix.meaning) for suffix in read.tail.suffixes]
    return parts + [(word, Note("suffix_unknown")) for word in read.tail.unread]


def _written_parts(digits: str, *, has_prefix: bool) -> tuple[str, str]:
    if "/" in digits:
        cut = digits.index("/")
    else:
        length = len(digits.partition("-")[0])
        cut = 2 if length == 3 and not has_prefix else length - 2
    return digits[:cut], digits[cut:]
