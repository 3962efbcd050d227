"""Labels as plain words, whatever their case, accents and script."""

import re
from collections.abc import Iterable
from functools import lru_cache

from galp_desktop.core.ages import Sex
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.numbers import tidy_text, without_accents
from galp_desktop.tables.vocabulary import means, mentions

_INITIALS = {"m": Sex.MALE, "h": Sex.MALE, "f": Sex.FEMALE}
_WORD = re.compile(r"[^\W\d_]+|\d+|[%+<>]")
_SPACED_OUT = re.compile(r"\b(?:[a-z] ){3,}[a-z]\b")  # T O T A L


def unaccented(text: str) -> str:
    return without_accents(tidy_text(text).casefold())


@lru_cache(maxsize=50_000)
def fold(cell: Cell) -> str:
    """Lower-case words without accents or punctuation, for comparing labels.

    >>> fold(" Población_Alfabetizada (%)"), fold("KADIN") == fold("Kadın")
    ('poblacion alfabetizada %', True)
    """
    words = " ".join(_WORD.findall(unaccented(cell_text(cell))))
    return _SPACED_OUT.sub(lambda letters: letters[0].replace(" ", ""), words)


def one_line(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())


def parse_sex(cell: Cell) -> Sex | None:
    """The sex that a label names. A lone "M" is male, so mind tables of "H" and "M" (mujeres).

    >>> parse_sex("Mujeres"), parse_sex("Ensemble"), parse_sex("Rural")
    (<Sex.FEMALE: 'female'>, <Sex.BOTH: 'both'>, None)
    """
    words = fold(cell)
    if named := [sex for sex in Sex if mentions(words, f"<sex.{sex}>")]:
        return named[0] if len(named) == 1 else Sex.BOTH
    return Sex.BOTH if means(words, "<total>|persons?|t") else _INITIALS.get(words)


def is_other_sex(cell: Cell) -> bool:
    return mentions(fold(cell), "<sex.other>")


def sex_of_initial(cell: Cell, fellows: Iterable[Cell]) -> Sex | None:
    """M is male beside F, but "mujeres" or "mulheres" beside H or V."""
    if len(fold(cell)) != 1:
        return None
    initials = {fold(fellow) for fellow in fellows}
    if initials >= {"m", "f"} or initials >= {"h", "f"} or initials >= {"m", "w"}:
        sexes = _INITIALS | {"w": Sex.FEMALE}
    elif "m" in initials and initials & {"h", "v"}:
        sexes = {"h": Sex.MALE, "v": Sex.MALE, "m": Sex.FEMALE}
    else:
        return None
    return {**sexes, "t": Sex.BOTH, "p": Sex.BOTH, "e": Sex.BOTH}.get(fold(cell))
