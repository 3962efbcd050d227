"""One file in the preview: what the user has said so far, and what comes of it. No Qt here."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.literacy.assembly import Assembly
from galp_desktop.importers.literacy.catalogue import Catalogue
from galp_desktop.importers.literacy.extent import area_in_doubt
from galp_desktop.importers.literacy.levels import LevelsError, level_names
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage import import_choices
from galp_desktop.storage.import_choices import StoredChoice
from galp_desktop.tables.corrections import NO_ROLE, Choice, Corrections, SheetRoles
from galp_desktop.tables.facts import Status
from galp_desktop.tables.formats.grid import Book, Grid
from galp_desktop.tables.formats.source import Progress, no_progress, part_of
from galp_desktop.tables.questions import QuestionError, TableError
from galp_desktop.tables.records import open_table
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.select.picking import WHOLE_COUNTRY, preferred

# In the order in which they narrow the file down.
FACETS: dict[str, Callable[[Candidate], list[Any]]] = {
    "country": lambda candidate: [candidate.country],
    "year": lambda candidate: [candidate.year],
    "area": lambda candidate: [candidate.key.area],
    "residence": lambda candidate: [candidate.key.residence],
    "version": lambda candidate: [candidate.key.version],
    "sheet": lambda candidate: list(candidate.sheets),
}


class Reading:
    def __init__(
        self,
        book: Book,
        choice: Choice,
        notices: Iterable[Notice] = (),
        progress: Progress = no_progress,
    ) -> None:
        self.book, self.choice, self.progress = book, choice, progress
        self.opening_notices = tuple(notices)
        self.catalogue = Catalogue(book, choice.corrections, progress)
        self.candidate: Candidate | None = None
        self.assembly = Assembly()
        self.table: LiteracyTable | None = None
        self.error: InputError | None = None
        self.grid: Grid = next((g for g in book.grids if g.rows), book.grids[0])
        self._read()

    @classmethod
    def of_file(cls, path: Path, stored: StoredChoice | None, progress: Progress) -> "Reading":
        """With the `stored` choice, or else as the file is remembered."""
        book = open_table(path, part_of(progress, 0, 0.4))
        try:
            stored = stored or import_choices.remembered_choice(path)
            choice, notices = (
                import_choices.restore_choice(stored, book) if stored else (Choice(), [])
            )
        except InputError:
            choice, notices = Choice(), []  # this is the place to make a lost choice again
        reading = cls(book, choice, notices, part_of(progress, 0.4, 0.6))
        if reading.candidate is None and choice != Choice():
            # What was picked is no longer in the file.
            reading.choice = Choice(corrections=choice.corrections)
            reading._read()
        return reading

    @property
    def candidates(self) -> list[Candidate]:
        return self.catalogue.tables.candidates + self.catalogue.tables.sums

    @property
    def plain_table(self) -> LiteracyTable | None:
        """The file's table, if it has just one and leaves no doubt."""
        if self.table is None or len(self.candidates) > 1:
            return None
        if any(notice.warning for notice in (*self.opening_notices, *self.table.notices)):
            return None
        used = [Notice(Message("import_choices.used"))] if self.choice != Choice() else []
        return replace(self.table, notices=(*used, *self.table.notices))

    @property
    def roles(self) -> SheetRoles:
        return self.choice.corrections.of(self.grid.name)

    @property
    def area(self) -> str:
        if self.table:
            return self.table.area
        told = self.choice.corrections.area
        return told if told is not None else self.candidate.area if self.candidate else ""

    @property
    def is_whole_country_confirmed(self) -> bool:
        return self.choice.corrections.area == ""

    @property
    def is_area_in_doubt(self) -> bool:
        """Whether the file has words that may limit the table to a part of the people."""
        doubts: list[Notice] = []
        if (
            self.table
            and self.candidate
            and not (self.candidate.area or self.candidate.is_sum_of_areas)
        ):
            area_in_doubt(self.candidate, self.table, doubts)
        return bool(doubts)

    @property
    def levels(self) -> list[str]:
        """The categories to choose the literate from, if that is or was in question."""
        if isinstance(self.error, LevelsError):
            return list(self.error.choices)
        return level_names(self.candidate.series) if self.candidate and self.literate else []

    @property
    def literate(self) -> tuple[str, ...]:
        """The levels that count as literate, if others might."""
        kinds = {notice.message.kind for notice in self.assembly.notices}
        usual = (Status.LITERATE.label,) if "literacy_table.one_skill" in kinds else ()
        return self.choice.literate or usual

    def options(self, facet: str) -> list[Any]:
        """What the file offers, given the facets before this one."""
        found = self.candidates
        for earlier in list(FACETS)[: list(FACETS).index(facet)]:
            found = self._like_current(found, earlier)
        return [
            v for v in dict.fromkeys(v for c in found for v in FACETS[facet](c)) if v is not None
        ]

    def pick(self, facet: str, value: Any) -> None:
        """Go to the table with this sheet, area or the like that is nearest to the present one."""
        found = [c for c in self.candidates if value in FACETS[facet](c)]
        if facet == "sheet":
            self.grid = next(grid for grid in self.book.grids if grid.name == value)
        if facet in ("country", "year"):
            self.choice = replace(self.choice, **{facet: value})
            if not found or len(self.options(facet)) < 2:
                self._read()
                return
        if not found:
            self._show_sheet_without_table()
            return
        if facet != "area" and not (self.candidate and self.candidate.is_sum_of_areas):
            found = [each for each in found if not each.is_sum_of_areas]
        for other in FACETS:
            found = self._like_current(found, other)
        self._go_to(preferred(found), keep_year=facet == "year" or self.choice.year is not None)

    def count_as_literate(self, levels: Iterable[str]) -> None:
        self.choice = replace(self.choice, literate=tuple(levels))
        self._read()

    def name_area(self, area: str) -> None:
        """Only a name that differs from what the file would give is a correction."""
        for told in (None, area):
            self._tell_area(told)
            if self.area == area:
                break

    def confirm_whole_country(self, is_confirmed: bool) -> None:
        self._tell_area("" if is_confirmed else None)

    def _tell_area(self, area: str | None) -> None:
        self.choice = replace(self.choice, corrections=replace(self.choice.corrections, area=area))
        self._read()

    def set_roles(self, rows: Iterable[int], columns: Iterable[int], **change: Any) -> None:
        """Change one field of the role of each of these rows and columns."""
        old = self.roles
        new_rows = {**old.rows, **{row: replace(old.row(row), **change) for row in rows}}
        new_columns = {**old.columns, **{c: replace(old.column(c), **change) for c in columns}}
        roles = SheetRoles(
            {row: role for row, role in new_rows.items() if role != NO_ROLE},
            {column: role for column, role in new_columns.items() if role != NO_ROLE},
        )
        corrections = self.choice.corrections
        self._correct(replace(corrections, sheets={**corrections.sheets, self.grid.name: roles}))

    def clear_corrections(self) -> None:
        self.choice = replace(self.choice, literate=())
        self._correct(Corrections())

    def _correct(self, corrections: Corrections) -> None:
        self.choice = replace(self.choice, corrections=corrections)
        self.catalogue = Catalogue(self.book, corrections, self.progress)
        on_sheet = [c for c in self.catalogue.tables.candidates if self.grid.name in c.sheets]
        on_sheet += self.catalogue.tables.sums if WHOLE_COUNTRY in self.choice.select else []
        if not on_sheet:
            self._show_sheet_without_table()
            return
        for facet in FACETS:
            on_sheet = self._like_current(on_sheet, facet)
        self.choice = replace(self.choice, select=self._words_for(preferred(on_sheet)))
        self._read()

    def _like_current(self, found: list[Candidate], facet: str) -> list[Candidate]:
        if self.candidate is None:
            return found
        current = FACETS[facet](self.candidate)[0]
        return [candidate for candidate in found if current in FACETS[facet](candidate)] or found

    def _go_to(self, candidate: Candidate, keep_year: bool) -> None:
        """The country and the year enter the choice only where the file leaves them open."""
        choice, everything = self.choice, self.candidates
        has_countries = len({c.country for c in everything} - {None}) > 1
        years = {c.year for c in everything if c.country == candidate.country} - {None}
        year = candidate.year if keep_year and candidate.year in years and len(years) > 1 else None
        self.choice = replace(
            choice,
            country=candidate.country if has_countries else choice.country,
            year=year or (choice.year if len(years) < 2 and not has_countries else None),
            select=self._words_for(candidate),
            corrections=replace(choice.corrections, area=None),
        )
        self._read()

    def _words_for(self, candidate: Candidate) -> tuple[str, ...]:
        key = candidate.key
        has_sheets = len({c.sheets[0] for c in self.candidates}) > 1
        sheet = self.grid.name if self.grid.name in candidate.sheets else candidate.sheets[0]
        if candidate.is_sum_of_areas:
            return tuple(filter(None, (WHOLE_COUNTRY, key.version)))
        words = (sheet if has_sheets else "", key.area, key.residence.value, key.version)
        return tuple(filter(None, words))

    def _show_sheet_without_table(self) -> None:
        self.candidate, self.table, self.assembly = None, None, Assembly()
        question = Message("selection.no_table_on_sheet")
        self.error = QuestionError(Place(self.book.name, self.grid.name), question)

    def _read(self) -> None:
        self.candidate, self.table, self.error = None, None, None
        self.assembly = Assembly(self.choice.literate)
        try:
            self.candidate = preferred(self.catalogue.matching(self.choice))
            # This raises if the country or the year is still open.
            self.candidate, _ = self.catalogue.pick(self.choice)
            self.table = self.catalogue.table(self.candidate, self.choice, self.assembly)
        except InputError as error:
            self.error = error
        sheets = self.candidate.sheets if self.candidate else []
        if isinstance(self.error, TableError) and self.error.place.row is not None:
            sheets = [self.error.place.sheet]
        if sheets and self.grid.name not in sheets:
            self.grid = next(grid for grid in self.book.grids if grid.name == sheets[0])
