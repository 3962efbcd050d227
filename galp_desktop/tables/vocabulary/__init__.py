"""The words of statistical tables. Each language is one TOML file in this folder.

A file gives, for each concept, the patterns that name it: regular expressions for lower-case words
without punctuation, parted by "|" or by line ends. Accents do not count. A pattern may hold another
concept, as in `<total>`. All languages are tried at once, since tables mix them.
`common.toml` has codes and signs, and the phrases that every language builds alike.
"""

import re
import tomllib
from functools import cache
from pathlib import Path

from galp_desktop.tables.numbers import without_accents

FOLDER = Path(__file__).parent
_CONCEPT = re.compile(r"<([a-z_]+(?:\.[a-z_]+)?)>")


@cache
def concepts() -> dict[str, list[str]]:
    """The patterns of every language. The key `male` under `[sex]` is the concept "sex.male"."""
    found: dict[str, list[str]] = {}
    for file in sorted(FOLDER.glob("*.toml")):
        for name, entry in tomllib.loads(file.read_text(encoding="utf-8")).items():
            entries = entry if isinstance(entry, dict) else {"": entry}
            for key, text in entries.items():
                lines = filter(None, without_accents(text).splitlines())
                found.setdefault(f"{name}.{key}" if key else name, []).extend(lines)
    return found


@cache
def expanded(template: str) -> str:
    """A regular expression, with each `<concept>` written out."""
    return _CONCEPT.sub(lambda found: f"(?:{expanded('|'.join(concepts()[found[1]]))})", template)


@cache
def pattern(template: str) -> re.Pattern[str]:
    """`template` as whole words of a folded text."""
    return re.compile(rf"(?<!\S)(?:{expanded(template)})(?!\S)")


def means(words: str, template: str) -> bool:
    """Whether these folded words say that and no more.

    >>> means("toplam", "<total>"), means("total males", "<total>")
    (True, False)
    """
    return bool(pattern(template).fullmatch(words))


def mentions(words: str, template: str) -> bool:
    return bool(pattern(template).search(words))


def without(words: str, template: str) -> str:
    return " ".join(pattern(template).sub(" ", words).split())
