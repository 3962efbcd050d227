"""The names of levels of education in English, French, Spanish and Portuguese, and their order.

Patterns are for folded text: lower case, with no accents or punctuation.
"""

import re
from enum import IntEnum, auto
from functools import lru_cache

from galp_desktop.tables.formats.grid import Cell
from galp_desktop.tables.labels import NOT_STATED, TOTAL, fold


class Rung(IntEnum):
    """The levels that tables name, from the lowest."""

    NONE = auto()
    PRESCHOOL = auto()
    LITERATE = auto()
    SOME_PRIMARY = auto()
    PRIMARY = auto()
    SOME_LOWER_SECONDARY = auto()
    SOME_SECONDARY = auto()
    LOWER_SECONDARY = auto()
    SECONDARY = auto()
    SOME_UPPER_SECONDARY = auto()
    UPPER_SECONDARY = auto()
    NON_TERTIARY = auto()
    SOME_TERTIARY = auto()
    SHORT_TERTIARY = auto()
    TERTIARY = auto()
    BACHELOR = auto()
    MASTER = auto()
    DOCTORATE = auto()


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\S)(?:{pattern})(?!\S)")


_SECONDARY = r"(?:secondary|secondaire|secundari[oa]s?)"
# The first that fits decides: "post secondary" is not secondary, nor "pre primary" primary.
_NAMES = {
    Rung.NONE: r"none|no (?:formal )?(?:edu\w*|school\w*|level|primary)|never attended\w*"
    r"|uneducated"
    r"|without (?:edu\w*|school\w*)|unschooled|aucune?|sans (?:instruction|niveau|education)"
    r"|non scolaris\w+|ningun[oa]?|nenhuma?|s[ie][nm] (?:instruc|educa|estud|escolar|nivel)\w*"
    r"|il+iterates?|(?:not|non) literate|anal(?:ph|f)abet\w+|illettr\w+",
    Rung.PRESCHOOL: r"pre ?(?:school|primar\w+|primaire|e?scol\w+)|early childhood|kindergarten"
    r"|nursery|maternelle|inicial|infantil",
    Rung.NON_TERTIARY: r"non tertiary|non superieur|no terciaria|nao superior",
    Rung.SHORT_TERTIARY: r"short (?:cycle|post ?secondary|tertiary)|cycle court|ciclo c[ou]rto",
    Rung.MASTER: r"masters?|post ?graduate|maitrise|maestria|mestrado|pos ?t?grad\w+",
    Rung.DOCTORATE: r"doctora\w+|doutora\w+|phd",
    Rung.BACHELOR: r"bachelors?|licence|licenciatura",
    Rung.UPPER_SECONDARY: rf"(?:upper|higher|senior) {_SECONDARY}|(?<!junior )high school|lycee"
    rf"|{_SECONDARY} (?:superieur|superior|alta)|(?:second|deuxieme|2 \w+) cycle|segundo ciclo"
    r"|media superior|bachillerato|preparatoria|ensino medio|medio",
    Rung.LOWER_SECONDARY: rf"(?:lower|junior) (?:{_SECONDARY}|high)|middle|moyen|primer ciclo"
    rf"|{_SECONDARY} (?:inferieur|inferior|baja|basica)|(?:premier|1 er) cycle|primeiro ciclo",
    Rung.TERTIARY: rf"post? ?{_SECONDARY}|tertiary|tertiaire|terciari[oa]|superieure?s?"
    r"|superior(?:es)?|universit\w+|universida\w+|higher|graduates?|more than secondary",
    Rung.SECONDARY: _SECONDARY,
    Rung.PRIMARY: r"primary|primaire|primari[oa]s?|elementary|elementaire|fundamental|basic[oa]?",
    Rung.LITERATE: r"literates?|alphabet(?:e|isee?)s?|alfabet(?:izad)?[ao]s?",
}
_PATTERNS = {rung: _words(pattern) for rung, pattern in _NAMES.items()}
_UNFINISHED = _words(r"incomplet\w*|some|below|less than|partial|inacheve\w*|not completed?")
_BEGUN = {
    Rung.PRIMARY: Rung.SOME_PRIMARY,
    Rung.LOWER_SECONDARY: Rung.SOME_LOWER_SECONDARY,
    Rung.SECONDARY: Rung.SOME_SECONDARY,
    Rung.UPPER_SECONDARY: Rung.SOME_UPPER_SECONDARY,
    Rung.TERTIARY: Rung.SOME_TERTIARY,
}
_ISCED = re.compile(r"(?:isced|cite|cine)(?: 2011)?(?: level)? (\d)(?: \d)?")
_ISCED_RUNGS = (
    Rung.NONE, Rung.PRIMARY, Rung.LOWER_SECONDARY, Rung.UPPER_SECONDARY, Rung.NON_TERTIARY,
    Rung.SHORT_TERTIARY, Rung.BACHELOR, Rung.MASTER, Rung.DOCTORATE, None,
)  # fmt: skip
_AND_ABOVE = _words(
    r"at least|au moins|al menos|pelo menos|\+$"
    r"|(?:and|or|et|ou|y|o|e) (?:above|higher|more|over|plus|mas|mais)"
)
_TOTAL = re.compile(
    rf"(?:grand |sub ?)?(?:{TOTAL})(?: (?:l[eo]s |os )?(?:levels|niveaux|niveles|niveis))?|national"
)
_UNKNOWN = re.compile(rf"(?:level |niveau |nivel )?(?:{NOT_STATED}|unclassified)")
_CHILDREN = re.compile(r"(?:under|<|moins de|menos de|menor(?:es)? de) \d\d?(?: \w+)?")


@lru_cache(maxsize=1_000)
def rung_of(cell: Cell) -> Rung | None:
    """Where a level stands, if its name tells.

    >>> [rung_of(name).name for name in ("Post Secondary", "Primaria incompleta", "Lycée")]
    ['TERTIARY', 'SOME_PRIMARY', 'UPPER_SECONDARY']
    """
    words = _AND_ABOVE.sub("", fold(cell)).strip()
    if code := _ISCED.fullmatch(words):
        return _ISCED_RUNGS[int(code[1])]
    rung = next((rung for rung, pattern in _PATTERNS.items() if pattern.search(words)), None)
    if rung is None:
        return None
    # "Primary complete and secondary incomplete" has finished the lower of its two levels.
    if _UNFINISHED.search(words) and re.search(r"\bcomplet\w* (?:and|or|et|ou|y|o|e) ", words):
        return rung_of(re.split(r" (?:and|or|et|ou|y|o|e) ", words)[0])
    return _BEGUN.get(rung, rung) if _UNFINISHED.search(words) else rung


def includes_higher(cell: Cell) -> bool:
    """Whether the label is like "Secondary and above"."""
    return bool(_AND_ABOVE.search(fold(cell)))


def is_total(cell: Cell) -> bool:
    return bool(_TOTAL.fullmatch(fold(cell)))


def is_unstated(cell: Cell) -> bool:
    return bool(_UNKNOWN.fullmatch(fold(cell)))


def is_children(cell: Cell) -> bool:
    """The Wittgenstein Centre gives children no level, and lists them as "Under 15"."""
    return bool(_CHILDREN.fullmatch(fold(cell)))


def is_level_name(cell: Cell) -> bool:
    return rung_of(cell) is not None or is_unstated(cell)
