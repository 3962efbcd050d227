"""The languages on offer, and the one loader of their texts for the window and the commands."""

from functools import cache
from pathlib import Path

from galp_desktop.i18n.language import Language
from galp_desktop.locations import RESOURCES

LANGUAGES = {"en": "English", "fr": "Français", "es": "Español"}
_NUMBER_MARKS = {"en": (".", ","), "fr": (",", "\N{NO-BREAK SPACE}"), "es": (",", ".")}


def catalogue_path(code: str) -> Path:
    """A language's texts, in the format that Qt Linguist edits."""
    return RESOURCES / "translations" / f"galp_{code}.ts"


def read_catalogue(code: str) -> dict[str, str]:
    """Each English text that has a finished translation, with that translation."""
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): translation
        for message in ElementTree.parse(catalogue_path(code)).iter("message")
        if (translation := message.findtext("translation"))
        and message.find("translation[@type]") is None
    }


@cache
def load_language(code: str, marks: tuple[str, str] | None = None) -> Language:
    """`marks` are the decimal and thousands marks, if not the language's usual ones."""
    texts = {} if code == "en" else read_catalogue(code)
    return Language(code, *(marks or _NUMBER_MARKS[code]), lambda text: texts.get(text, text))
