"""What the headings of a table mean, in English, French, Spanish and Portuguese."""

import re
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from galp_desktop.importers.education.level_words import is_level_name, is_total
from galp_desktop.importers.literacy.words.titles import (
    AREA_HEADING,
    COUNTRY_HEADING,
    YEAR_HEADING,
)
from galp_desktop.tables.ages import parse_age
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import SEX_WORDS, fold

THOUSANDS = re.compile(r"(?<!per )\b(?:thousands?|milliers|miles|milhares)\b|(?<!\d )\b000\b")


class Role(IntEnum):
    """What a label tells about a figure. In the order in which tables nest them."""

    COUNTRY = auto()
    AREA = auto()
    RESIDENCE = auto()
    SCENARIO = auto()
    YEAR = auto()
    SEX = auto()
    AGE = auto()
    LAST_AGE = auto()
    LEVEL = auto()


_AGE = r"(?:ages?|edad(?:es)?|idades?|etari[oa]s?)"
_GROUP = r"(?:groups?|grp|groupes?|grupos?|tranches?|classes?|faixas?)"
_SCHOOLING = (
    r"(?:edu\w*|instruc\w+|etudes|estudi?os|escolari\w+|schooling|attainment|ensino|isced|cite)"
)
_LEVEL = r"(?:levels?|niveaux?|nivel|grau|grado)"
ON_LEVELS = re.compile(rf"{_LEVEL}(?: of| d| de)? {_SCHOOLING}|{_SCHOOLING} (?:levels?|attainment)")
_HEADINGS = {
    Role.COUNTRY: COUNTRY_HEADING.pattern + r"|location|locid|name",
    Role.RESIDENCE: r"residence|residencia|milieu(?: de residence)?|urban rural|rural urban",
    Role.AREA: AREA_HEADING.pattern,
    Role.SCENARIO: r"scenarios?|escenarios?|cenarios?|variante?",
    Role.YEAR: YEAR_HEADING.pattern,
    Role.SEX: r"sex[eo]?|gender|genre|genero",
    Role.AGE: r"(?:(?:sex[eo]?|(?:area of )?residence) (?:and|et|y|e) )?(?:(?:5|five) year )?"
    rf"(?:{_GROUP} (?:d |de )?|entry )?{_AGE}"
    rf"(?: ?{_GROUP}| from| start| (?:in )?years| (?:of|at) entry| (?:and|et|y|e) sex[eo]?)*",
    Role.LAST_AGE: r"age (?:to|end)",
    Role.LEVEL: rf"(?:(?:highest|plus haut|maximo) )?(?:{_LEVEL}"
    rf"(?: of| d| de)? ?)?(?:{_SCHOOLING} ?)*(?:levels?)?"
    r"(?: ?(?:attained|completed|reached|atteint|alcanzado|atingido))?",
}
_ROLES = {role: re.compile(pattern) for role, pattern in _HEADINGS.items()}
_SHARE = r"per ?cent\w*|pour ?cent\w*|p[oe]rcent\w+|pct|shares?"
_MEASURE = re.compile(
    r"\b(?:e?pop|population|poblacion|populacao|persons?|people|personnes|personas|pessoas"
    r"|effectifs?|counts?|numbers?|nombre|numero|cantidad|obs|values?|valeurs?|valor(?:es)?|n"
    r"|(?:in |en |em )?(?:thousands?|milliers|miles|milhares)|000 ?s?|rates?|ratios?|taux|ta[sx]as?"
    r"|e?asfr|e?tfr|isf|tgf|fertility|fecondite|fecundidade?|mx|e 0|e 15|mortality|mortalite"
    r"|mortalidade?|death|life expectancy|esperan[cz][ae] de vi(?:e|da)|at birth|net|nette|neta"
    r"|relative|weights?|(?:per|a) year|annual|par an|por ano|at 15|n?qx|surviv\w+|transitions?"
    r"|migra\w+|netmig"
    r"|enroll?ment|scolarisation|matricula|escolariza\w+|per 1 ?000"
    rf"|{_SHARE})\b|%"
)
_SEX = re.compile(rf"\b(?:{'|'.join(SEX_WORDS.values())})\b|^[mfh]$")
_RESIDENCE = re.compile(r"urban[oa]?|urbaine?|rurale?")
_YEARS = re.compile(r"(?:19|20|21)\d\d(?: (?:19|20|21)\d\d)?")
_REMARK = re.compile(
    r"|index|id|no|row|unnamed \d+|notes?|notas?|comments?|remarks?|sources?|fuentes?|fontes?"
    r"|footnotes?|flags?|status|units?|.*\bcode|(?:median|mean|average) .*"
)


class Label(NamedTuple):
    cell: Cell
    row: int
    column: int


@lru_cache(maxsize=20_000)
def heading_role(cell: Cell) -> Role | None:
    words = fold(cell)
    return next((role for role, each in _ROLES.items() if words and each.fullmatch(words)), None)


def heading_labels(cell: Cell, row: int, column: int) -> tuple[dict[Role, Label], str, str]:
    """The labels in a heading, its words for the measure, and any text that is neither."""
    words, whole = fold(cell), Label(cell, row, column)
    if _YEARS.fullmatch(words):
        return {Role.YEAR: whole}, "", ""
    if is_total(cell):
        return {}, "", cell_text(cell)
    if not words.isdecimal() and parse_age(cell) and any(map(str.isdecimal, words.split())):
        return {Role.AGE: whole}, "", ""
    labels = {}
    name = cell_text(cell)
    if sex := _SEX.search(words):
        labels[Role.SEX] = whole._replace(cell=sex[0])
        words = _SEX.sub("", words).strip()
        name = words
    measure = " ".join(_MEASURE.findall(words))
    rest = " ".join(_MEASURE.sub("", words).split())
    if is_level_name(rest):
        return labels | {Role.LEVEL: whole._replace(cell=rest if measure else name)}, measure, ""
    return labels, measure, (rest if measure else name) if rest else ""


@lru_cache(maxsize=20_000)
def section_role(cell: Cell) -> Role | None:
    """What a lone "Females" or "Rural" tells of the rows below it."""
    if len(words := fold(cell)) > 2 and _SEX.fullmatch(words):
        return Role.SEX
    return Role.RESIDENCE if _RESIDENCE.fullmatch(words) else None


def is_share(words: str) -> bool:
    return bool(re.search(rf"%|\b(?:{_SHARE})\b", words))


def is_remark(cell: Cell) -> bool:
    """Whether a heading is empty, or that of notes, codes or averages."""
    return bool(_REMARK.fullmatch(fold(cell)))
