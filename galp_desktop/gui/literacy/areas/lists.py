"""The tabs that are one list of areas: the rankings, and the adjustment."""

from dataclasses import replace

from galp_desktop.core.ages import BROAD_GROUPS, AgeGroup
from galp_desktop.gui.literacy.areas.area_list import AreaList
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import (
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    row,
)
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.areas import tables
from galp_desktop.reports.literacy.areas.content import AreaReport


class RankingsTab(AreaTab):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._groups: list[AgeGroup] = []
        self.indicator, self.ages = choice_box(), choice_box()
        self.indicator.currentIndexChanged.connect(self._rank)
        self.ages.currentIndexChanged.connect(self._rank)
        self.list = AreaList(tr("Rankings"))
        self.list.opened.connect(self.opened)
        self.copy_button = button(tr("Copy for Excel"), lambda: self.copy(self.list.table))
        above = row(
            *(label_for(self.indicator, tr("Rank by")), self.indicator),
            *(label_for(self.ages, tr("Ages")), self.ages),
            (label(tr("Double-click an area to open it."), "hint", wrap=True), 1),
            self.copy_button,
        )
        self.lay_out(column(above, (self.list, 1)))

    def show_report(self, report: AreaReport) -> None:
        chosen = min(max(self.indicator.currentIndex(), 0), len(report.indicators) - 1)
        offer(self.indicator, (each.label for each in report.indicators), chosen)
        if (groups := list(dict.fromkeys([report.ages, *BROAD_GROUPS]))) != self._groups:
            self._groups = groups
            offer(self.ages, map(str, groups), 0)
        self.show_year(report)
        self.list.fit_columns()

    def show_year(self, report: AreaReport) -> None:
        super().show_year(report)
        of_ages = replace(report, ages=self._groups[self.ages.currentIndex()])
        indicator = report.indicators[self.indicator.currentIndex()]
        self.list.show_table(tables.ranking(of_ages, indicator, with_rest=True))

    def _rank(self) -> None:
        self.list.unsort()
        self.show_report(self.report)


class AdjustmentTab(AreaTab):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.list = AreaList(tr("Adjustment"))
        self.list.opened.connect(self.opened)
        self.note = label(wrap=True)
        self.copy_button = button(tr("Copy for Excel"), lambda: self.copy(self.list.table))
        self.lay_out(column(row((self.note, 1), self.copy_button), (self.list, 1)))

    def show_report(self, report: AreaReport) -> None:
        self.show_year(report)
        self.note.setText(self.list.table.note)

    def show_year(self, report: AreaReport) -> None:
        super().show_year(report)
        before, table = self.list.table, tables.adjustment(report)
        self.list.show_table(table)
        if (len(before.rows), len(before.columns)) != (len(table.rows), len(table.columns)):
            self.list.fit_columns()
