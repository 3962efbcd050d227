"""Which columns label the rows, and what each of their cells says.

A column's heading says what it holds. Without one its values suggest it, and such a guess gives
way wherever a heading, the header of the figures or a line above the table says the same thing.
"""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.tables.corrections import FIGURE_USES, Use
from galp_desktop.tables.facts import SIDES, Meaning, Residence, Status, Subject, Unit, total_of
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, is_other_sex, one_line, sex_of_initial
from galp_desktop.tables.layout.blocks import Block, figure_columns
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.tags import (
    Dimension,
    area_name,
    describe,
    heading_dimension,
    is_nation,
    names,
    year_in,
    years_in,
)
from galp_desktop.tables.vocabulary.titles import Title

NO_SEX = "\0"
"""The version of rows whose sex is not stated, or in words that we do not know."""
_SEX_CODES = {"1": Sex.MALE, "2": Sex.FEMALE, "0": Sex.BOTH, "3": Sex.BOTH}
_RESIDENCE_CODES = {"u": Residence.URBAN, "r": Residence.RURAL, "t": Residence.ALL}
_TOLD = {use: Dimension(use.value) for use in (Use.SEX, Use.AREA, Use.YEAR, Use.COUNTRY)}
_MOST_CATEGORIES = 25
_SAMPLE, _SAMPLE_ROWS = 50, 5_000
_WHOSE = (Dimension.COUNTRY, Dimension.YEAR, Dimension.AREA, Dimension.AREA_CODE)


@dataclass(eq=False)
class LabelColumn:
    """A column that says whom each row is about."""

    index: int
    dimension: Dimension
    values: Sequence[Cell]
    heading: str
    subject: Subject
    is_guess: bool = False
    headings: frozenset[int] = frozenset()
    """The rows where it holds a heading of some other dimension."""
    is_complete: bool = False
    """Every row has a label."""
    stated_elsewhere: Collection[str] = ()
    _known: dict[Cell, Meaning] = field(default_factory=dict)
    _said: dict[Cell, list[tuple[str, Any]]] = field(default_factory=dict)

    @cached_property
    def has_sex_codes(self) -> bool:
        return self.dimension is Dimension.SEX and {"1", "2"} <= set(map(fold, self.values))

    @cached_property
    def _initials(self) -> set[Cell]:
        """ "F" is female beside "male" as well as beside "M"."""
        sexes = {describe(value).meaning.sex for value in self.values} & {Sex.MALE, Sex.FEMALE}
        return {*self.values, *(sex[0] for sex in sexes if sex)}

    @cached_property
    def _crosses_sexes(self) -> bool:
        meanings = (describe(value).meaning for value in self.values)
        return any(meaning.sex and meaning.status in SIDES for meaning in meanings)

    @cached_property
    def _has_other_sex(self) -> bool:
        return self.dimension is Dimension.MIXED and any(map(is_other_sex, self.values))

    def meaning(self, cell: Cell) -> Meaning:
        if cell not in self._known:
            meaning = self._read(cell)
            # An odd value, such as a sex "Not stated", sets rows apart only while it lasts.
            if self.dimension in (Dimension.SEX, Dimension.YEAR) and meaning.said():
                meaning = meaning.over(Meaning(version=""))
            elif self._has_other_sex:
                is_other = is_other_sex(cell)
                meaning = Meaning(version=NO_SEX) if is_other else meaning._replace(version="")
            elif self.dimension is Dimension.RESIDENCE:
                meaning = meaning.over(Meaning(residence=Residence.ALL, area=""))
            self._known[cell] = meaning
        return self._known[cell]

    def said(self, cell: Cell) -> list[tuple[str, Any]]:
        """The fields of `meaning` that are not None."""
        if cell not in self._said:
            self._said[cell] = list(self.meaning(cell).said().items())
        return self._said[cell]

    def _read(self, cell: Cell) -> Meaning:
        label, text, dimension = describe(cell), one_line(cell), self.dimension
        if dimension is Dimension.YEAR:
            years = self.subject.years(years_in(cell)) or Meaning(year=label.meaning.year)
            return years if years.year or not text else Meaning(version=text)
        if dimension is Dimension.COUNTRY:
            country = match_country(text)
            return Meaning(country=country.iso3 if country else text or None)
        if not text or label.is_total or (dimension is Dimension.AREA and is_nation(fold(cell))):
            return total_of({"status" if dimension is Dimension.LEVEL else dimension})
        if dimension is Dimension.SEX:
            code = _SEX_CODES.get(fold(cell)) if self.has_sex_codes else None
            sex = label.meaning.sex or sex_of_initial(cell, self._initials) or code
            return label.meaning._replace(sex=sex) if sex else Meaning(version=NO_SEX)
        if dimension is Dimension.LEVEL:
            return self._category(cell, text)
        if dimension is Dimension.RESIDENCE and fold(cell) in _RESIDENCE_CODES:
            return Meaning(residence=_RESIDENCE_CODES[fold(cell)])
        if dimension is Dimension.UNIT and fold(cell) in ("n", "no"):
            return Meaning(unit=Unit.PERSONS)
        if dimension is Dimension.AREA_CODE:
            return Meaning(area=text if text.strip("0") else "")
        if dimension in (Dimension.VERSION, Dimension.PART):
            return Meaning(part=text) if dimension is Dimension.PART else Meaning(version=text)
        meaning = place_or_group(cell, is_place=dimension in (Dimension.AREA, Dimension.RESIDENCE))
        is_other = not (meaning.area or meaning.residence) or any(
            name in meaning.said() for name in self.stated_elsewhere if name != "area"
        )
        return (
            Meaning(area=area_name(cell)) if dimension is Dimension.AREA and is_other else meaning
        )

    def _category(self, cell: Cell, text: str) -> Meaning:
        label = describe(cell)
        if self.subject.keeps_names and label.meaning.status is not Status.UNKNOWN:
            return Meaning(level=text)
        if label.answer is not None:
            asks_illiterate = describe(self.heading).meaning.status is Status.ILLITERATE
            return Meaning(status=SIDES[label.answer == asks_illiterate])
        if self._crosses_sexes:  # beside "Illiterate men", "Illiterate" is of both sexes
            label = label._replace(meaning=label.meaning.over(Meaning(sex=Sex.BOTH)))
        is_code = not (label.rest or label.meaning.said() or mentions(fold(cell), "<whole>"))
        return label.meaning._replace(age=None, level=text if label.rest or is_code else None)


