"""Whether a table that is labelled with no area really covers the whole country."""

from collections.abc import Iterator
from itertools import takewhile

from galp_desktop.core.messages import Message, Notice, sentences
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.models.literacy.coverage import PLAUSIBLE_RATIO, counted_share
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.formats.grid import Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.context import names_of_sheet
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.numbers import is_number
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.places import (
    NAMESAKES,
    country_and_area,
    country_in,
    unusual_words,
    words_of_file_name,
)
from galp_desktop.tables.vocabulary.tags import Dimension, describe, heading_dimension
from galp_desktop.tables.vocabulary.titles import line_text, notes_of

_LEAST_SHARE = 0.002  # fewer people may as well be a survey's sample, or in thousands
_MOST_WORDS = 6
_ASIDES = (Dimension.ASIDE, Dimension.AREA_CODE)


def area_in_doubt(candidate: Candidate, table: LiteracyTable, notices: list[Notice]) -> str:
    """The area that a title hints at and the counts bear out, or else "".

    Rates cannot bear anything out, so there every word that was not understood is a warning.
    """
    name = candidate.sections[0].title.possible_area or _area_of_file(candidate, table.country)
    if table.country in NAMESAKES and len(candidate.nation_label.split()) < 3:
        name = candidate.nation_label or name
    if not name and table.has_counts:
        name = ", ".join(dict.fromkeys(_constant_names(candidate.sections[0])))
    elif not name:
        name = _unread_words(candidate)
    if not name:
        return ""
    share = _share_of_nation(table)
    if share > 1 / PLAUSIBLE_RATIO:
        return ""
    if share > _LEAST_SHARE:
        said = Message("selection.read_as_area", name=name, percent=100 * share)
        notices.append(Notice(said, warning=True))
        return name
    said = Message("selection.read_as_country", name=name)
    notices.append(Notice(said, warning=True))
    return ""


def on_sum_of_areas(table: LiteracyTable, count: int) -> Notice:
    """A file may lack some areas, or hold some twice. Only the UN's population can tell."""
    if not (share := _share_of_nation(table)):
        return Notice(Message("selection.areas_added_unchecked", count=count), warning=True)
    said = Message("selection.areas_added", count=count, share=share, year=table.year)
    if 1 / PLAUSIBLE_RATIO < share < PLAUSIBLE_RATIO:
        return Notice(said)
    return Notice(sentences(said, Message("selection.areas_in_doubt")), warning=True)


def _area_of_file(candidate: Candidate, country: str) -> str:
    """That of "niger_state.xlsx", but none in "kenya_county_tables.xlsx"."""
    name = country_and_area(words_of_file_name(candidate.sections[0].file))[1] or ""
    is_nation = country_in(name)[0] == country and country not in NAMESAKES
    return "" if is_nation or candidate.nation_label else name


def _unread_words(candidate: Candidate) -> str:
    section = candidate.sections[0]
    sheet = [name for name in unusual_words(" ".join(names_of_sheet(section))) if len(name) > 3]
    words = dict.fromkeys(
        (*section.title.unread, *sheet, *_caption_words(section), *_constant_words(section))
    )
    notes = (*notes_of(section.grid), *_closing_lines(section.grid))
    of_residence = (note for note in notes if describe(note).meaning.residence)
    return " ".join(list(words)[:_MOST_WORDS]) or next(of_residence, "")[:100]


def _caption_words(section: Section) -> Iterator[str]:
    """From a header such as "Literacy of employed persons", unless that names one of its levels."""
    block = section.block
    levels = " ".join(fold(series.meaning.level or "") for series in section.series)
    for cell in (cell for row in block.header for cell in block.cells(row)):
        if describe(cell).on_literacy and fold(cell) not in levels:
            yield from unusual_words(cell_text(cell))


def _constant_words(section: Section) -> Iterator[str]:
    for _, text in _constant_columns(section):
        yield from (word for word in unusual_words(text) if not word.isupper())


def _constant_names(section: Section) -> Iterator[str]:
    """From columns such as "provname", in a file that has been cut down to one area."""
    for heading, text in _constant_columns(section):
        if mentions(fold(heading), "<name_heading>") and unusual_words(text):
            yield text


def _constant_columns(section: Section) -> Iterator[tuple[str, str]]:
    """The heading and text of each column that was not read and says the same in every row."""
    block = section.block
    read = {*section.figures, *block.panel.age_columns, *(each.index for each in section.labels)}
    for column in (column for column in block.panel.columns if column not in read):
        cells = block.columns.distinct(column)
        texts = (
            set(map(cell_text, set(block.columns.cells(column, block.body))))
            if len(cells) < 9
            else set()
        )
        texts.discard("")
        if len(texts) == 1 and heading_dimension(block.heading(column)) not in _ASIDES:
            yield block.heading(column), texts.pop()


def _closing_lines(grid: Grid) -> Iterator[str]:
    return map(line_text, takewhile(lambda row: not any(map(is_number, row)), reversed(grid.rows)))


def _share_of_nation(table: LiteracyTable) -> float:
    """Zero where it cannot be told."""
    nation = read_builtin(table.country) if table.has_counts else None
    if nation is None or table.year not in nation.years:
        return 0.0
    return counted_share(table, nation)
