"""The age-period-cohort tab."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from galp_desktop.analysis.accuracy.age_period_cohort import (
    SIGNIFICANT,
    AgePeriodCohort,
    fit_age_period_cohort,
)
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.gui.shared.charts.lines import Line, LineChart, range_from_zero
from galp_desktop.gui.shared.theme import SEX_COLOURS
from galp_desktop.gui.shared.widgets.basics import column, label, panel, row
from galp_desktop.gui.shared.widgets.grid import Column, Grid, Value
from galp_desktop.i18n.language import format_number, spaced, tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.reports.kit.rounding import points_in_words

SMALLEST_P = 0.001


class EffectsView:
    def __init__(self) -> None:
        axes = (tr("Age"), tr("Year"), tr("Year of birth"))
        self.charts = [LineChart(title, tr("Effect (logits)"), "+.2f") for title in axes]
        self.text = label(wrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.tests = Grid(tr("Tests"))
        charts = row(*((chart, 1) for chart in self.charts))
        self._charts = panel(column((charts, 1), self.tests))
        self.layout = column((self._charts, 1), self.text)

    def show(self, censuses: Sequence[Baseline], sex: Sex) -> None:
        try:
            fit = fit_age_period_cohort(censuses, sex)
        except InputError as error:
            self._charts.hide()
            self.text.setText(str(error))
            return
        effects = (fit.age, fit.period, fit.cohort)
        shared_range = range_from_zero([*each.band, each.logits] for each in effects)
        name = tr("{sex}, ± 2 standard errors", sex=sex.label) if fit.tests else sex.label
        for chart, effect in zip(self.charts, effects, strict=True):
            band = effect.band if fit.tests else None
            line = Line(name, effect.at, effect.logits, SEX_COLOURS[sex], band=band)
            dots = Line("", effect.at, effect.logits, SEX_COLOURS[sex], "dots")
            chart.show_lines([line, dots], shared_range)
        self._show_tests(fit)
        self._charts.show()
        summary = tr(
            "Within cohorts the logit changes by {slope:+z.3f} a year, where GALP assumes 0. The "
            "fit misses by {miss}; with cohort effects alone, by {alone:.2f}.",
            slope=fit.age.slope,
            miss=points_in_words(fit.miss, decimals=2),
            alone=fit.miss_of_cohorts_alone,
        )
        self.text.setText("\n".join([summary, " ".join(notice.text for notice in fit.notices)]))

    def _show_tests(self, fit: AgePeriodCohort) -> None:
        columns = [
            Column("F", ",.2f"),
            Column(tr("Degrees of freedom"), "g"),
            Column("p", ".3f"),
            Column(tr("At the 5% level")),
        ]
        rows: list[list[Value]] = [
            [
                test.statistic,
                spaced("; ").join(map(str, test.freedom)),
                test.p if test.p >= SMALLEST_P else f"< {format_number(SMALLEST_P, '.3f')}",
                tr("Rejected: significant") if test.p < SIGNIFICANT else tr("Not rejected"),
            ]
            for test in fit.tests.values()
        ]
        self.tests.show_rows(columns, rows, [each.label for each in fit.tests])
        self.tests.fit_height()
        self.tests.setVisible(bool(rows))