def place_or_group(cell: Cell, is_place: bool = False) -> Meaning:
    """Read a label that may name anything. Words of unknown meaning are taken for an area."""
    label = describe(cell)
    meaning = label.meaning._replace(age=None)
    if is_place and (meaning.status is Status.UNKNOWN or not meaning.said()):
        return Meaning(area=area_name(cell))
    if not label.rest:
        return meaning
    if meaning.status and not is_place:
        return meaning._replace(level=one_line(cell))
    if meaning.sex or meaning.year or meaning.unit:
        words = re.findall(r"[^\W\d_]+", cell_text(cell))
        return meaning._replace(area=" ".join(word for word in words if fold(word) in label.rest))
    return Meaning(area=area_name(cell))


def sort_columns(block: Block, title: Title) -> tuple[list[int], list[LabelColumn]]:
    """Tell a block's columns of figures from its columns of labels. Others are left out."""
    numeric = set(figure_columns(block, block.filled_rows))
    figures, labels = [], []
    for column in block.panel.columns:
        use = block.roles.column(column).use
        if column in block.panel.age_columns or use in (Use.IGNORED, Use.HEADER):
            continue
        dimension = _TOLD.get(use) if use else _headed_dimension(block, column)
        if use in FIGURE_USES or (column in numeric and _holds_figures(block, column, dimension)):
            figures.append(column)
        elif label := _label_column(block, column, dimension, follows_figures=bool(figures)):
            labels.append(label)
    if any(label.dimension is Dimension.SEX and not label.has_sex_codes for label in labels):
        labels = [label for label in labels if not label.has_sex_codes or len(label.values) > 4]
    in_header = _said_by_header(block, figures)
    labels = [label for label in labels if not _yields_to_title(label, title.implied)]
    labels = _without_rivals(block, labels, {*title.stated.said(), *in_header})
    labels = _without_idle(block, labels)
    places = [label for label in labels if label.dimension in (Dimension.AREA, Dimension.MIXED)]
    if any(describe(value).rest for label in places for value in label.values):
        labels = [label for label in labels if label.dimension is not Dimension.AREA_CODE]
    if not block.subject.keeps_names:
        _take_for_parts(labels, has_statuses="level" in in_header)
    if block.subject.asks and not any(label.dimension is Dimension.LEVEL for label in labels):
        _take_for_categories(labels)
    return figures, [label for label in labels if not _describes_countries(label, labels, block)]


def _headed_dimension(block: Block, column: int) -> Dimension | None:
    heading = block.heading(column)
    if fold(heading) and block.subject.heading and means(fold(heading), block.subject.heading):
        return Dimension.LEVEL if _is_text(block, column) else None
    dimension = heading_dimension(heading)
    if dimension is Dimension.YEAR:
        return dimension if any(map(years_in, _first_cells(block, column))) else None
    return None if dimension is Dimension.AGE and _is_text(block, column) else dimension


