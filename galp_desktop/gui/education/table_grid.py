"""A table of people by level, as it was read."""

from galp_desktop.gui.shared.widgets.grid import PERSONS, Column, Value, in_lines
from galp_desktop.gui.shared.widgets.report_grid import WideGrid
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.table import EducationTable


class TableGrid(WideGrid):
    def __init__(self) -> None:
        super().__init__(tr("The table as read"))

    def show_table(self, table: EducationTable) -> None:
        columns = [Column(in_lines(level.label, 10), PERSONS) for level in table.levels]
        rows: list[list[Value]] = []
        for by_age in table.counts:
            for ages, counts in zip(table.ages, by_age.tolist(), strict=True):
                has_levels = ages.first >= table.first_age
                rows.append([*(counts if has_levels else [None] * len(counts)), sum(counts)])
        titles = [f"{sex.label} {ages}" for sex in SEXES for ages in table.ages]
        self.show_rows([*columns, Column(tr("Total"), PERSONS)], rows, titles)
