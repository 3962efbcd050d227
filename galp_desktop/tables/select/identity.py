"""A table's country and year: from the user, from its cells, or from hints round it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from galp_desktop.core.countries import country_value, find_country, match_country
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import column_letters
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.facts import Meaning
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary.places import country_and_area, words_of_file_name
from galp_desktop.tables.vocabulary.tags import describe
from galp_desktop.tables.vocabulary.titles import line_text, notes_of, without_stamp

_COVER_ROWS = 6


class Identifier:
    def __init__(self, book: Book, sections: Sequence[Section], wanted: Sequence[Section]) -> None:
        self._book, self._sections, self._wanted = book, sections, wanted

    def hinted(self, candidate: Candidate) -> Meaning:
        """The country and the year, as far as the file says or suggests them."""
        meaning = Meaning(country=candidate.country, year=candidate.year)
        if meaning.country is None or meaning.year is None:
            for hint in self._hints:
                meaning = meaning.over(hint)
        return meaning

    def country(self, candidate: Candidate, choice: Choice, notices: list[Notice]) -> str:
        stated, place = candidate.key.country, candidate.sections[0].place()
        if choice.country:
            given = find_country(choice.country).iso3
            if candidate.country not in (None, given):
                notices.append(
                    _overruled(country_value(str(candidate.country)), country_value(given))
                )
            return given
        country = self.hinted(candidate).country
        if country is None:
            raise QuestionError(place, Message("selection.which_country"), "country")
        if not match_country(country):
            question = Message("selection.unclear_country", name=country)
            raise QuestionError(place, question, "country")
        if not stated:
            said = Message("selection.country_from_title", name=country_value(country))
            notices.append(
                Notice(said, warning=not candidate.country and self._hints_differ("country"))
            )
        return country

    def year(self, candidate: Candidate, choice: Choice, notices: list[Notice]) -> int:
        if choice.year:
            if candidate.year not in (None, choice.year):
                notices.append(_overruled(candidate.year, choice.year))
            return choice.year
        year = self.hinted(candidate).year
        if year is None:
            question = Message("selection.which_year")
            raise QuestionError(candidate.sections[0].place(), question, "year")
        if not candidate.key.year:
            said = Message("selection.year_from_title", year=year)
            notices.append(Notice(said, warning=not candidate.year and self._hints_differ("year")))
        elif label := candidate.guessed_from("year"):
            titled = candidate.sections[0].title.implied.year
            is_belied = len(label.values) == 1 and titled not in (None, year)
            if is_belied or describe(label.heading).rest:
                column = column_letters(label.index)
                said = Message("selection.year_guessed", year=year, column=column)
                notices.append(Notice(said, warning=True))
        return year

    def _hints_differ(self, name: str) -> bool:
        return len({getattr(hint, name) for hint in self._hints} - {None}) > 1

    @cached_property
    def _hints(self) -> list[Meaning]:
        hints = [
            Meaning(country=country_and_area(text)[0], year=describe(f"{text} .").meaning.year)
            for text in map(without_stamp, self._hint_texts())
        ]
        code = self._book.name.replace("-", "_").split("_")[0]
        if len(code) == 3 and code.isupper() and (country := match_country(code)):
            hints.append(Meaning(country=country.iso3))
        return hints

    def _hint_texts(self) -> Iterator[str]:
        """The cover sheet, the notes on the table's sheet, and the file's name."""
        grid = self._wanted[0].grid
        with_tables = {section.grid.name for section in self._sections}
        if (cover := self._book.grids[0]).name not in with_tables:
            yield from islice(filter(None, map(line_text, cover.rows)), _COVER_ROWS)
        yield from notes_of(grid)
        yield words_of_file_name(self._book.name)


def _overruled(named: object, given: object) -> Notice:
    said = Message("selection.overruled", name=named, given=given)
    return Notice(said, warning=True)
