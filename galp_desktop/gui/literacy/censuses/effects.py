"""The age-period-cohort tab."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from galp_desktop.analysis.accuracy.age_period_cohort import fit_age_period_cohort
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.gui.shared.charts.lines import Line, LineChart, range_from_zero
from galp_desktop.gui.shared.theme import SEX_COLOURS
from galp_desktop.gui.shared.widgets.basics import column, label, panel, row
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline


class EffectsView:
    def __init__(self) -> None:
        axes = (tr("Age"), tr("Year"), tr("Year of birth"))
        self.charts = [LineChart(title, tr("Effect (logits)"), "+.2f") for title in axes]
        self.text = label(wrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._charts = panel(row(*((chart, 1) for chart in self.charts)))
        self.layout = column((self._charts, 1), self.text)

    def show(self, censuses: Sequence[Baseline], sex: Sex) -> None:
        try:
            fit = fit_age_period_cohort(censuses, sex)
        except InputError as error:
            self._charts.hide()
            self.text.setText(str(error))
            return
        effects = (fit.age, fit.period, fit.cohort)
        shared_range = range_from_zero(effect.logits for effect in effects)
        for chart, effect in zip(self.charts, effects, strict=True):
            lines = [
                Line(name, effect.at, effect.logits, SEX_COLOURS[sex], style)
                for name, style in ((sex.label, "solid"), ("", "dots"))
            ]
            chart.show_lines(lines, shared_range)
        self._charts.show()
        summary = tr(
            "Within cohorts the logit changes by {slope:+z.3f} a year, where GALP assumes 0. The "
            "fit misses by {miss:.2f} points; with cohort effects alone, by {alone:.2f}.",
            slope=fit.age.slope,
            miss=fit.miss,
            alone=fit.miss_of_cohorts_alone,
        )
        self.text.setText("\n".join([summary, " ".join(notice.text for notice in fit.notices)]))
