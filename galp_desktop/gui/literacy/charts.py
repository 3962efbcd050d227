"""Step 5, Show Charts: GALP's pies and bars, the course over time, and the pyramid."""

from galp_desktop.analysis.accuracy.intervals import interval, interval_note
from galp_desktop.core.ages import ADULTS, FIVE_YEAR_GROUPS, TEN_YEAR_GROUPS, YOUTH
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.charts.bars import BarChart, Bars, PyramidChart, persons_unit
from galp_desktop.gui.shared.charts.lines import Line, LineChart, range_from_zero
from galp_desktop.gui.shared.charts.pie import PieChart
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.theme import ILLITERATE, LITERATE, SEX_COLOURS
from galp_desktop.gui.shared.widgets.basics import column, label, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection


class ChartsPage(Page[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._charted_over_time: Projection | None = None
        self.year_bar = YearBar()
        self.year_bar.chosen.connect(document.set_year)
        self.pies = {ages: [PieChart(), PieChart()] for ages in (ADULTS, YOUTH)}
        self.illiterate_bars = BarChart(tr("Age"), tr("Illiterate (%)"))
        self.literate_bars = BarChart(tr("Age"), tr("Literate (%)"))
        self.courses = {ages: LineChart(tr("Year"), tr("Literate (%)")) for ages in (ADULTS, YOUTH)}
        self.illiterates = LineChart(tr("Year"), "", ",.2f")
        self.on_intervals = label(role="hint", wrap=True)
        self.pyramid = PyramidChart()

        self.tabs = ChartTabs()
        pies = row(*self.pies[ADULTS], *self.pies[YOUTH])
        bars = row(self.illiterate_bars, self.literate_bars)
        self.tabs.add_charts(tr("Overview"), column((pies, 4), (bars, 5)), self._draw_overview)
        smaller = column(self.courses[YOUTH], self.illiterates)
        course = column((row((self.courses[ADULTS], 1), (smaller, 1)), 1), self.on_intervals)
        self.tabs.add_charts(tr("Over Time"), course, self._draw_course)
        self.tabs.add_charts(tr("Pyramid"), row(self.pyramid), self._draw_pyramid)
        self.setLayout(column(self.year_bar, (self.tabs, 1)))

    def show_year(self) -> None:
        self.year_bar.show_year(self.document.study.projection.years, self.document.year)
        self.tabs.draw()

    def _draw_overview(self) -> None:
        projection, year = self.document.study.projection, self.document.year
        sexes, index = projection.baseline.sexes, self.document.year_index
        for ages, pies in self.pies.items():
            pies[1].setVisible(len(sexes) > 1)
            for pie, sex in zip(pies, sexes, strict=False):
                counts = projection.counts(sex, ages)
                pie.set_title(f"{sex.label} {ages}, {year}")
                pie.show_shares(
                    counts.literate[index], counts.illiterate[index], counts.percent[index]
                )
        literate, illiterate = [], []
        for sex in sexes:
            groups = [projection.counts(sex, ages) for ages in TEN_YEAR_GROUPS]
            name, colour = sex.label, SEX_COLOURS[sex]
            literate.append(Bars(name, [each.percent[index] for each in groups], colour))
            illiterate.append(
                Bars(name, [each.percent_illiterate[index] for each in groups], colour)
            )
        names = [str(ages) for ages in TEN_YEAR_GROUPS]
        self.illiterate_bars.set_title(tr("Illiterate by age, {year}", year=year))
        self.illiterate_bars.show_bars(names, illiterate, (0, 103))
        self.literate_bars.set_title(tr("Literate by age, {year}", year=year))
        self.literate_bars.show_bars(names, literate, (0, 103))

    def _draw_course(self) -> None:
        projection = self.document.study.projection
        if projection is not self._charted_over_time:
            self._charted_over_time = projection
            self._draw_rates_over_time(projection)
            self._draw_illiterates(projection)
        for chart in (*self.courses.values(), self.illiterates):
            chart.mark(self.document.year)

    def _draw_rates_over_time(self, projection: Projection) -> None:
        for ages, chart in self.courses.items():
            lines = [
                Line(
                    sex.label,
                    projection.years,
                    projection.counts(sex, ages).percent,
                    SEX_COLOURS[sex],
                    band=interval(projection, sex, ages),
                )
                for sex in projection.sexes
            ]
            chart.set_title(tr("Literacy rate, ages {ages}, with 80% intervals", ages=ages))
            chart.show_lines(lines)
        self.on_intervals.setText(interval_note(projection))

    def _draw_illiterates(self, projection: Projection) -> None:
        persons = {sex: projection.counts(sex, ADULTS).illiterate for sex in projection.sexes}
        divisor, unit = persons_unit(max(values.max() for values in persons.values()))
        lines = [
            Line(sex.label, projection.years, values / divisor, SEX_COLOURS[sex])
            for sex, values in persons.items()
        ]
        self.illiterates.set_title(tr("Illiterate persons, ages {ages}", ages=ADULTS))
        self.illiterates.set_axis_titles(tr("Year"), unit)
        self.illiterates.show_lines(lines, range_from_zero(line.y for line in lines))

    def _draw_pyramid(self) -> None:
        projection, index = self.document.study.projection, self.document.year_index
        sides, widest = [], 0.0
        for sex in projection.baseline.sexes:
            groups = [projection.counts(sex, ages) for ages in FIVE_YEAR_GROUPS]
            widest = max(widest, *(each.population.max() for each in groups))
            stack = [
                Bars(tr("Illiterate"), [each.illiterate[index] for each in groups], ILLITERATE),
                Bars(tr("Literate"), [each.literate[index] for each in groups], LITERATE),
            ]
            sides.append((sex.label, stack))
        self.pyramid.set_title(tr("Population by literacy, {year}", year=self.document.year))
        self.pyramid.show_pyramid([str(ages) for ages in FIVE_YEAR_GROUPS], sides, widest)
