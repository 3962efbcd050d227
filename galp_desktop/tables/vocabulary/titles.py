"""What titles, notes and the names of sheets and files say about a table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.tables.facts import NOTHING, Meaning
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import without_accents
from galp_desktop.tables.vocabulary import expanded, pattern
from galp_desktop.tables.vocabulary.places import (
    NAMESAKES,
    country_and_area,
    is_name,
    set_off_names,
    unusual_words,
)
from galp_desktop.tables.vocabulary.tags import (
    Dimension,
    describe,
    heading_dimension,
    is_nation,
    year_in,
)

_NOTE = r"(?i)\W*(?:<note>|n\.b)\b|\*|\(?\w[/)] "
_EXCLUSION = r"(?i)\b<except>\b[^),;]*"
_STAMP = r"(?i)\b<stamp>(?:\W+(?:\d{0,2}\w\w?|<month>\w*)){0,5}?\W+\d{4}(?:-\d\d-\d\d)?"
_KEYS = (Dimension.COUNTRY, Dimension.YEAR, Dimension.AREA)
_NO_AREA = ("", "n a", "na", "none")
_NOTE_ROWS = 15
_LETTERS = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True)
class Title:
    stated: Meaning = NOTHING
    """From pairs such as "Country: India"."""
    implied: Meaning = NOTHING
    """From running text."""
    names: tuple[str, ...] = ()
    """Capitalised words of unknown meaning, among which an area's name would be."""
    possible_area: str = ""
    """A name that is set off as an area's would be."""
    unread: tuple[str, ...] = ()
    """Any words that may limit the table to a part of the people."""
    on_literacy: bool = False
    is_population: bool = False
    """It says no more than "Total population by age"."""


def line_text(cells: Sequence[Cell]) -> str:
    return ", ".join(text for cell in cells if (text := cell_text(cell)))


def without_stamp(text: str) -> str:
    """The day on which a table was printed or downloaded is not the year of its figures.

    >>> without_stamp("Census 2010, printed on 14/03/2019")
    'Census 2010, '
    """
    return re.sub(expanded(_STAMP), "", text)


def is_note(filled: Sequence[Cell]) -> bool:
    if not filled or not isinstance(filled[0], str):
        return False
    heads_a_column = len(filled) > 2 and filled[0].strip().isalpha()
    return not heads_a_column and bool(
        re.match(expanded(_NOTE), without_accents(filled[0].strip()))
    )


def notes_of(grid: Grid) -> list[str]:
    """The notes and sources at the top and the foot of a sheet."""
    rows = (*grid.rows[:_NOTE_ROWS], *grid.rows[_NOTE_ROWS:][-_NOTE_ROWS:])
    return [line_text(row) for row in rows if is_note([cell for cell in row if cell_text(cell)])]


def is_caption(cell: Cell) -> bool:
    """Whether a text begins like "Table 7"."""
    return bool(pattern(r"<caption> (?:\w{1,3} )?\d+").match(fold(cell)))


def stated_facts(filled: Sequence[Cell]) -> Meaning | None:
    """Read a row such as `Country: | India | Year: | 2001`. None if it is anything else."""
    if len(filled) > 8 or not filled or not isinstance(filled[0], str):
        return None
    parts = [text for cell in filled if (text := cell_text(cell))]
    if len(parts) == 3 and parts[1].endswith(":") and is_key(parts[1]):
        del parts[0]  # the key and its value stand beside a title
    has_colon = ":" in "".join(parts[:1])
    is_sure = has_colon or len(filled) <= 2
    facts = NOTHING
    while parts:
        text = parts.pop(0)
        key, _, value = (
            (text, "", "") if text.endswith(":") and is_key(text) else text.partition(":")
        )
        if not is_key(key):
            return facts if facts.said() else None
        dimension = heading_dimension(key)
        is_area = has_colon and dimension is Dimension.AREA
        if not value.strip() and parts:
            is_next_key = is_key(parts[0].partition(":")[0])
            value = parts.pop(0) if not is_next_key or (is_area and len(filled) == 2) else ""
        if value := value.strip():
            fact = _area(value) if is_area else _fact(key, value, is_sure)
            if fact is None:
                return None
            facts = fact.over(facts)
    return facts


