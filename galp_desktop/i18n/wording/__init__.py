"""The English sentence for each kind of message. The catalogue translates it like any other text.

The kind "literacy.no_age" is the key `no_age` under `[literacy]`, in any TOML file of this folder.
Projects store kinds, so a sentence can be improved at any time, but its kind should stay.
"""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from galp_desktop.i18n.language import tr

FOLDER = Path(__file__).parent


def word(kind: str, values: Mapping[str, object]) -> str:
    section, _, key = kind.partition(".")
    return tr(_sections_in(_file_by_section()[section])[section][key], **values)


def sentences_by_kind() -> dict[str, str]:
    return {
        f"{section}.{key}": sentence
        for section, file in _file_by_section().items()
        for key, sentence in _sections_in(file)[section].items()
    }


@cache
def _file_by_section() -> dict[str, Path]:
    """So that a short command parses only the few files that it words."""
    return {
        section: file
        for file in FOLDER.glob("*.toml")
        for section in re.findall(r"^\[(\w+)\]", file.read_text(encoding="utf-8"), re.MULTILINE)
    }


@cache
def _sections_in(file: Path) -> dict[str, dict[str, str]]:
    return tomllib.loads(file.read_text(encoding="utf-8"))