def _first_cells(block: Block, column: int) -> list[Cell]:
    return [cell for cell in block.columns.cells(column, block.body[:_SAMPLE]) if cell != ""]


def _is_text(block: Block, column: int) -> bool:
    cells = _first_cells(block, column)
    return len(set(cells)) <= len(cells) / 3 or NoNumber.TEXT in map(parse_number, cells)


def _holds_figures(block: Block, column: int, dimension: Dimension | None) -> bool:
    if dimension and dimension is not Dimension.VERSION:
        return False
    heading, cells = block.heading(column), _first_cells(block, column)
    label, are_years = describe(heading), bool(cells) and all(map(year_in, cells))
    if label.on_literacy and _are_codes(block.columns.cells(column, block.filled_rows)):
        return False
    if label.meaning.said() or label.is_total:
        return True
    if are_years and column < min((at for _, at in block.panel.across), default=0):
        return False
    if column > min(block.panel.age_columns, default=-1):
        return not (are_years and len(set(cells)) <= len(cells) / 3)
    if len(set(cells)) == 1 < len(cells):
        return False  # the table's number, or a code
    is_measure = block.subject.keeps_names and mentions(fold(heading), "<measure>")
    return is_measure or (not are_years and bool((heading and not label.rest) or block.header[1:]))


def _are_codes(cells: Sequence[Cell]) -> bool:
    """In a table that crosses its labels, each of a few digits comes equally often."""
    if len(cells) < 12 or any(len(cell_text(cell)) != 1 for cell in cells):
        return False
    uses = Counter(cells)
    return 2 <= len(uses) <= 5 and len(set(uses.values())) == 1


def _label_column(
    block: Block, index: int, headed: Dimension | None, follows_figures: bool
) -> LabelColumn | None:
    if headed in (Dimension.ASIDE, Dimension.AGE):
        return None
    heading, headings = block.heading(index), _headings_among_labels(block, index)
    rows = [row for row in block.body if row not in headings] if headings else block.body
    distinct = block.columns.distinct(index, rows)
    values = [cell for cell in distinct if cell_text(cell)]
    if not values:
        return None
    if headed is Dimension.COUNTRY and all(len(cell_text(value)) <= 2 for value in values):
        # Codes of some other list, such as ISO2, say nothing.
        values = values if any(match_country(cell_text(value)) for value in values) else []
    dimension: Dimension | None = headed
    if not block.roles.column(index).use and headed in (None, Dimension.AREA, Dimension.RESIDENCE):
        dimension = _dimension_by_values(values, heading, block.subject)
        is_name = dimension in (None, Dimension.YEAR, Dimension.UNIT) or (
            len(values) == 1 and dimension is not Dimension.RESIDENCE
        )
        if headed and is_name:
            dimension = headed = Dimension.AREA
    if dimension is None:
        is_remark = follows_figures and "" in distinct
        # An area's name comes with each of its ages, unless those run across.
        is_varied = not block.panel.across and len(values) > max(len(rows) / 2.5, 1)
        if is_remark or is_varied or not _may_name(values, heading):
            return None
    is_guess = headed is None or dimension is not headed
    is_guess &= not (dimension is Dimension.LEVEL and describe(heading).on_literacy)
    found = dimension or Dimension.AREA
    label = LabelColumn(index, found, values, heading, block.subject, is_guess, headings)
    label.is_complete = len(values) == len(distinct)
    return label if values else None


def _may_name(values: list[Cell], heading: str) -> bool:
    """Whether values of no known dimension may be areas, or categories to ask about."""
    if all(parse_number(value) is not NoNumber.TEXT for value in values):
        return False
    if len(values) > 1:
        return True
    is_country = match_country_name(cell_text(values[0])) is not None
    return not mentions(fold(values[0]), "<age>") and (is_country or not heading)


