"""A file's figures, each with the labels that its row and its column give it."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.education.headings import Label, Role, heading_role, section_role
from galp_desktop.importers.education.layout import Layout
from galp_desktop.importers.education.level_words import is_total
from galp_desktop.importers.literacy.words.titles import is_note
from galp_desktop.importers.population.layout import age_of, sexes_of, year_of
from galp_desktop.tables.ages import AgeWord, ages_behind_date, parse_age
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, detect_decimal_mark, is_ambiguous, parse_number

_PERIOD = re.compile(r"(\d{4}) (\d{4})")
_STANDS_ALONE = (Role.AREA, Role.RESIDENCE, Role.LAST_AGE)  # where an empty cell has a meaning
_LONGEST_SHOWN = 40


class Figure(NamedTuple):
    """Cheap to make: a download has a million, and few of them are wanted."""

    layout: Layout
    row: int
    column: int
    inherited: Mapping[Role, Label]
    """The labels from outside its own row."""

    @property
    def cell(self) -> Cell:
        return self.layout.grid.rows[self.row][self.column]

    @property
    def place(self) -> Place:
        return self.layout.at(self.row, self.column)

    def has(self, role: Role) -> bool:
        return role in self.inherited or role in self.layout.label_columns

    def label(self, role: Role) -> Cell:
        if role in self.inherited:
            return self.inherited[role].cell
        column = self.layout.label_columns.get(role)
        return "" if column is None else self.layout.grid.rows[self.row][column]

    def text(self, role: Role) -> str:
        return _plain(self.label(role))

    def place_of(self, role: Role) -> Place:
        if label := self.inherited.get(role):
            return self.layout.at(label.row, label.column)
        return self.layout.at(self.row, self.layout.label_columns.get(role, self.column))

    def not_understood(self, role: Role, examples: str) -> InputError:
        if text := self.text(role)[:_LONGEST_SHOWN]:
            fault = Message("labels.not_understood", text=text, examples=examples)
        else:
            fault = Message("labels.missing", examples=examples)
        return InputError(fault.at(self.place_of(role)))


@lru_cache(maxsize=20_000)
def _plain(cell: Cell) -> str:
    return " ".join(cell_text(cell).split())


def figures_of(layout: Layout) -> Iterator[Figure]:
    """Every figure below the header. Empty rows, notes and repeated headers are passed over."""
    open_roles = {Role.SEX, Role.RESIDENCE} - layout.roles
    section: dict[Role, Label] = {}
    for row, cells in enumerate([(layout.place.sheet,), *layout.titles]):
        section |= _section(cells, max(row - 1, 0), open_roles)
    outer, rows = _outer_columns(layout), layout.grid.rows
    given_in: dict[Role, int] = {}
    for row in range(layout.header.stop, len(rows)):
        cells = rows[row]
        if heading := _section(cells, row, open_roles):
            section |= heading
        elif _holds_figures(layout, cells):
            inherited = dict(section)
            for role, at in outer:
                if cells[at] != "":
                    given_in[role] = row
                elif role in given_in:
                    inherited[role] = Label(rows[given_in[role]][at], given_in[role], at)
            for column in layout.value_columns:
                labels = {**inherited, **column.labels} if inherited else column.labels
                yield Figure(layout, row, column.index, labels)


def _outer_columns(layout: Layout) -> list[tuple[Role, int]]:
    """Merged cells and pivot tables give these labels once, on the first of their rows."""
    columns = layout.label_columns
    alone = (*_STANDS_ALONE, Role.AGE) if Role.LAST_AGE in columns else _STANDS_ALONE
    innermost = max(columns.values())
    return [(role, at) for role, at in columns.items() if at < innermost and role not in alone]


def _section(cells: Sequence[Cell], row: int, roles: set[Role]) -> dict[Role, Label]:
    """A row that begins with "Females" or "Rural" heads those below, as a sheet's name does."""
    for column, cell in enumerate(cells):
        if _plain(cell):
            role = section_role(cell)
            return {role: Label(cell, row, column)} if role and role in roles else {}
    return {}


def _holds_figures(layout: Layout, cells: Sequence[Cell]) -> bool:
    labels = [cells[column] for column in layout.label_columns.values()]
    if heading_role(labels[0]) and all(map(heading_role, labels)):
        return False
    if _numbers_columns(cells):
        return False
    if "" not in labels and len(labels) > 1 and not is_note(labels[:1]):
        return True
    named = [cell for cell in labels if cell_text(cell)]
    if len(named) == 1 and is_total(named[0]) and not cell_text(labels[-1]):
        return False  # the sum of the whole column
    values = [cells[column.index] for column in layout.value_columns]
    if any(not isinstance(parse_number(cell), NoNumber) for cell in values):
        return bool(named)
    filled = [cell for cell in cells if cell_text(cell)]
    return len(filled) > 1 and not is_note(filled)


