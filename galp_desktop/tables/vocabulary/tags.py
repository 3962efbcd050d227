"""What the words of one cell say, wherever it stands."""

import re
from collections.abc import Mapping
from datetime import date
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple, TypeVar

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.ages import ages_behind_date, parse_age
from galp_desktop.tables.facts import Meaning, Residence, Status, Unit
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, one_line
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import means, mentions, pattern

T = TypeVar("T")

POSSIBLE_YEARS = range(1900, 2201)

# The order matters: a negation must be taken before the words that it negates.
_STATUSES = {Status.ILLITERATE: "<status.illiterate>", Status.LITERATE: "<status.literate>"}
_SEXES = {sex: f"<sex.{sex}>" for sex in (Sex.BOTH, Sex.MALE, Sex.FEMALE)}
_RESIDENCES = {Residence.URBAN: "<residence.urban>", Residence.RURAL: "<residence.rural>"}
_UNITS = {
    unit: f"<unit.{unit.name.lower()}>"
    for unit in (Unit.PER_THOUSAND, Unit.THOUSANDS, Unit.PROPORTION, Unit.RATE, Unit.PERSONS)
}
_THOUSANDS_SIGN = re.compile(r"(?:^|[(\s])['’]?000['’]?s?(?:\)|$)|x ?1[ ,.]?000\b")
_NUMBER_OF = re.compile(r"\bno(?:\. ?(?=[a-z])| (?=literate|of ))", re.IGNORECASE)
_RUN_TOGETHER = re.compile(r"(?<=[a-z]{3})(?=[A-Z](?:[a-z]|\b))")
_NAMED_AGES = re.compile(r"([^\d()]{3,25})\(([^()]+)\)")
_LATIN = re.compile(r"[a-z]")


class Dimension(StrEnum):
    """What a column of labels tells. Most are fields of `Meaning`."""

    COUNTRY = "country"
    YEAR = "year"
    AGE = "age"
    SEX = "sex"
    AREA = "area"
    RESIDENCE = "residence"
    VERSION = "version"
    LEVEL = "level"
    UNIT = "unit"
    PART = "part"
    MIXED = "mixed"
    """Labels of several dimensions in one column."""
    AREA_CODE = "area code"
    ASIDE = "aside"
    """Notes, flags and serial numbers."""


class Label(NamedTuple):
    """What one cell's words say."""

    meaning: Meaning
    rest: tuple[str, ...] = ()
    """Words that are not in the vocabulary: the name of a place or of a category."""
    is_total: bool = False
    on_literacy: bool = False
    answer: bool | None = None
    """Yes or no, to a heading such as "Can read and write"."""


@lru_cache(maxsize=50_000)
def describe(cell: Cell) -> Label:
    """
    >>> describe("Mujeres analfabetas (%)").meaning.said()  # doctest: +ELLIPSIS
    {'sex': <Sex.FEMALE...>, 'status': <Status.ILLITERATE...>, 'unit': <Unit.RATE...>}
    >>> describe("Literate without educational level").rest
    ('without', 'educational')
    """
    if not isinstance(cell, str) or not isinstance(parse_number(cell), NoNumber):
        return Label(Meaning(year=year_in(cell)))
    words = fold(_NUMBER_OF.sub("number ", words_apart(cell)))
    if means(words, r"(?:\d )?(?:<yes>|<no>)"):
        return Label(Meaning(), answer=mentions(words, "<yes>"))
    if isinstance(age := parse_age(cell), AgeGroup):
        return Label(Meaning(age))
    if (named := _NAMED_AGES.fullmatch(cell.strip())) and (age := _ages_among(fold(named[2]))):
        outer = describe(named[1])  # "Middle-aged (25-64 years)"
        return Label(outer.meaning._replace(age=age), on_literacy=outer.on_literacy)
    if ages_behind_date(cell):
        return Label(Meaning())
    if is_nation(words) and not means(words, "<heading.country>|<level>"):
        return Label(Meaning(), is_total=True)
    return _describe_words(words, bool(_THOUSANDS_SIGN.search(cell)))


def words_apart(text: str) -> str:
    """
    >>> words_apart("popM"), words_apart("MaleLiterate")
    ('pop M', 'Male Literate')
    """
    return _RUN_TOGETHER.sub(" ", text)


def is_nation(words: str) -> bool:
    """Whether folded words are like "Total", "Whole country" or "País"."""
    return bool(words) and all(means(word, "<total>|<nation>") for word in words.split())


def _describe_words(words: str, in_thousands: bool) -> Label:
    words = pattern("<other_literacy>").sub(lambda skill: skill[0].replace(" ", "_"), words)
    units, left = _take(re.sub(r"\bno? %$", "", words), _UNITS)  # "n (%)" begins with n
    statuses, left = _take(left, _STATUSES)
    left, unknown = pattern("<not_stated>").subn("", left)
    left, topic = pattern("<literacy>").subn("", left)
    sexes, left = _take(left, _SEXES)
    residences, left = _take(left, _RESIDENCES)
    years = set(pattern("<any_year>").findall(left))
    left, whole = pattern("<whole>").subn("", pattern("<any_year>").sub("", left))

    unit = Unit.THOUSANDS if in_thousands and units in ([], [Unit.PERSONS]) else _unit(units, words)
    status = Status.UNKNOWN if unknown else _only(statuses)
    if topic and not statuses and not unknown and unit and unit.is_rate:
        status = Status.LITERATE
    meaning = Meaning(
        _ages_among(left),
        Sex.BOTH if len(sexes) > 1 else _only(sexes),
        status,
        unit,
        Residence.ALL if len(residences) > 1 else _only(residences),
        int(years.pop()) if len(years) == 1 else None,
    )
    rest = () if meaning.age else tuple(word for word in left.split() if not _is_plain(word))
    if whole or meaning.said():
        # The other half of a label in two scripts says the same again.
        rest = tuple(word for word in rest if _LATIN.search(word) or not _LATIN.search(words))
    elif not rest and means(words, r"(?:<area>|<small_area>) (?:\d+|\w|nacional)"):
        rest = tuple(words.split())  # "Region 4"
    if not meaning.said() and means(words, "<all_kinds>"):
        rest = ()
    is_total = bool(whole) and not rest and not any(meaning[:3]) and not meaning.residence
    return Label(meaning, rest, is_total, bool(topic or statuses))


