"""Population tables as offices print them, with titles, sections and headers of several rows."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.population.records import FIGURE, SEXES, UNNAMED, Figures, age_code
from galp_desktop.tables.corrections import Choice, Corrections
from galp_desktop.tables.facts import Status, Subject, Unit
from galp_desktop.tables.figures import read_all
from galp_desktop.tables.formats.grid_files import read_book
from galp_desktop.tables.layout.sections import find_sections
from galp_desktop.tables.layout.series import Series, label_notices
from galp_desktop.tables.select import Tables, picking
from galp_desktop.tables.select.candidates import Candidate


class OfficeFile:
    """For each country and year, the whole country: its own table, or else the sum of its areas."""

    def __init__(self, path: Path, in_thousands: bool) -> None:
        book = read_book(path)
        sections = find_sections(book, Subject(), Corrections())
        wanted = [each for each in sections if each.series and not each.on_literacy]
        self._tables = Tables(book, sections, wanted, _counts_both_sexes)
        self._in_thousands = in_thousands
        self.notices = list(book.notices)

    def by_country(self, origins: list[Place]) -> Iterator[tuple[int, Figures]]:
        """Figures under their country's M49 code. Their sheets are added to `origins`."""
        alike: dict[tuple[str | None, int | None], list[Candidate]] = defaultdict(list)
        for each in (*self._tables.candidates, *self._tables.sums):
            hinted = self._tables.identifier.hinted(each)
            alike[hinted.country, hinted.year].append(each)
        for (name, year), found in alike.items():
            if year:
                best, country = picking.preferred(found), match_country(name or "")
                self.notices += self._on_choice(best, found)
                yield country.m49 if country else UNNAMED, self._figures(best, year, origins)

    def _on_choice(self, best: Candidate, found: list[Candidate]) -> list[Notice]:
        notices = picking.on_others(best, found)
        if best.is_sum_of_areas:
            said = Message("selection.areas_added_unchecked", count=len(best.addends))
            notices.append(Notice(said))
        self._tables.identifier.year(best, Choice(), notices)
        return notices

    def _figures(self, candidate: Candidate, year: int, origins: list[Place]) -> Figures:
        """The series of areas that are added up come under the same sex and ages."""
        persons: dict[tuple[int, int], float] = defaultdict(float)
        cells: dict[tuple[int, int], tuple[int, int, int]] = {}
        series = list(_of_everybody(candidate))
        self.notices += label_notices(series)
        for figures, numbers in read_all(series, self.notices, are_whole=not self._in_thousands):
            meaning, title = figures.series.meaning, figures.series.section.title
            in_thousands = self._in_thousands or Unit.THOUSANDS in (
                meaning.unit,
                title.implied.unit,
            )
            if in_thousands:
                self.notices.append(Notice(Message("population_file.in_thousands")))
            for age, number in numbers.items():
                figures.at(age)  # refuses a negative one
                key, entry = (
                    (age_code(age), SEXES.index(meaning.sex or Sex.BOTH)),
                    figures.entries[age],
                )
                persons[key] += round(number * (1000 if in_thousands else 1), 6)
                if (sheet := entry.section.place()) not in origins:
                    origins.append(sheet)
                cells.setdefault(key, (entry.row, entry.column, origins.index(sheet)))
        return np.array([(persons[key], *cells[key], year, *key) for key in persons], FIGURE)


def _is_of_everybody(series: Series) -> bool:
    meaning = series.meaning
    return meaning.status in (None, Status.TOTAL) and not (meaning.level or meaning.is_rate)


def _of_everybody(candidate: Candidate) -> Iterator[Series]:
    """One series for each sex and area. A second under the same labels is one of percentages."""
    for part in candidate.addends:
        yield from _of_everybody(part)
    if not candidate.addends:
        series = filter(_is_of_everybody, reversed(candidate.series))
        yield from {each.meaning.sex: each for each in series}.values()


def _counts_both_sexes(candidate: Candidate) -> bool:
    return {each.meaning.sex for each in _of_everybody(candidate)} >= {Sex.MALE, Sex.FEMALE}
