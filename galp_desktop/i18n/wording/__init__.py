"""The English sentence for each kind of message. The catalogue translates it like any other text.

The kind "literacy.no_age" is the key `no_age` under `[literacy]`, in any TOML file of this folder.
Projects store kinds, so a sentence can be improved at any time, but its kind should stay.
"""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from galp_desktop.i18n.language import tr

FOLDER = Path(__file__).parent


@cache
def sentences_by_kind() -> dict[str, str]:
    return {
        f"{section}.{key}": sentence
        for file in FOLDER.glob("*.toml")
        for section, entries in tomllib.loads(file.read_text(encoding="utf-8")).items()
        for key, sentence in entries.items()
    }


def word(kind: str, values: Mapping[str, object]) -> str:
    return tr(sentences_by_kind()[kind], **values)
