"""Every table that a file holds, and the way to one of them."""

from dataclasses import replace

from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.importers.literacy.arithmetic.assembly import Assembly, unknown_sex_question
from galp_desktop.importers.literacy.choosing import picking
from galp_desktop.importers.literacy.choosing.candidates import Candidate, find_candidates
from galp_desktop.importers.literacy.choosing.extent import area_in_doubt
from galp_desktop.importers.literacy.choosing.identity import Identifier
from galp_desktop.importers.literacy.corrections import Choice, Corrections
from galp_desktop.importers.literacy.layout.series import find_sections
from galp_desktop.importers.literacy.meaning import QuestionError, TableError
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.formats.grid import Book

_RESULT_COLUMNS = {"scenario", "age_group", "literacy_rate"}


class Catalogue:
    def __init__(self, book: Book, corrections: Corrections | None = None) -> None:
        self.book = book
        self._corrections = corrections or Corrections()
        self.sections = find_sections(book, self._corrections)
        self.candidates = find_candidates(self.sections)
        self.identifier = Identifier(book, self.sections, self.candidates)

    def read(self, choice: Choice) -> LiteracyTable:
        candidate, notices = self.pick(choice)
        return self.table(candidate, choice, Assembly(choice.literate, notices))

    def matching(self, choice: Choice) -> list[Candidate]:
        """The tables that agree with the choice. There is at least one."""
        if not self.candidates:
            raise self._why_no_table()
        return picking.matching(self.candidates, choice, Place(self.book.name))

    def pick(self, choice: Choice) -> tuple[Candidate, list[Notice]]:
        return picking.pick(self.matching(choice), Place(self.book.name))

    def table(self, candidate: Candidate, choice: Choice, assembly: Assembly) -> LiteracyTable:
        rows = assembly.rows(candidate)
        notices = assembly.notices
        country = self.identifier.country(candidate, choice, notices)
        year = self.identifier.year(candidate, choice, notices)
        source = SourceFile(self.book.name, self.book.sha256, ", ".join(candidate.sheets))
        table = LiteracyTable(country, year, rows, candidate.area, source)
        if choice.corrections.area is not None:
            table = replace(table, area=choice.corrections.area)
        elif not table.area and not any(map(picking.means_whole_country, choice.select)):
            table = replace(table, area=area_in_doubt(candidate, table, notices))
        if any(grid.rows and set(grid.rows[0]) >= _RESULT_COLUMNS for grid in self.book.grids):
            said = Message("literacy_table.is_projection")
            notices.insert(0, Notice(said, warning=True))
        if any(self._corrections.of(sheet) for sheet in candidate.sheets):
            notices.append(Notice(Message("labels.roles_set")))
        return replace(table, notices=tuple(dict.fromkeys((*self.book.notices, *notices))))

    def _why_no_table(self) -> TableError:
        place, sections = Place(self.book.name), self.sections
        if unknown := next(filter(None, (section.unknown_sex() for section in sections)), None):
            return unknown_sex_question(unknown)
        if not sections:
            fault = Message("literacy_table.no_ages")
            return TableError(place, fault)
        if any(not s.series and (s.on_literacy or not s.block.body) for s in sections):
            fault = Message("literacy_table.no_figures")
            return TableError(place, fault)
        question = Message("literacy_table.no_statuses")
        return QuestionError(place, question)