def is_key(cell: Cell) -> bool:
    return heading_dimension(cell) in _KEYS


def _area(text: str) -> Meaning:
    """Whatever is stated as the area is the area, be it "Niger", "Malé" or "12"."""
    label = describe(text)
    if fold(text) in _NO_AREA or is_nation(fold(text)):
        return NOTHING
    if label.meaning.said().keys() == {"residence"} and not label.rest:
        return label.meaning
    return Meaning(area=text)


def _fact(key: str, value: str, is_sure: bool) -> Meaning | None:
    """Unless it `is_sure` to be a fact, the row may be a header: "Country | Sex | Age"."""
    label, dimension = describe(value), heading_dimension(key)
    if dimension is Dimension.YEAR:
        year = year_in(value) or label.meaning.year
        return Meaning(year=year) if year and (is_sure or fold(key) != "census") else None
    if dimension is Dimension.COUNTRY:
        if country := match_country(value):
            return Meaning(country=country.iso3)
        return Meaning(country=value) if is_sure and label.rest else None
    is_place = label.rest or label.is_total or label.meaning.residence
    return _area(value) if (is_sure and is_place) or match_country_name(value) else None


def _with_nation(stated: Meaning, implied: Meaning) -> Meaning:
    """ "Area: Kenya" is the country, unless the file names another, or it is also a province."""
    named = match_country_name(stated.area or "")
    if not named or (stated.country or implied.country or named.iso3) != named.iso3:
        return stated
    is_province = stated.country in NAMESAKES
    return stated if is_province else stated._replace(country=named.iso3, area=None)


def read_title(lines: Sequence[Sequence[Cell]]) -> Title:
    """Read the rows above a header. The nearer line wins."""
    stated = implied = NOTHING
    names: list[str] = []
    unread: list[str] = []
    elsewhere: list[str] = []
    possible_area, on_literacy, is_population = "", False, False
    for cells in lines:
        filled = [cell for cell in cells if cell_text(cell)]
        if not filled or is_note(filled):
            continue
        if (facts := stated_facts(filled)) is not None:
            stated = facts.over(stated)
            continue
        line = re.sub(expanded(_EXCLUSION), "", without_stamp(line_text(filled)))
        country, area, text = country_and_area(line.title() if _is_bare_name(line) else line)
        label = describe(f"{text} .")
        meaning = label.meaning._replace(age=None, country=country, area=area)
        if implied.year and meaning.year != implied.year and not label.on_literacy:
            meaning = meaning._replace(year=None)  # "Printed in 2024" under the title
        if label.on_literacy:
            implied = implied._replace(status=None)  # "Literacy by age" under "Illiteracy"
        implied = meaning.over(implied)
        names += [w for w in _LETTERS.findall(text) if w[0].isupper() and fold(w) in label.rest]
        on_literacy |= label.on_literacy
        is_population = label.is_total
        if label.on_literacy or is_name(text):
            possible_area = possible_area or set_off_names(text)
        (unread if on_literacy or country else elsewhere).extend(unusual_words(text))
        unread += re.findall(expanded("(?i)<local_languages>"), text)
    stated = _with_nation(stated, implied)
    if not (stated.country or implied.country):  # else these are likely the publisher's names
        unread += [word for word in elsewhere if word[0].isupper()]
    return Title(
        stated, implied, tuple(names), possible_area, tuple(unread), on_literacy, is_population
    )


def _is_bare_name(line: str) -> bool:
    """Whether a line may be a name that was typed without its capitals."""
    return line.islower() and line[0].isalpha() and len(line.split()) <= 3
