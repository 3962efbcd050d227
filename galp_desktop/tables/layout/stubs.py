"""What the labels beside the figures say about each row.

In a list every row has all its labels, and rows with the same labels are read once. In a printed
table a label holds for the rows below it, which `counter` follows.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from galp_desktop.core.ages import AgeGroup
from galp_desktop.tables.ages import AgeWord, parse_age
from galp_desktop.tables.facts import NOTHING, SIDES, Age, Meaning
from galp_desktop.tables.formats.grid import Cell
from galp_desktop.tables.layout.blocks import Block
from galp_desktop.tables.layout.counter import Names, followed_meanings, one_country
from galp_desktop.tables.layout.label_columns import NO_SEX, LabelColumn
from galp_desktop.tables.layout.runs import Run, runs_of
from galp_desktop.tables.vocabulary.tags import Dimension, describe


@dataclass(eq=False)
class Stubs:
    names: Names
    runs: list[Run] = field(default_factory=list)
    unread: list[int] = field(default_factory=list)
    """Rows of figures among the ages whose label was not understood."""
    unsexed: list[int] = field(default_factory=list)

    @cached_property
    def has_categories(self) -> bool:
        return any(run.meaning.status in SIDES or run.meaning.level for run in self.runs)

    def by_row(self) -> dict[int, Meaning]:
        rows = ((row, run) for run in self.runs for row in run.lines)
        return {row: run.meaning for row, run in sorted(rows, key=lambda pair: pair[0])}


def read_stubs(block: Block, figures: list[int], labels: list[LabelColumn]) -> Stubs:
    stubs = Stubs(Names(block, labels))
    if _is_list(block, labels):
        _read_list(block, labels, stubs)
        return stubs
    meanings, stubs.unread = followed_meanings(block, figures, labels, stubs.names)
    stubs.unsexed = [row for row, meaning in meanings.items() if NO_SEX in (meaning.version or "")]
    for row in stubs.unsexed:
        del meanings[row]
    stubs.runs = runs_of(meanings)
    return stubs


def _is_list(block: Block, labels: list[LabelColumn]) -> bool:
    panel, rows = block.panel, block.body
    if not labels or len(panel.down) != 1 or block.bare_rows or block.roles.rows:
        return False
    if any(not label.is_complete for label in labels):
        return False
    cells = block.columns.cells(next(iter(panel.down)), rows)
    if any(describe(cell).meaning.said().keys() > {"age"} for cell in set(cells)):
        return False
    # Other words among the ages are headings, unless no age follows them.
    ages = panel.ages_of_rows(rows)
    last = next((at for at in reversed(range(len(rows))) if ages[at]), 0)
    others = {cell for cell, age in zip(cells[:last], ages, strict=False) if not age}
    if not all(map(_is_all_ages, others)):
        return False
    mixed = (label for label in labels if label.dimension is Dimension.MIXED)
    return all(_has_every_age(block, label, ages) for label in mixed)


def _is_all_ages(cell: Cell) -> bool:
    return parse_age(cell) is AgeWord.ALL or describe(cell).is_total


def _has_every_age(block: Block, label: LabelColumn, ages: Sequence[Age | None]) -> bool:
    """Whether no value of a column only heads the others."""
    cells = block.columns.cells(label.index, block.body)
    with_groups = {cell for cell, age in zip(cells, ages, strict=True) if isinstance(age, AgeGroup)}
    has_statuses = any(describe(cell).meaning.status in SIDES for cell in with_groups)
    is_dense = sum(a == b for a, b in pairwise(cells)) > len(cells) / 4
    sexes = [describe(cell).meaning for cell in with_groups if describe(cell).meaning.sex]
    is_crossed = has_statuses and any(meaning.status for meaning in sexes)
    return len(with_groups) == len(label.values) and (is_dense or is_crossed)


def _read_list(block: Block, labels: list[LabelColumn], stubs: Stubs) -> None:
    panel, rows = block.panel, list(block.body)
    age_cells = block.columns.cells(next(iter(panel.down)))
    while rows and not panel.age_of_row(rows[-1]) and not _is_all_ages(age_cells[rows[-1]]):
        stubs.unread.insert(0, rows.pop())
    by_labels: dict[tuple[Cell, ...], list[int]] = defaultdict(list)
    cells = (block.columns.cells(label.index, rows) for label in labels)
    for row, key in zip(rows, zip(*cells, strict=True), strict=True):
        by_labels[key].append(row)
    by_meaning: dict[Meaning, list[int]] = {}
    for key, lines in by_labels.items():
        meaning = _together(labels, key, stubs.names)
        if NO_SEX in (meaning.version or ""):
            stubs.unsexed += lines
        else:
            by_meaning[meaning] = (
                sorted(by_meaning[meaning] + lines) if meaning in by_meaning else lines
            )

    def age_of(row: int) -> Age:
        return panel.age_of_row(row) or AgeWord.ALL

    stubs.runs = [Run(meaning, lines, age_of) for meaning, lines in by_meaning.items()]


def _together(labels: list[LabelColumn], cells: Sequence[Cell], names: Names) -> Meaning:
    """What the labels of one row say."""
    fields: dict[str, object] = {}
    areas, versions = [], []
    for label, cell in zip(labels, cells, strict=True):
        for name, value in label.said(cell):
            if name == "area":
                areas.append((label.index, value))
            elif name == "version":
                versions.append(value)
            elif name == "country" and fields.get(name, value) != value:
                fields[name] = one_country(str(fields[name]), value)
            else:
                fields[name] = value
    if areas:
        fields["area"] = names.of(tuple(areas))
    if versions:
        fields["version"] = ", ".join(filter(None, dict.fromkeys(versions)))
    return NOTHING._replace(**fields)  # type: ignore[arg-type]
