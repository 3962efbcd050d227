"""Weighing the columns of labels against each other.

A column's heading says what it holds. Without one its values suggest it, and such a guess gives
way wherever a heading, the header of the figures or a line above the table says the same thing.
"""

from datetime import date

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country_name
from galp_desktop.tables.facts import SIDES, Meaning
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.blocks import Block
from galp_desktop.tables.layout.label_columns import LabelColumn
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.tags import (
    Dimension,
    describe,
    heading_dimension,
    names,
    year_in,
)
from galp_desktop.tables.vocabulary.titles import Title

_MOST_CATEGORIES = 25
_SAMPLE, _SAMPLE_ROWS = 50, 5_000
_WHOSE = (Dimension.COUNTRY, Dimension.YEAR, Dimension.AREA, Dimension.AREA_CODE)


def weighed(
    block: Block, title: Title, figures: list[int], labels: list[LabelColumn]
) -> list[LabelColumn]:
    """The columns that are to be read, each with the dimension that it is left with."""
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
    return [label for label in labels if not _describes_countries(label, labels, block)]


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