def _dimension_by_values(values: list[Cell], heading: str, subject: Subject) -> Dimension | None:
    if subject.is_level and sum(map(subject.is_level, values[:_SAMPLE])) > len(values) / 2:
        return Dimension.LEVEL
    if {*map(fold, subject.named)} & {*map(fold, values)}:
        return Dimension.LEVEL
    if all(year_in(value) for value in values):
        return Dimension.YEAR
    if {"u", "r"} <= set(map(fold, values)) <= {*_RESIDENCE_CODES, "total"}:
        return Dimension.RESIDENCE
    labels, on_literacy = [describe(value) for value in values], describe(heading).on_literacy
    plain = [label.meaning for label in labels if not label.rest]
    said = {name for meaning in plain for name in meaning.said()}
    if any(label.meaning.status in SIDES for label in labels) or (
        on_literacy and "sex" not in said
    ):
        is_level = on_literacy or not said & {"sex", "residence"}
        return Dimension.LEVEL if is_level else Dimension.MIXED
    unknown = len(values) - len(plain) - sum(map(is_other_sex, values))
    if "sex" in said or any(sex_of_initial(value, values) for value in values[:5]):
        only_sexes = said <= {"sex", "status"} and unknown <= (
            len(values) > 3 and "sex" in fold(heading)
        )
        return Dimension.SEX if only_sexes else Dimension.MIXED
    if any(meaning.residence not in (None, Residence.ALL) for meaning in plain):
        return Dimension.RESIDENCE if unknown <= 1 else Dimension.MIXED
    if "unit" in said or all(label.is_total for label in labels):
        return Dimension.UNIT if "unit" in said else Dimension.MIXED
    first = values[:_SAMPLE]
    countries = sum(
        bool(match_country_name(cell_text(value))) or means(fold(value), "<world>")
        for value in first
    )
    return Dimension.COUNTRY if countries > max(len(first) / 2, 1) else None


def _headings_among_labels(block: Block, column: int) -> frozenset[int]:
    """ "Urban" and "Rural" in a column of sexes: after each, the column's labels begin again."""
    rows = block.grid.rows
    lone = {r for r in block.bare_rows if rows[r].count("") == len(rows[r]) - 1 and rows[r][column]}
    if len({rows[r][column] for r in lone}) < 2:
        return frozenset()
    filled = [r for r in block.body if rows[r][column] != ""]
    next_labels = [rows[b][column] for a, b in pairwise(filled) if a in lone and b not in lone]
    return frozenset(lone if len(next_labels) > 1 and len(set(next_labels)) == 1 else ())


def _said_by_header(block: Block, figures: list[int]) -> set[str]:
    rows = block.grid.rows
    said = [describe(rows[row][column]).meaning for row in block.header for column in figures]
    has = {
        "sex": {Sex.MALE, Sex.FEMALE} <= {meaning.sex for meaning in said},
        "level": any(meaning.status in SIDES for meaning in said),
        "year": len({meaning.year for meaning in said} - {None}) > 1,
    }
    return {name for name, is_so in has.items() if is_so}


def _yields_to_title(label: LabelColumn, title: Meaning) -> bool:
    """One year under "Updated", or one country under "Publisher", is not that of the figures."""
    if not label.is_guess or len(label.values) > 1 or not describe(label.heading).rest:
        return False
    if label.dimension is Dimension.YEAR:
        return title.year is not None
    named = match_country_name(cell_text(label.values[0]))
    return named is not None and title.country not in (None, named.iso3)


def _without_rivals(block: Block, labels: list[LabelColumn], stated: set[str]) -> list[LabelColumn]:
    """A dimension that is given twice is read where it is given most plainly."""
    kept = list(labels)
    years = [label for label in labels if label.dimension is Dimension.YEAR]
    year = min(years, key=_doubt_of_year, default=None)
    stated = stated | {label.dimension for label in labels if not label.is_guess}
    for label in labels:
        is_place = heading_dimension(label.heading) in (Dimension.AREA, Dimension.RESIDENCE)
        said = {name for value in label.values[:_SAMPLE] for name in describe(value).meaning.said()}
        guessed = {label.dimension, *(said if label.dimension is Dimension.MIXED else ())}
        guessed = {"level" if name == "status" else name for name in guessed} - {"area"}
        is_rival = label.is_guess and not stated.isdisjoint(guessed)
        if label.dimension is Dimension.YEAR and (is_rival or label is not year):
            label.dimension, label.is_guess = Dimension.VERSION, True
            is_rival = True
        elif is_rival and (is_place or label.dimension is Dimension.COUNTRY):
            has_residence = "residence" in said
            label.dimension = Dimension.MIXED if has_residence else Dimension.AREA
            label.is_guess = not is_place
        is_stray = label.dimension is Dimension.AREA and len(label.values) == 1 and label.heading
        is_rival |= bool(label.is_guess and is_stray and "country" in stated)
        if is_rival and not is_place and not _is_needed(block, label, kept):
            kept.remove(label)
        label.stated_elsewhere = {"unit", *("status" if n == "level" else n for n in stated)}
    return kept


