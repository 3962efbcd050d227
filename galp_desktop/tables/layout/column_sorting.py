"""Which columns hold figures and which labels: by their headings, or else by their values."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.tables.corrections import FIGURE_USES, Use
from galp_desktop.tables.facts import SIDES, Residence, Subject
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, is_other_sex, sex_of_initial
from galp_desktop.tables.layout.blocks import Block, figure_columns
from galp_desktop.tables.layout.guesses import weighed
from galp_desktop.tables.layout.label_columns import RESIDENCE_CODES, LabelColumn
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.tags import (
    Dimension,
    describe,
    heading_dimension,
    year_in,
    years_in,
)
from galp_desktop.tables.vocabulary.titles import Title

_TOLD = {use: Dimension(use.value) for use in (Use.SEX, Use.AREA, Use.YEAR, Use.COUNTRY)}
_SAMPLE = 50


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
    return figures, weighed(block, title, figures, labels)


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
    if {"u", "r"} <= set(map(fold, values)) <= {*RESIDENCE_CODES, "total"}:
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
