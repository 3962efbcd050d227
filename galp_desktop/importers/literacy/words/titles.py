"""What titles, notes and the names of sheets and files say about a table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.importers.literacy.meaning import NOTHING, Meaning
from galp_desktop.importers.literacy.words.places import (
    country_and_area,
    is_name,
    set_off_names,
    unusual_words,
)
from galp_desktop.importers.literacy.words.plain import AREA_WORDS
from galp_desktop.importers.literacy.words.vocabulary import describe, year_in
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold

COUNTRY_HEADING = re.compile(
    r"(?:name of |nom du |nombre del )?(?:country|pays|pais)(?: or (?:area|territory)| name| o area"
    r"| ou zone| code| iso ?\d?)?|iso ?\d?(?: code| alpha \d)?|m 49(?: code)?|ref area"
)
YEAR_HEADING = re.compile(
    r"(?:(?:census|reference|survey|data|jump off|base) )?(?:year|annee|ano|anio|period[eo]?|date)"
    r"(?: (?:of|de|du|del|do) \w+| censal)?|time(?: period)?|census|censo|recensement"
)
AREA_HEADING = re.compile(
    rf"(?:name of |nom d\w? |nombre del? )?(?:{AREA_WORDS}|area|zone|zona|territor\w+|location"
    r"|uf|unidade da federacao|geograph\w+|division|adm(?:in)? \d|subnational"
    r"|population (?:sub ?)?group)(?: name| ut| federativa| geogra\w+| covered| \d+)?"
)
_NOTE = re.compile(
    r"\W*(?:sources?|fuentes?|fontes?|notes?|notas?|n\.?b)\b|\*|\(?\w[/)] ", re.IGNORECASE
)
_EXCLUSION = re.compile(r"\b(?:exclu\w*|excl|except\w*|without|sauf|hors)\b[^),;]*", re.IGNORECASE)
_LOCAL_LANGUAGES = re.compile(r"langues? nationales?|national languages?", re.IGNORECASE)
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


def is_note(filled: Sequence[Cell]) -> bool:
    if not filled or not isinstance(filled[0], str):
        return False
    heads_a_column = len(filled) > 2 and filled[0].strip().isalpha()
    return not heads_a_column and bool(_NOTE.match(filled[0].strip()))


def notes_of(grid: Grid) -> list[str]:
    """The notes and sources at the top and the foot of a sheet."""
    rows = (*grid.rows[:_NOTE_ROWS], *grid.rows[_NOTE_ROWS:][-_NOTE_ROWS:])
    return [line_text(row) for row in rows if is_note([cell for cell in row if cell_text(cell)])]


def stated_facts(filled: Sequence[Cell]) -> Meaning | None:
    """Read a row such as `Country: | India | Year: | 2001`. None if it is anything else."""
    if len(filled) > 8 or not filled or not isinstance(filled[0], str):
        return None
    parts = [part.strip() for cell in filled for part in cell_text(cell).split(":", 1)]
    parts = [part for part in parts if part]
    facts = NOTHING
    while parts:
        key = fold(parts.pop(0))
        if not _is_key(key):
            return facts if facts.said() else None
        if parts and not _is_key(fold(parts[0])):
            fact = _fact(key, parts.pop(0), sure=len(filled) <= 2 or ":" in filled[0])
            if fact is None:
                return None
            facts = fact.over(facts)
    return facts


def _is_key(words: str) -> bool:
    return any(key.fullmatch(words) for key in (COUNTRY_HEADING, YEAR_HEADING, AREA_HEADING))


def _fact(key: str, value: str, sure: bool) -> Meaning | None:
    """Unless it is `sure` to be a fact, the row may be a header: "Country | Sex | Age"."""
    label = describe(value)
    if YEAR_HEADING.fullmatch(key):
        year = year_in(value) or label.meaning.year
        return Meaning(year=year) if year and (sure or key != "census") else None
    country = match_country(value) if COUNTRY_HEADING.fullmatch(key) else match_country_name(value)
    if country:
        return Meaning(country=country.iso3)
    if not sure:
        return None
    if COUNTRY_HEADING.fullmatch(key):
        return Meaning(country=value) if label.rest else None
    if label.rest:
        return Meaning(area=value)
    return (
        Meaning(residence=label.meaning.residence)
        if label.is_total or label.meaning.residence
        else None
    )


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
        line = _EXCLUSION.sub("", line_text(filled))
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
        unread += _LOCAL_LANGUAGES.findall(text)
    if not (stated.country or implied.country):  # else these are likely the publisher's names
        unread += [word for word in elsewhere if word[0].isupper()]
    return Title(
        stated, implied, tuple(names), possible_area, tuple(unread), on_literacy, is_population
    )


def _is_bare_name(line: str) -> bool:
    """Whether a line may be a name that was typed without its capitals."""
    return line.islower() and line[0].isalpha() and len(line.split()) <= 3
