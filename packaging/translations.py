"""Bring the translation files up to date with the source, and compile them.

After changing a text that users read: run this, fill in each .po file's empty entries, and run it again.
"""

import io
import sys
from datetime import UTC, datetime
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from bearing_desktop.messages.language import DOMAIN, LANGUAGES, LOCALE_FOLDER

SOURCE = Path(__file__).resolve().parent.parent / "bearing_desktop"
TRANSLATED = [language for language in LANGUAGES if language != "en"]

# Fixed, so that the files change only when a text does.
_STAMP = datetime(2026, 12, 21, tzinfo=UTC)


def source_texts() -> dict[str | tuple[str, ...], str]:
    """Each text, or singular and plural, with the first file that has it."""
    found: dict[str | tuple[str, ...], str] = {}
    keywords = {"_": None, "N_": None, "ngettext": (1, 2)}
    for file, _line, text, _comments, _context in extract_from_dir(SOURCE, keywords=keywords):
        found.setdefault(text, Path(file).as_posix())
    return found


def po_path(language: str) -> Path:
    return LOCALE_FOLDER / language / "LC_MESSAGES" / f"{DOMAIN}.po"


def read(language: str) -> Catalog:
    path = po_path(language)
    return read_po(io.BytesIO(path.read_bytes() if path.exists() else b""), locale=language)


def update(language: str, texts: dict[str | tuple[str, ...], str]) -> int:
    """Write the language's .po and .mo, and give the number of texts still to translate."""
    before = read(language)
    catalog = Catalog(
        language,
        header_comment="# Bearing Desktop. These translations are model-made.",
        project="Bearing Desktop",
        version="1",
        msgid_bugs_address="-",
        last_translator="-",
        language_team="-",
        creation_date=_STAMP,
        revision_date=_STAMP,
        fuzzy=False,
    )
    for text, file in texts.items():
        known = before.get(text if isinstance(text, str) else text[0])
        fits = known is not None and known.id == text
        catalog.add(text, known.string if known and fits else None, locations=[(file, 0)]).flags.clear()
    path = po_path(language)
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as po, path.with_suffix(".mo").open("wb") as mo:
        write_po(po, catalog, width=0, include_lineno=False)
        write_mo(mo, catalog)
    return sum(not (each.string and all(each.string)) for each in catalog if each.id)


if __name__ == "__main__":
    in_source = source_texts()
    missing = {language: update(language, in_source) for language in sys.argv[1:] or TRANSLATED}
    for name, count in missing.items():
        print(f"{po_path(name)}: {count} of {len(in_source)} texts to translate")
    sys.exit(any(missing.values()))
