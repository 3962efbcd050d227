"""Every literacy table that a file holds, and the way to one of them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.countries import find_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.literacy import observed
from galp_desktop.importers.literacy.assembly import Assembly, is_nobody, unknown_sex_question
from galp_desktop.importers.literacy.extent import area_in_doubt, on_sum_of_areas
from galp_desktop.importers.literacy.levels import level_names
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.corrections import Choice, Corrections
from galp_desktop.tables.facts import SIDES, Residence, Status, Subject
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.headers import has_answers
from galp_desktop.tables.layout.sections import find_sections
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.numbers import parse_number
from galp_desktop.tables.questions import QuestionError, TableError, listed
from galp_desktop.tables.reconcile import over_areas
from galp_desktop.tables.select import Tables, picking
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.tags import Dimension, describe

_RESULT_COLUMNS = {"scenario", "age_group", "literacy_rate"}
_SAMPLE = 200


@dataclass(frozen=True)
class FoundTable:
    """One of a file's tables, or the reason why it cannot be used."""

    country: str
    """The ISO3 code, or "" if the file does not say."""
    year: int | None
    area: str
    """As `LiteracyTable.area`: the area's name and its residence."""
    sheet: str
    table: LiteracyTable | None = None
    error: InputError | None = None
    path: tuple[str, ...] = ()
    """The areas that it lies in, from the widest, and then itself. Empty for the country."""
    residence: Residence = Residence.ALL
    code: str = ""
    """The area's code, where the file has one."""


class Catalogue:
    """A file's layout is found once. Any number of choices can then be read from it."""

    def __init__(
        self, book: Book, corrections: Corrections | None = None, progress: Progress = no_progress
    ) -> None:
        self.book = book
        self._corrections = corrections or Corrections()
        self._nation = cache(read_builtin)
        sections = find_sections(book, Subject(), self._corrections, progress)
        self._observed = observed.observations_among(sections)
        self.tables = Tables(
            book, sections, self._observed or _on_literacy(sections), _has_literacy
        )
        if any(section.series for section in sections) and not self._knows_categories():
            self._ask_about_categories((), progress)

    def _knows_categories(self) -> bool:
        series = [each for found in self.tables.candidates[:_SAMPLE] for each in found.series]
        if any(s.meaning.status in SIDES or s.meaning.level or s.meaning.is_rate for s in series):
            return True
        numbers = (parse_number(entry.cell) for each in series[:1] for entry in each.entries)
        return 0 < max((n for n in numbers if isinstance(n, float)), default=0) <= 100

    def _ask_about_categories(
        self, named: tuple[str, ...], progress: Progress = no_progress
    ) -> None:
        """Take unknown words for categories, of which the user can say which are literate."""
        subject = Subject(asks=True, named=named)
        sections = find_sections(self.book, subject, self._corrections, progress)
        if wanted := [each for each in sections if len(level_names(each.series[:_SAMPLE])) > 1]:
            self.tables = Tables(self.book, sections, wanted)

    def read(self, choice: Choice) -> LiteracyTable:
        candidate, notices = self.pick(choice)
        return self.table(candidate, choice, Assembly(choice.literate, notices))

    def read_all(self, choice: Choice, progress: Progress = no_progress) -> list[FoundTable]:
        found, candidates = [], self.matching(choice)
        nesting = self.tables.nesting
        for index, each in enumerate(candidates):
            progress(index / len(candidates))
            hinted = self.tables.identifier.hinted(each)
            one = FoundTable(
                hinted.country or "",
                choice.year or hinted.year,
                each.area,
                ", ".join(each.sheets),
                path=nesting.path(each),
                residence=each.key.residence,
                code=nesting.code(each) if each.path else "",
            )
            try:
                table = self.table(each, choice, Assembly(choice.literate))
                one = replace(one, country=table.country, area=table.area, table=table)
            except InputError as error:
                one = replace(one, error=error)
            found.append(one)
        return found

    def matching(self, choice: Choice) -> list[Candidate]:
        """The tables that agree with the choice. There is at least one."""
        if _are_taken_for_areas(choice.literate, self.tables.sections):
            self._ask_about_categories(choice.literate)
        if fault := self._why_no_table():
            raise fault
        years = sorted({each.year or 0 for each in self.tables.candidates})
        if self._observed and choice.year and choice.year not in years:
            fault_of_year = Message("observed.other_year", year=choice.year, years=listed(years))
            raise TableError(self.tables.place, fault_of_year)
        return self.tables.matching(choice)

    def pick(self, choice: Choice) -> tuple[Candidate, list[Notice]]:
        found = self.matching(choice)
        if self._observed and len(found) > 1:
            return observed.latest(found)
        if len(found) > 1 and all(map(_is_one_figure, found)):
            raise TableError(self.tables.place, Message("literacy_table.no_ages"))
        return picking.pick(found, self.tables.place)

    def table(self, candidate: Candidate, choice: Choice, assembly: Assembly) -> LiteracyTable:
        identifier, notices = self.tables.identifier, assembly.notices
        assembly.may_have_gaps = bool(self._observed)
        assembly.persons = lambda sex: self._persons(candidate, choice, sex)
        rows = assembly.rows(candidate)
        if is_nobody(rows):
            notices.append(Notice(Message("literacy_table.nobody"), warning=True))
        country = identifier.country(candidate, choice, notices)
        year = identifier.year(candidate, choice, notices)
        table = LiteracyTable(country, year, rows, candidate.area, self.tables.source(candidate))
        if choice.corrections.area is not None:
            table = replace(table, area=choice.corrections.area)
        elif candidate.is_sum_of_areas:
            notices.append(on_sum_of_areas(table, len(candidate.addends)))
        elif not table.area and not any(map(picking.means_whole_country, choice.select)):
            area = "" if self._observed else area_in_doubt(candidate, table, notices)
            table = replace(table, area=area)
        if self._observed:
            notices += observed.notices_on(table)
        elif self._holds_estimates(candidate):
            notices.insert(0, Notice(Message("literacy_table.is_projection"), warning=True))
        if any(self._corrections.of(sheet) for sheet in candidate.sheets):
            notices.append(Notice(Message("labels.roles_set")))
        used = [(figures, figures.is_rate) for figures in assembly.used]
        over_areas(used, candidate, self.tables.nesting, assembly.proof)
        said = (*assembly.proof.notices(table.source.place), *self.book.notices, *notices)
        return replace(table, notices=tuple(dict.fromkeys(said)))

    def _persons(self, candidate: Candidate, choice: Choice, sex: Sex) -> Floats | None:
        """The country's people by single age, to weight rates with, if the country is known."""
        hinted = self.tables.identifier.hinted(candidate)
        country = find_country(choice.country).iso3 if choice.country else hinted.country
        nation: Population | None = self._nation(country or "")
        year = choice.year or hinted.year
        return nation.in_year(sex, year) if nation and year and year in nation.years else None

    def _holds_estimates(self, candidate: Candidate) -> bool:
        """GALP's own results, or figures for year after year under the title "Estimates"."""
        if any(grid.rows and set(grid.rows[0]) >= _RESULT_COLUMNS for grid in self.book.grids):
            return True
        return observed.are_yearly_estimates(candidate.sections[0])

    def _why_no_table(self) -> TableError | None:
        place, sections, found = self.tables.place, self.tables.sections, self.tables.candidates
        if not self._observed and observed.are_unesco_estimates(sections):
            return TableError(place, Message("observed.none"))
        if found and all(map(_has_only_the_illiterate, found)):
            return TableError(place, Message("literacy_table.only_illiterate"))
        if found:
            return None
        if unknown := next(filter(None, (section.unknown_sex for section in sections)), None):
            return unknown_sex_question(unknown)
        if not sections:
            return TableError(place, Message("literacy_table.no_ages"))
        if any(not s.series and (s.on_literacy or not s.block.body) for s in sections):
            return TableError(place, Message("literacy_table.no_figures"))
        question = Message("literacy_table.no_statuses")
        if all(not s.on_literacy and mentions(s.words, "<persons>") for s in sections):
            question = Message("literacy_table.not_on_literacy")
        return QuestionError(place, question)