def _doubt_of_year(label: LabelColumn) -> tuple[int, ...]:
    """Of two guesses the earlier is taken, since figures are published after they are counted."""
    is_year = names(fold(label.heading), "<heading.year>")
    latest = max((year_in(value) or 0 for value in label.values), default=0)
    # Beside a period, a column of years only repeats its start.
    is_other_kind = is_year != label.subject.needs_ages
    return label.is_guess, is_other_kind, latest > date.today().year, latest * label.is_guess


def _without_idle(block: Block, labels: list[LabelColumn]) -> list[LabelColumn]:
    """Words that vary within a table, but tell no rows apart, are remarks."""
    kept = list(labels)
    for label in sorted(filter(_may_be_idle, labels), key=_known_share):
        others = [each for each in kept if each is not label]
        whose = [each for each in others if each.dimension in _WHOSE]
        if label.dimension is Dimension.UNIT and _known_share(label) == 1:
            whose = others  # a unit goes with a category
        is_loose = any(each.dimension is label.dimension is Dimension.LEVEL for each in others)
        if label.dimension is not Dimension.LEVEL or _known_share(label) < 1:
            is_loose |= _combinations(block, [*whose, label]) > _combinations(block, whose)
        if is_loose and not _is_needed(block, label, kept):
            kept = others
    return kept


def _may_be_idle(label: LabelColumn) -> bool:
    """Not a name that stands once, at the top of its rows."""
    is_doubtful = label.is_guess or label.dimension is Dimension.VERSION
    return is_doubtful and (label.is_complete or (len(label.values) > 1 and label.heading != ""))


def _known_share(label: LabelColumn) -> float:
    """Of its values, those that say something of its dimension. A lone value counts for half."""
    name = "status" if label.dimension is Dimension.LEVEL else label.dimension
    first = label.values[:_SAMPLE]
    known = sum(
        name in describe(value).meaning.said() or describe(value).is_total for value in first
    )
    return known / (max(len(first), 2) if name == "status" else len(first))


def _combinations(block: Block, labels: list[LabelColumn], by_age: bool = False) -> int:
    """How many different labels the first rows have."""
    rows = block.filled_rows[:_SAMPLE_ROWS]
    ages = block.panel.ages_of_rows(rows) if by_age else [None] * len(rows)
    return len(set(zip(ages, *(block.columns.cells(c.index, rows) for c in labels), strict=True)))


def _is_needed(block: Block, label: LabelColumn, labels: list[LabelColumn]) -> bool:
    """Whether two rows may have the same labels without this column."""
    others = [each for each in labels if each is not label]
    rows = min(len(block.filled_rows), _SAMPLE_ROWS)
    is_unseen = len(block.filled_rows) > rows and _combinations(block, [label]) == 1
    return len(label.values) > 1 and (is_unseen or _combinations(block, others, by_age=True) < rows)


def _take_for_parts(labels: list[LabelColumn], has_statuses: bool) -> None:
    """Literacy may be crossed with schooling or religion, with no total over those."""
    has_statuses |= any(label.dimension is Dimension.LEVEL for label in labels)
    for label in (each for each in labels if each.is_guess and each.dimension is Dimension.AREA):
        has_total = any(describe(value).is_total for value in label.values)
        is_headed = means(fold(label.heading), "<heading.part>")
        if has_statuses and is_headed and len(label.values) > 1 and not has_total:
            label.dimension = Dimension.PART


def _take_for_categories(labels: list[LabelColumn]) -> None:
    """Where no label is known to be a category, the last short list of unknown words may be."""
    for label in reversed(labels):
        is_unknown = label.is_guess and label.dimension is Dimension.AREA
        if is_unknown and 1 < len(label.values) <= _MOST_CATEGORIES:
            label.dimension = Dimension.LEVEL
            return


def _describes_countries(label: LabelColumn, labels: list[LabelColumn], block: Block) -> bool:
    """Beside a column of countries, "Southern Asia" or "Low income" is not a part of one."""
    countries = next((each for each in labels if each.dimension is Dimension.COUNTRY), None)
    if countries is None or label.dimension not in (Dimension.AREA, Dimension.AREA_CODE):
        return False
    pairs = set(
        zip(*(block.columns.cells(c.index, block.body) for c in (countries, label)), strict=True)
    )
    if len(pairs) > len({country for country, _ in pairs}):
        return False
    is_continental = all(mentions(fold(value), "<world>s?") for value in label.values)
    is_loose = label.is_guess or label.dimension is Dimension.AREA_CODE
    is_of_one = len(countries.values) == 1 and fold(label.heading) == "area"
    return (is_continental and not is_of_one) or (is_loose and len(countries.values) > 1)
