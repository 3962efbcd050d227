"""What a population sheet's columns mean, told from its header, its titles and its name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.core.population import ReferenceDate
from galp_desktop.tables.ages import AgeWord, ages_behind_date, parse_age
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, parse_sex
from galp_desktop.tables.vocabulary import mentions, without
from galp_desktop.tables.vocabulary.tags import POSSIBLE_YEARS, names, words_apart
from galp_desktop.tables.vocabulary.titles import read_title


class Role(Enum):
    """A kind of column, and its headings in the UN's files, the surest first.

    They are folded, without spaces. Other headings are found through the vocabulary.
    """

    COUNTRY = (
        "locid locationid locationcode iso3 iso3code iso3alphacode m49 countrycode iso country "
        "countryorarea location"
    )
    YEAR = "year time referencedateasof1july"
    AGE = "age agegrp agegroup agestart agegrpstart"
    SEX = "sex"
    VARIANT = "variant variante"
    INDICATOR = "indicatorid"


_HEADINGS = {
    Role.COUNTRY: "<heading.country>",
    Role.YEAR: "<heading.year>",
    Role.AGE: "<heading.age>",
    Role.SEX: "<heading.sex>",
}
_UNIT = "(?:<in> )?<unit.thousands>"
_PERSONS = "<persons>|<unit.persons>|values?|valeurs?|valor"
_OTHER_TABLE = r"<literacy>|<status.literate>|<status.illiterate>|edu[ck]a\w+|^<level>$"
_OTHER_MEASURE = re.compile(r"\b(?:percentage|per cent|fert|mort|migr|deaths|births|ratio)\b")
_REVISION = re.compile(r"(?:wpp|world population prospects(?: the)?) (20\d\d)\b")


@dataclass(frozen=True)
class Column:
    """A column of persons, with what its heading or the sheet's title says of them."""

    index: int
    sex: Sex | None = None
    ages: AgeGroup | None = None
    year: int | None = None


@dataclass(frozen=True)
class Layout:
    header_row: int
    width: int
    labels: Mapping[Role, int]
    columns: Sequence[Column]
    is_un: bool
    in_thousands: bool
    revision: str
    reference_date: ReferenceDate
    header: Sequence[Cell]
    both_sexes: int | None
    """A column beside those of males and females, which only serves to check them."""
    titled_country: str | None
    """The one that the lines above the header name."""


def recognise(place: Place, head: Sequence[Sequence[Cell]]) -> Layout | InputError | None:
    """The layout; or why a table is not a population; or None where there is no table."""
    fault = None
    for row, cells in enumerate(head):
        labels = _labels(cells)
        columns = _columns(cells, labels)
        if not labels or len(labels) + len(columns) < 2:
            continue
        header = replace(place, row=row)
        if why := _why_not(cells, labels, columns):
            fault = fault or InputError(why.at(header))
        else:
            return _completed(header, head, row, labels, columns)
    return fault


def age_of(cell: Cell) -> AgeGroup | AgeWord | None:
    """As `parse_age`, and the five-year group behind a label that Excel made a date."""
    from_date = (ages for ages in ages_behind_date(cell) if str(ages) in ("1-4", "5-9", "10-14"))
    return next(from_date, None) or parse_age(cell)


def year_of(cell: Cell) -> int | None:
    text = cell_text(cell).removesuffix(".0")
    return (
        int(text) if len(text) == 4 and text.isdecimal() and int(text) in POSSIBLE_YEARS else None
    )


def sexes_of(cells: Sequence[Cell]) -> list[Sex | None]:
    """Beside "H" for hombres or homens, "M" is for mujeres or mulheres."""
    has_h = any(fold(cell) == "h" for cell in cells)
    return [Sex.FEMALE if has_h and fold(cell) == "m" else parse_sex(cell) for cell in cells]


def _labels(cells: Sequence[Cell]) -> dict[Role, int]:
    headings = [fold(cell).replace(" ", "") for cell in cells]
    found = {}
    for role in Role:
        if name := next((name for name in role.value.split() if name in headings), None):
            found[role] = headings.index(name)
        elif named := [at for at, cell in enumerate(cells) if _heads(cell, role)]:
            found[role] = named[0]
    return found


def _heads(cell: Cell, role: Role) -> bool:
    return role in _HEADINGS and len(fold(cell)) < 40 and names(fold(cell), _HEADINGS[role])


