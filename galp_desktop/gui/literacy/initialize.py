"""Step 2, Initialize: the table as it was read, its notices, and its graduation."""

from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import Sex
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.charts.lines import Line, LineChart, percent_range
from galp_desktop.gui.shared.pages.initialize_base import InitializePageBase
from galp_desktop.gui.shared.theme import NEUTRAL, SERIES_COLOURS, SEX_COLOURS
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    choice_box,
    column,
    label,
    label_for,
    offer,
    row,
)
from galp_desktop.gui.shared.widgets.grid import PERCENT, PERSONS, Column, Value
from galp_desktop.gui.shared.widgets.report_grid import WideGrid
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline, initialize
from galp_desktop.models.literacy.graduation import AGES, Graduation
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.table import Observation
from galp_desktop.reports.literacy.inputs import percents_by_age, rows_read


class InitializePage(InitializePageBase[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.graduation = choice_box()
        self.graduation.activated.connect(self._choose_graduation)
        self.table = WideGrid(tr("The table as read"))
        self.charts = [LineChart(tr("Age"), tr("Literate (%)")) for _ in range(2)]
        pooled = tr("The pooled base does not use this graduation. See the page Evidence.")
        self.on_pooled = label(pooled, "hint", wrap=True)

        controls = row(
            (self.source, 1),
            self.read_again,
            self.population,
            label_for(self.graduation, tr("Graduation")),
            self.graduation,
        )
        left = column((self.table, 1), row(label(tr("Notices"), "heading"), STRETCH), self.notices)
        right = column(*((chart, 1) for chart in self.charts), self.on_pooled)
        self._sides = row((left, 6), (right, 5))
        self.setLayout(column(controls, self.proof, (self._sides, 1)))

    def refresh(self) -> None:
        super().refresh()
        baseline = self.document.study.baseline
        methods = list(Graduation)
        offer(self.graduation, (each.label for each in methods), methods.index(baseline.graduation))
        if baseline.is_fitted:
            self.source.setText(tr("The pooled base's rates"))
        self.on_pooled.setVisible(self.document.study.scenario.base == Base.POOLED)
        self._show_table(baseline)
        self.charts[1].setVisible(len(baseline.sexes) > 1)
        y_range = percent_range(profile.adjusted for profile in baseline.profiles.values())
        for chart, sex in zip(self.charts, baseline.sexes, strict=False):
            chart.set_title(f"{sex.label}, {baseline.year}")
            chart.show_lines(_lines(baseline, sex), y_range)

    def _show_table(self, baseline: Baseline) -> None:
        table = baseline.table
        by_sex = {sex: {row.ages: row for row in rows} for sex, rows in rows_read(baseline).items()}
        groups = sorted(
            {ages for rows in by_sex.values() for ages in rows},
            key=lambda ages: (ages.first, ages.stop) if ages else (np.inf, 0),
        )
        shown = [Column(tr("Literate"), PERSONS), Column(tr("Illiterate"), PERSONS)]
        shown += [Column(tr("Not stated"), PERSONS), Column("%", PERCENT)]
        has_unknown = any(row.unknown for rows in by_sex.values() for row in rows.values())
        wanted = [table.has_counts, table.has_counts, has_unknown, True]
        kept = [index for index, is_wanted in enumerate(wanted) if is_wanted]
        self.table.show_rows(
            [
                replace(shown[i], title=f"{sex.label}\n{shown[i].title}")
                for sex in by_sex
                for i in kept
            ],
            [
                [_figures(rows.get(ages))[i] for rows in by_sex.values() for i in kept]
                for ages in groups
            ],
            [str(ages) if ages else tr("Not stated") for ages in groups],
        )
        self._sides.setStretch(0, 10 if has_unknown else 6)  # two more columns need room

    def _choose_graduation(self, index: int) -> None:
        study, method = self.document.study, list(Graduation)[index]
        if method is not study.baseline.graduation:
            baseline = initialize(study.baseline.table, study.baseline.population, method)
            self.document.edit(tr("Change the graduation"), replace(study, baseline=baseline))


def _figures(row: Observation | None) -> list[Value]:
    return [row.literate, row.illiterate, row.unknown, 100 * row.rate] if row else [None] * 4


def _lines(baseline: Baseline, sex: Sex) -> list[Line]:
    shown = slice(baseline.profiles[sex].groups[0].ages.first, None)
    ages, (observed, graduated, adjusted) = AGES[shown], percents_by_age(baseline, sex)[:, shown]
    return [
        Line(tr("Observed"), ages, observed, SERIES_COLOURS[3], "steps"),
        Line(tr("Graduated"), ages, graduated, NEUTRAL, "dots"),
        Line(tr("Adjusted"), ages, adjusted, SEX_COLOURS[sex]),
    ]
