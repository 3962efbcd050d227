"""A back-test's errors as tables, a CSV file, a workbook or a PDF."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from galp_desktop.analysis.accuracy.backtest import METHODS, Trial
from galp_desktop.analysis.accuracy.backtest_scores import (
    Score,
    Selection,
    method_label,
    method_name,
    scores,
)
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.colours import series_colour
from galp_desktop.reports.kit.content import Chart, Column, Format, Kind, Series, Table, Value
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import report_ending
from galp_desktop.reports.kit.provenance import add_sources

if TYPE_CHECKING:
    from galp_desktop.reports.kit.pdf import Pdf
    from galp_desktop.reports.kit.sheet import Sheet

CSV_HEADER = "method,age_group,horizon,places,comparisons,mean_absolute_error,bias,within_80"


@dataclass(frozen=True, eq=False)
class BacktestReport:
    """The trials that `selection` keeps."""

    all_trials: Sequence[Trial]
    selection: Selection
    files: Sequence[SourceFile] = ()
    notices: Sequence[Notice] = ()

    @cached_property
    def trials(self) -> list[Trial]:
        return self.selection.of(self.all_trials)

    @cached_property
    def scores(self) -> list[Score]:
        return scores(self.trials, each_place_once=self.selection.each_place_once)

    def tables(self) -> list[Table]:
        """Errors, biases and the intervals' coverage."""
        with_intervals = [score for score in self.scores if score.ages in (ADULTS, YOUTH)]
        return [
            _table(tr("Mean absolute error (points)"), self.scores, "absolute", Format.FINE_RATE),
            _table(
                tr("Bias (points; below 0 is too low)"), self.scores, "bias", Format.FINE_CHANGE
            ),
            _table(tr("Within the 80% interval (%)"), with_intervals, "inside", Format.RATE),
        ]

    def chart(self, ages: AgeGroup) -> Chart:
        bands = [score for score in self.scores if score.ages == ages and score.horizons]
        series = [
            Series(
                method_label(method),
                [score.errors[method].absolute for score in bands],
                series_colour(index),
            )
            for index, method in enumerate(METHODS)
        ]
        titles = (
            tr("Ages {ages}", ages=ages),
            tr("Years ahead"),
            tr("Mean absolute error (points)"),
        )
        return Chart(Kind.BARS, *titles, [score.horizon_label for score in bands], series)

    def write_csv(self, stream: TextIO) -> None:
        stream.write(CSV_HEADER + "\n")
        for score in self.scores:
            counts = f"{score.ages},{score.horizon_name},{score.places},{score.trials}"
            for method, errors in score.errors.items():
                figures = (errors.absolute, errors.bias, errors.inside)
                shown = ",".join("" if math.isnan(each) else f"{each:z.4f}" for each in figures)
                stream.write(f"{method_name(method)},{counts},{shown}\n")

    def save(self, path: Path) -> None:
        """In the format that `path` ends in. A workbook also lists every comparison."""
        savers: dict[str, Callable[[Path], None]] = {
            ".csv": partial(save_csv, write=self.write_csv),
            ".xlsx": self._save_workbook,
            ".pdf": self._save_pdf,
        }
        savers[report_ending(path)](path)

    def _save_workbook(self, path: Path) -> None:
        from galp_desktop.reports.kit.book import Book, DataSheet

        book = Book(tr("Back-test"))
        self._summarise(book.sheet(tr("Back-test")))
        columns = trial_columns()
        widths = [9, 24, *[13] * (len(columns) - 2)]
        rows = trial_rows(self.trials)
        book.add_data(DataSheet(tr("Comparisons"), columns, widths, rows, len(self.trials)))
        add_sources(book, [], self.files, self.notices)
        book.save(path)

    def _save_pdf(self, path: Path) -> None:
        from galp_desktop.reports.kit.pdf import Pdf

        pdf = Pdf(tr("Back-test"))
        self._summarise(pdf)
        pdf.sources([], self.files, self.notices)
        pdf.save(path)

    def _summarise(self, page: "Sheet | Pdf") -> None:
        page.title(tr("Back-test"), self.selection.label)
        page.warnings(self.notices)
        charts = [self.chart(ages) for ages in (ADULTS, YOUTH)]
        if drawn := [chart for chart in charts if chart.categories]:
            page.charts(*drawn)
        for table in self.tables():
            if table.rows:
                page.table(table)


def _table(title: str, rows: Sequence[Score], figure: str, shown_as: Format) -> Table:
    methods = tuple(Base) if figure == "inside" else METHODS
    columns = [
        Column(tr("Ages")),
        Column(tr("Years ahead")),
        Column(tr("Places"), Format.COUNT),
        Column(tr("Comparisons"), Format.COUNT),
        *(Column(method_label(method), shown_as) for method in methods),
    ]
    values: list[list[str | float]] = [
        [
            str(score.ages),
            score.horizon_label,
            score.places,
            score.trials,
            *(getattr(score.errors[method], figure) for method in methods),
        ]
        for score in rows
    ]
    totals = [index for index, score in enumerate(rows) if not score.horizons]
    return Table(title, columns, values, bold_rows=totals)


def trial_columns() -> list[Column]:
    return [
        Column(tr("Country")),
        Column(tr("Area")),
        Column(tr("From"), Format.YEAR),
        Column(tr("To"), Format.YEAR),
        Column(tr("Sex")),
        Column(tr("Ages")),
        Column(tr("Observed"), Format.FINE_RATE),
        *(Column(method_label(method), Format.FINE_RATE) for method in METHODS),
    ]


def trial_rows(trials: Iterable[Trial]) -> Iterator[list[Value]]:
    for each in trials:
        who: list[Value] = [each.country, each.area, each.start, each.year, each.sex.label]
        yield [*who, str(each.ages), each.observed, *(each.projected[one] for one in METHODS)]
