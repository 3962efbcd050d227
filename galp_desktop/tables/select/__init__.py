"""Whom each of a file's tables describes, and which of them is wanted.

An option or the user's answer beats a title, and a label beats a guess. Where an option and a cell
differ, the file is refused: it is not the table that the user takes it for.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from galp_desktop.core.countries import find_country
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.facts import Residence
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.select import picking
from galp_desktop.tables.select.areas import Nesting
from galp_desktop.tables.select.candidates import Candidate, find_candidates
from galp_desktop.tables.select.identity import Identifier
from galp_desktop.tables.vocabulary.places import country_in


class Tables:
    """The tables in the `wanted` sections of a book, which `holds` may narrow down."""

    def __init__(
        self,
        book: Book,
        sections: Sequence[Section],
        wanted: Sequence[Section],
        holds: Callable[[Candidate], bool] = lambda _candidate: True,
    ) -> None:
        self.book, self.sections, self.place = book, sections, Place(book.name)
        self._wanted, self._holds = wanted, holds
        self._find(country=None)

    def _find(self, country: str | None) -> None:
        self._given = country
        self.candidates = find_candidates(self._wanted, country, self._holds)
        self.nesting = Nesting(self.candidates)
        self.identifier = Identifier(self.book, self.sections, self._wanted)
        vars(self).pop("sums", None)

    @cached_property
    def sums(self) -> list[Candidate]:
        """The whole country as the sum of its areas, wherever the file leaves that to us."""
        return [
            replace(
                areas[0],
                key=areas[0].key._replace(area="", residence=Residence.ALL),
                path=(),
                series=[series for area in areas for series in area.series],
                addends=tuple(areas),
            )
            for areas in self.nesting.without_nation()
            if len(areas) > 1
        ]

    def matching(self, choice: Choice) -> list[Candidate]:
        """The tables that agree with the choice. There is at least one."""
        if choice.country:
            given = find_country(choice.country).iso3
            guessed = {each.country for each in self.candidates if each.nation_label}
            # A label that looked like a country may be one of its areas, and the other way round.
            last = country_in(self.candidates[-1].key.area)[0] if self.candidates else None
            is_misread = given not in guessed if guessed else last == given
            if is_misread and len(self.candidates) > 1 and given != self._given:
                self._find(given)
        wants_sum = any(map(picking.means_whole_country, choice.select))
        found = self.candidates + self.sums if wants_sum else self.candidates
        return picking.matching(found, choice, self.place)

    def pick(self, choice: Choice) -> tuple[Candidate, list[Notice]]:
        return picking.pick(self.matching(choice), self.place)

    def source(self, candidate: Candidate) -> SourceFile:
        return SourceFile(self.book.name, self.book.sha256, ", ".join(candidate.sheets))
