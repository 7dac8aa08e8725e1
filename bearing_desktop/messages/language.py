"""The user's language: gettext, and the locale that numbers and dates follow."""

import gettext
import os
import sys

from bearing_desktop.core.assets import asset_folder

DOMAIN = "bearing_desktop"
LOCALE_FOLDER = asset_folder("resources") / "locale"
LANGUAGE_VARIABLE = "BEARING_DESKTOP_LANGUAGE"
# Each in its own language, so that it can be found from any other.
LANGUAGES = {"en": "English", "id": "Bahasa Indonesia", "pt_BR": "Português (Brasil)"}

_translations = gettext.NullTranslations()
_language = "en"
_locale = "en"


def _(message: str) -> str:
    return _translations.gettext(message)


def N_(message: str) -> str:
    """Mark a text for translation where it is defined; `_` translates it where it is used."""
    return message


def ngettext(singular: str, plural: str, count: int) -> str:
    return _translations.ngettext(singular, plural, count)


def current_language() -> str:
    return _language


def current_locale() -> str:
    return _locale


def set_language(language: str | None) -> None:
    """Switch to one of LANGUAGES, or follow the system for None.

    Following the system keeps its numbers and dates even where its language is not on offer.
    """
    global _translations, _language, _locale
    words, _locale = (language, language) if language else _system_locales()
    _language = next((code for code in LANGUAGES if code[:2] == words[:2]), "en")
    _translations = gettext.translation(DOMAIN, LOCALE_FOLDER, [_language], fallback=True)


def _system_locales() -> tuple[str, str]:
    """The system's locale for words, and the one for numbers and dates."""
    if sys.platform == "win32":
        import ctypes
        import locale

        kernel = ctypes.windll.kernel32
        return (
            locale.windows_locale.get(kernel.GetUserDefaultUILanguage(), "en"),
            locale.windows_locale.get(kernel.GetUserDefaultLCID(), "en"),
        )
    return _first_set("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"), _first_set("LC_ALL", "LC_NUMERIC", "LANG")


def _first_set(*variables: str) -> str:
    value = next((os.environ[name] for name in variables if os.environ.get(name)), "C")
    name = value.split(":")[0].split(".")[0].split("@")[0]
    return "en" if name in ("C", "POSIX") else name