def _numbers_columns(cells: Sequence[Cell]) -> bool:
    """Whether the row is the (1), (2), (3) under an office's header."""
    if _plain(cells[0]).strip("(-)") != "1":
        return False
    numbers = [text.strip("(-)") for text in map(_plain, cells) if text]
    return len(numbers) > 3 and numbers == [str(each + 1) for each in range(len(numbers))]


@lru_cache(maxsize=1_000)
def country_behind(text: str) -> str:
    """The ISO3 code, or the text itself for a region or a name that nobody knows."""
    country = match_country(text) or match_country(fold(text))
    return country.iso3 if country else text


def years_of(figure: Figure) -> range:
    """A year, or the years of a period: 2020-2025 runs from mid-2020 to mid-2025."""
    text = figure.text(Role.YEAR)
    if year := year_of(text) or year_of(re.sub(r"-\d\d-\d\d$", "", text)):
        return range(year, year + 1)
    if (period := _PERIOD.fullmatch(fold(text))) and int(period[1]) < int(period[2]):
        return range(int(period[1]), int(period[2]))
    number = parse_number(text)
    if not isinstance(number, NoNumber) and (year := year_of(number)):
        return range(year, year + 1)
    raise figure.not_understood(Role.YEAR, "2011")


def sex_reader(figures: Sequence[Figure]) -> Callable[[Figure], Sex]:
    """Labels are read together, since "M" is female beside "H". Without one, both sexes."""
    texts = list({figure.text(Role.SEX) for figure in figures})
    sexes = dict(zip(texts, sexes_of(texts), strict=True))

    def sex_of(figure: Figure) -> Sex:
        sex = sexes[figure.text(Role.SEX)] if figure.has(Role.SEX) else Sex.BOTH
        if sex is None:
            raise figure.not_understood(Role.SEX, "male, female")
        return sex

    return sex_of


def ages_of(figure: Figure, notices: list[Notice]) -> AgeGroup | AgeWord:
    if not figure.has(Role.AGE):
        return AgeWord.ALL
    cell = figure.label(Role.AGE)
    if figure.has(Role.LAST_AGE):
        first, last = figure.text(Role.AGE), figure.text(Role.LAST_AGE)
        cell = f"{first}-{last}" if first else "unknown"
    ages = parse_age(cell)
    if behind := ages_behind_date(cell):
        # A wrong guess leaves a gap or an overlap among the ages, which is refused.
        ages = age_of(cell) or behind[0]
        text = Message("labels.date_restored", ages=ages)
        notices.append(Notice(text.at(figure.layout.place)))
    if ages is None:
        raise figure.not_understood(Role.AGE, "15-19, 80+")
    return ages


class Numbers:
    """Reads the figures of one table, with the decimal mark that they show together."""

    def __init__(self, figures: Sequence[Figure], notices: list[Notice], *, whole: bool) -> None:
        """`whole` says that "1.234" is more likely 1234, should nothing else tell."""
        self._notices = notices
        self._mark = detect_decimal_mark(figure.cell for figure in figures)
        doubtful = next((figure for figure in figures if is_ambiguous(figure.cell)), None)
        if doubtful and not self._mark:
            mark, other = ".," if "." in str(doubtful.cell) else ",."
            self._mark = other if whole else mark
            text = Message(
                "figures.read_as",
                text=cell_text(doubtful.cell),
                number=parse_number(doubtful.cell, self._mark),
            )
            notices.append(Notice(text.at(doubtful.place)))

    def read(self, figure: Figure) -> float | None:
        """The number, or None where the cell is empty or says that there is none."""
        number = parse_number(figure.cell, self._mark)
        if number is NoNumber.NIL:
            self._notices.append(Notice(Message("figures.dash_as_0").at(figure.layout.place)))
            return 0.0
        if number is NoNumber.TEXT:
            raise wrong_number(figure)
        return None if isinstance(number, NoNumber) else number


def wrong_number(figure: Figure) -> InputError:
    text = cell_text(figure.cell)[:_LONGEST_SHOWN]
    return InputError(Message("figures.not_a_number", text=text).at(figure.place))


def given_twice(figure: Figure, first: Figure) -> InputError:
    fault = Message("figures.given_twice", other=first.place)
    return InputError(fault.at(figure.place))


def overlapping(place: Place, ages: AgeGroup, other: AgeGroup | None) -> InputError:
    fault = Message("age_groups.overlap", ages=ages, other=other)
    return InputError(fault.at(place))
