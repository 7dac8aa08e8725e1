"""Reading a designation out of text as the shop floor and the stores write it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from bearing_desktop.catalog.series import (
    PREFIXES,
    RIBS_OF_PREFIX,
    STAINLESS_PREFIXES,
    UNIT_PREFIXES,
    WIDE_SERIES,
    Size,
    is_double_row,
    read_size,
)
from bearing_desktop.catalog.suffixes import Role, Suffix, Tail, read_tail
from bearing_desktop.core.schema import decode
from bearing_desktop.core.units import MM_PER_INCH
from bearing_desktop.rating.bearing import Bearing, BearingType, BoreForm, Ribs, Sealing
from bearing_desktop.rating.types import rules_for

_LONGEST_TEXT = 200
_MM_PER_SIXTEENTH = MM_PER_INCH / 16
_MAKERS = "SKF|FAG|INA|NSK|NTN|KOYO|JTEKT|NACHI|SNR|NKE|TIMKEN|FYH|ASAHI|IKO|ZKL|URB|RHP|NMB|FBJ|ZWZ|ZEN|FRM"
_MAKER = re.compile(rf"(?<![A-Z])(?<![^\d]2)({_MAKERS})(?![A-Z])")
_DASHES = re.compile("[‐-―−_]")
_NUMBER = re.compile(r"(?<![0-9])(?<![0-9][.,])[0-9]{2,6}(?![0-9])")
_WORD_BEFORE = re.compile(r"(?<![A-Z0-9])([A-Z]+[0-9]?(?=[ .-])|[A-Z]+)([ .-]*)$")
_SLASHED_BORE = re.compile(r"/([0-9]{1,4}(?:\.5)?)(?![0-9])")
_INCH_BORE = re.compile(r"[- ]([0-9]{1,2})(?![0-9]|F|R| ?(?:PC|UN|MM))")
_SPECIAL_BORE = re.compile(r"[-/ ]+[0-9]{1,2}/[0-9]{1,2}(?![0-9])|[-/](?:[0-9]{2}|8)(?![0-9A-Z])")
_QUANTITY = re.compile(r" ?(?:RPM|MM|KW|KG|PCS)(?![A-Z0-9])")
_CLOSURE_AFTER_2 = re.compile(r"RS|RZ|Z(?!Z)")
_PUNCTUATION = re.compile(r"[^\w/]|_|(?<![0-9])/|/(?![0-9])")
# A short word before the number is a prefix that changes the bearing (HK 2216 is no 2216), unless it is:
_PLAIN_WORDS = "BRG BRN ROL ROD NO NR REF COD PN LT DE NDE DS NDS LA LOA ESF RIG FAN X PC PCS UN OR OU AND"
_LONG_PREFIXES = "NNCF NNCL NUTR NATR NATV NKIS NKIA NKIB RNAO NUPJ SONL"


@dataclass(frozen=True, slots=True)
class Designation:
    size: Size
    prefix: str
    digits: str  # as written: `6805`, `62/22`, `205-16`
    bore_mm: float  # differs from the size's only for an inch bore
    tail: Tail
    maker: str

    @property
    def type(self) -> BearingType:
        return self.size.type

    @property
    def basic(self) -> str:
        return f"{'UC' if self.prefix in UNIT_PREFIXES else self.prefix} {self.digits}".strip()

    @property
    def text(self) -> str:
        """The designation without the noise around it."""
        return self.basic + self.tail.text

    @property
    def ribs(self) -> Ribs:
        return RIBS_OF_PREFIX.get(self.prefix, Ribs.NONE)

    @property
    def sealing(self) -> Sealing:
        return _sealing(self.tail)

    @property
    def closure(self) -> Sealing:
        """What limits its speed: a seal or shield on one side counts too."""
        closing = self.suffixes(Role.BOTH_SIDES) or self.suffixes(Role.ONE_SIDE)
        return closing[0].closure if closing else Sealing.OPEN

    @property
    def bore_form(self) -> BoreForm:
        return BoreForm.TAPERED if self.suffixes(Role.TAPER) else BoreForm.CYLINDRICAL

    @property
    def clearance(self) -> str:
        return next((suffix.code for suffix in self.suffixes(Role.CLEARANCE)), "")

    @property
    def contact_angle_deg(self) -> float | None:
        return next((suffix.angle_deg for suffix in self.tail.suffixes if suffix.angle_deg), None)

    def suffixes(self, *roles: Role) -> list[Suffix]:
        return [suffix for suffix in self.tail.suffixes if suffix.role in roles]

    def codes(self, *roles: Role) -> set[str]:
        return {suffix.code for suffix in self.suffixes(*roles)}

    def traits(self) -> dict[str, Any]:
        """The fields of a Bearing that the designation settles."""
        return {
            "series": self.size.series,
            "sealing": self.sealing,
            "bore_form": self.bore_form,
            "ribs": self.ribs,
            "double_row": is_double_row(self.size),
            "clearance": self.clearance,
        }


def _sealing(tail: Tail) -> Sealing:
    return next((each.closure for each in tail.suffixes if each.role is Role.BOTH_SIDES), Sealing.OPEN)


def _upper(text: str) -> str:
    return " ".join(_DASHES.sub("-", unicodedata.normalize("NFKC", text[:_LONGEST_TEXT])).upper().split())


def squeezed(text: str) -> str:
    """Text without case, spaces or punctuation, but for the slash that tells 62/22 from 6222."""
    text = text.upper()
    return text if text.isalnum() else _PUNCTUATION.sub("", text)


def split_maker(text: str) -> tuple[str, str]:
    """The maker that the text names, if any, and the rest in upper case."""
    text = _upper(text)
    named = _MAKER.search(text)
    return (named[1], _MAKER.sub(" ", text).strip()) if named else ("", text)


def decode_designation(text: str) -> Designation | None:
    """The one designation in the text. None if it holds none, or two that differ."""
    found = designations_in(text)
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=4096)
def designations_in(text: str) -> tuple[Designation, ...]:
    maker, rest = split_maker(text)
    rest = rest.removesuffix(".0")  # as a spreadsheet hands over a number
    found: dict[tuple[Size, Ribs], Designation] = {}
    for number in _NUMBER.finditer(rest):
        prefix = _prefix_of(rest[: number.start()])
        after = rest[number.end() :]
        if prefix is not None and not _QUANTITY.match(after):
            for each in _readings(prefix, number[0], after, maker):
                found.setdefault((each.size, each.ribs), each)
    # Beside a full designation, three bare digits are a quantity or a code.
    full = [each for each in found.values() if len(each.basic) > 3]
    return tuple(full or found.values())


def _prefix_of(before: str) -> str | None:
    """The known prefix that ends the text, "" for none, or None for one that is not known."""
    word = _WORD_BEFORE.search(before)
    if not word:
        return None if before[-1:].isalpha() else ""
    if word[1] in PREFIXES:
        return word[1]
    if word[1] in _PLAIN_WORDS.split() or (len(word[1]) > 3 and word[1] not in _LONG_PREFIXES.split()):
        return ""
    return None


def _readings(prefix: str, digits: str, after: str, maker: str) -> Iterator[Designation]:
    def made(size: Size, written: str, tail: str, bore_mm: float = 0) -> Designation:
        read = read_tail(tail, size.type, is_double_row(size))
        return Designation(size, prefix, written, bore_mm or size.bore_mm, read, maker)

    slashed = _SLASHED_BORE.match(after)
    if slashed and not (slashed[1] == "2" and _CLOSURE_AFTER_2.match(after, 2)):
        bore, tail = slashed[1], after[slashed.end() :]
        if len(bore) == 3 and bore[2] == "2" and _CLOSURE_AFTER_2.match(tail):
            bore, tail = bore[:2], "-2" + tail
        if size := read_size(prefix, digits, bore):
            yield made(size, f"{digits}/{bore}", tail)
        if size or (len(digits) == 3 and prefix in ("", *STAINLESS_PREFIXES)):  # 628/4 is no 628
            return
    size = read_size(prefix, digits)
    if digits[-1] == "2" and _CLOSURE_AFTER_2.match(after):
        # 6012RS is 6012-RS and 62052RS is 6205-2RS, but 62202RS may be 6220-2RS or 62202-RS.
        # Koyo's 22222RZ is a spherical roller bearing.
        is_usual = size and (
            (len(digits) == 4 and size.bore_mm <= 200)
            or (size.type is BearingType.SPHERICAL_ROLLER and after.startswith("RZ"))
        )
        if not is_usual and (short := read_size(prefix, digits[:-1])):
            yield made(short, digits[:-1], "-2" + after)
            if not (size and size.series in WIDE_SERIES and size.bore_mm < 20):
                return
    if size is None:
        return
    if size.family == "UC" and (inch := _INCH_BORE.match(after)):
        bore_mm = round(int(inch[1]) * _MM_PER_SIXTEENTH, 3)
        if abs(bore_mm - size.bore_mm) < 5:
            yield made(size, f"{digits}-{inch[1]}", after[inch.end() :], bore_mm)
            return
    if not _SPECIAL_BORE.match(after):
        yield made(size, digits, after)


def bearing_from_json(data: Any) -> Bearing:
    """A bearing from its JSON form. What that leaves out and the designation says is filled in."""
    if isinstance(data, dict) and isinstance(data.get("designation"), str):
        said = _said_by(data["designation"], data.get("type"))
        data = data | {key: value for key, value in said.items() if data.get(key) is None}
    bearing = decode(Bearing, data)
    # Y1 and Y2 with no Y are how a catalogue gives two rows, unless the designation says otherwise.
    if rules_for(bearing).forms_sets and bearing.Y2 and not bearing.Y and data.get("double_row") is None:
        return replace(bearing, double_row=True)
    return bearing


def _said_by(text: str, given_type: object) -> dict[str, Any]:
    read = decode_designation(text)
    if read and given_type in (None, read.type):
        return {"type": read.type, "contact_angle_deg": read.contact_angle_deg, **read.traits()}
    kind = next((kind for kind in BearingType if kind == given_type), None)
    if kind is None:
        return {}
    if kind is BearingType.ANGULAR_CONTACT_BALL and _upper(text).lstrip().startswith("QJ"):
        return {"double_row": True, "contact_angle_deg": 35}  # four-point: its factors are two 35° rows'
    # Outside the known series, as in `R8-2RS`, the seals are still plain to read.
    return {"sealing": _sealing(read_tail(_upper(text), kind, among_noise=True))}