def _columns(cells: Sequence[Cell], labels: Mapping[Role, int]) -> list[Column]:
    others = {index: cell for index, cell in enumerate(cells) if index not in labels.values()}
    if Role.AGE not in labels:
        ages = {index: age_of(cell) for index, cell in others.items()}
        if by_age := [Column(i, ages=a) for i, a in ages.items() if isinstance(a, AgeGroup)]:
            return by_age
    by_year = [Column(i, year=year_of(cell)) for i, cell in others.items() if year_of(cell)]
    if by_year and Role.YEAR not in labels:
        return by_year
    headings = {
        index: without(re.sub("^pop(?=male|female|total)", "", fold(cell)), _UNIT)
        for index, cell in others.items()
    }
    rests = {index: without(heading, _PERSONS) for index, heading in headings.items()}
    # One word at most may be left: "male", but not "male share".
    words = [rest if " " not in rest or "sex" in rest else "" for rest in rests.values()]
    by_sex = [Column(i, sex) for i, sex in zip(rests, sexes_of(words), strict=True) if sex]
    if apart := [column for column in by_sex if column.sex is not Sex.BOTH]:
        return apart + [column for column in by_sex if column.sex is Sex.BOTH][:1]
    plain = [Column(index) for index, rest in rests.items() if headings[index] and not rest]
    return plain[:1] or [Column(c.index) if Role.SEX in labels else c for c in by_sex[:1]]


def _why_not(
    cells: Sequence[Cell], labels: Mapping[Role, int], columns: Sequence[Column]
) -> Message | None:
    if any(mentions(fold(cell), _OTHER_TABLE) for cell in cells):
        return Message("population_file.other_table")
    has = {
        "year": Role.YEAR in labels or any(column.year for column in columns),
        "age": Role.AGE in labels or any(column.ages for column in columns),
        "male, female": bool(columns),
    }
    if missing := [name for name, found in has.items() if not found]:
        return Message("population_file.columns_missing", names=", ".join(missing))
    return None


def _completed(
    place: Place,
    head: Sequence[Sequence[Cell]],
    row: int,
    labels: Mapping[Role, int],
    columns: Sequence[Column],
) -> Layout | InputError:
    headings = [fold(cell).replace(" ", "") for cell in head[row]]
    titles = [fold(cell) for cells in head[:row] for cell in cells if fold(cell)]
    clues = [*titles, fold(place.sheet), fold(place.file)]  # the surest first
    is_portal = Role.INDICATOR in labels
    is_bulk = "locid" in headings
    is_sheet = "index" in headings and Role.VARIANT in labels and "parentcode" in headings
    is_un = is_portal or is_bulk or is_sheet
    # The UN's deaths, births and percentages come in the very same layouts.
    if (is_bulk or is_sheet) and any(_OTHER_MEASURE.search(clue) for clue in clues):
        why = Message("population_file.other_measure")
        return InputError(why.at(replace(place, row=None)))
    if Role.SEX not in labels and columns[0].sex is None:
        sex = next(filter(None, map(parse_sex, clues)), _sex_in_name(place.file))
        if sex is None:
            why = Message("population_file.which_sex")
            return InputError(why.at(place))
        columns = [replace(column, sex=sex) for column in columns]
    if "sourceyear" in headings and is_portal:
        cells = [*head[row + 1 : row + 2], []][0][headings.index("sourceyear") :]
        clues.insert(0, f"wpp {cell_text(cells[0]) if cells else ''}")
    units = [*titles, *(fold(head[row][column.index]) for column in columns)]
    revision = next(filter(None, map(_REVISION.search, clues)), None)
    is_january = any(mentions(clue, r"<first_of_january>[a-z]*") for clue in clues)
    apart = [column for column in columns if column.sex is not Sex.BOTH] or columns
    has_both = [column.sex for column in columns[-1:]] == [Sex.BOTH] and len(apart) == 2 < len(
        columns
    )
    return Layout(
        row,
        len(headings),
        labels,
        apart,
        is_un,
        is_bulk or is_sheet or any(mentions(text, _UNIT) for text in units),
        revision[1] if revision else "",
        ReferenceDate.JANUARY if is_january else ReferenceDate.JULY,
        head[row],
        columns[-1].index if has_both else None,
        None if Role.COUNTRY in labels else _country_above(head[:row]),
    )


def _country_above(lines: Sequence[Sequence[Cell]]) -> str | None:
    title = read_title(lines)
    country = match_country(title.stated.country or title.implied.country or "")
    return country.iso3 if country else None


def _sex_in_name(file: str) -> Sex | None:
    """As in "popM.txt", "popMprojMed.txt" or "pop_f_2020.csv"."""
    words = set(fold(words_apart(file.replace("proj", " proj"))).split())
    initials = [sex for sex in (Sex.MALE, Sex.FEMALE) if sex[0] in words]
    return parse_sex(words_apart(file)) or (initials[0] if len(initials) == 1 else None)