def _on_literacy(sections: list[Section]) -> list[Section]:
    sections = [section for section in sections if section.series]
    plain = [section for section in sections if section.on_literacy]
    if not plain:
        return list(filter(_has_bare_rates, sections))
    # A sheet or a table called "Population" goes with a like one called "Literate".
    headers = {section.header_words for section in plain if not section.names_statuses}
    return [
        each
        for each in sections
        if each.on_literacy
        or (
            each.header_words in headers
            and (each.title.is_population or describe(each.grid.name).is_total)
        )
    ]


def _has_bare_rates(section: Section) -> bool:
    named = (word for word in section.header_words if word.isalpha() and "cent" not in word)
    return not section.title.names and any(means(word, "<unit.rate>") for word in named)


def _has_literacy(candidate: Candidate) -> bool:
    return any(
        s.meaning.status is not Status.TOTAL or s.section.on_literacy for s in candidate.series
    )


def _has_only_the_illiterate(candidate: Candidate) -> bool:
    """The title says that everybody in the table is illiterate, whatever divides them."""
    section, meanings = candidate.sections[0], [each.meaning for each in candidate.series]
    title = section.title.implied
    if title.status is not Status.ILLITERATE or title.is_rate:
        return False
    if section.names_statuses or has_answers(section.block):
        return False
    numbers = (parse_number(entry.cell) for entry in candidate.series[0].entries)
    are_counts = any(isinstance(number, float) and number > 100 for number in numbers)
    is_alone = len(candidate.sections) == 1 and not any(meaning.is_rate for meaning in meanings)
    return (
        are_counts and is_alone and all(m.status is Status.ILLITERATE or m.level for m in meanings)
    )


def _is_one_figure(candidate: Candidate) -> bool:
    """As the World Bank's adult and youth rates, of which there is one for each year."""
    ages = {entry.age for each in candidate.series for entry in each.entries if entry.cell != ""}
    return {age.first for age in ages if isinstance(age, AgeGroup)} <= {15}


def _are_taken_for_areas(levels: Sequence[str], sections: Sequence[Section]) -> bool:
    labels = (label for section in sections for label in section.labels if label.is_guess)
    values = (v for label in labels if label.dimension is Dimension.AREA for v in label.values)
    return bool(levels) and not {*map(fold, levels)}.isdisjoint(map(fold, values))