def _ages_among(words: str) -> AgeGroup | None:
    age = parse_age(pattern("<ages.names>").sub("", words)) if re.search(r"\d", words) else None
    return age if isinstance(age, AgeGroup) and age.first != age.last else None


@lru_cache(maxsize=50_000)
def _is_plain(word: str) -> bool:
    return means(word, "<plain>")


def _take(words: str, concepts: Mapping[T, str]) -> tuple[list[T], str]:
    found = []
    for value, concept in concepts.items():
        words, count = pattern(concept).subn("", words)
        if count:
            found.append(value)
    return found, words


def _only(values: list[T]) -> T | None:
    return values[0] if len(values) == 1 else None


def _unit(units: list[Unit], words: str) -> Unit | None:
    if Unit.PROPORTION in units:
        return Unit.RATE if "%" in words else Unit.PROPORTION
    return next((u for u in units if u in (Unit.PER_THOUSAND, Unit.THOUSANDS)), _only(units))


_HEADINGS = {
    Dimension.COUNTRY: "<heading.country>",
    Dimension.YEAR: "<heading.year>|<heading.time>",
    Dimension.SEX: "<heading.sex>",
    Dimension.RESIDENCE: "<heading.residence>",
    Dimension.AREA: "<heading.area>",
}


@lru_cache(maxsize=5_000)
def heading_dimension(cell: Cell) -> Dimension | None:
    """The dimension that a heading names, in one language or in two.

    >>> [str(heading_dimension(each)) for each in ("Faixa etária", "YEAR ANNEE", "Source Year")]
    ['age', 'year', 'aside']
    """
    words = fold(cell)
    if not words or len(words) > 80:
        return None
    if found := next((each for each, name in _HEADINGS.items() if names(words, name)), None):
        return found
    if mentions(words, r"\w*<age>\w*") and names(words, "<heading.age>"):
        return Dimension.AGE
    if describe(cell).on_literacy:
        return None
    if mentions(words, "<heading.aside>"):
        return Dimension.AREA_CODE if means(words, "<heading.area_code>") else Dimension.ASIDE
    return Dimension.VERSION if mentions(words, "<heading.version>") else None


def names(words: str, concept: str) -> bool:
    """As `means`, but the words may say it twice, in two languages."""
    whole = pattern(concept).fullmatch
    cuts = (space.start() for space in re.finditer(" ", words))
    return bool(whole(words)) or any(whole(words[:at]) and whole(words[at + 1 :]) for at in cuts)


@lru_cache(maxsize=50_000)
def is_precision(label: str) -> bool:
    """Whether a label is that of a standard error, a sample's size or the like.

    >>> is_precision("Lower 95% CI"), is_precision("Upper East")
    (True, False)
    """
    words = fold(label)
    return bool(_LATIN.search(words)) and not pattern("<precision>").sub("", words).strip()


def year_in(cell: Cell) -> int | None:
    """The year of a cell that holds only a year, a date or a pair such as 2010/11."""
    if isinstance(cell, date):
        return cell.year
    found = re.fullmatch(r"(19[4-9]\d|20\d\d)(?:[-/–][-/\d]{2,5})?", cell_text(cell))
    number = float(found[1]) if found else parse_number(cell)
    if isinstance(number, float) and number.is_integer() and 1940 <= number < 2100:
        return int(number)
    return None


def years_in(cell: Cell) -> range | None:
    """Any year, or the years of a period: 2020-2025 runs from mid-2020 to mid-2025."""
    found = re.fullmatch(r"(\d{4})(?: 0| (\d{4}))?", fold(cell))
    first = int(found[1]) if found and int(found[1]) in POSSIBLE_YEARS else year_in(cell)
    last = int(found[2] or 0) if found else 0
    return range(first, max(last, first + 1)) if first else None


def area_name(cell: Cell) -> str:
    """
    >>> area_name("State - JAMMU & KASHMIR  01"), area_name("Region 4"), area_name("Ilam (Total)")
    ('JAMMU & KASHMIR', 'Region 4', 'Ilam')
    """
    name = one_line(cell)
    if (remark := re.fullmatch(r"(.+) \((.+)\)", name)) and means(fold(remark[2]), "<total>"):
        name = remark[1]
    kind, *named = re.split(r" ?: ?| - ", name, maxsplit=1)
    if named and means(fold(kind), "<area>|<small_area>"):
        return re.sub(r" \(?\d+\)?$", "", named[0])
    return named[0] if named and re.fullmatch(r"[A-Z\d]{1,3}: .+", name) else name
