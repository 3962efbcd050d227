"""A back-test's errors as tables, a CSV file, a workbook or a PDF."""

import math
from collections import Counter, defaultdict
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
from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.colours import series_colour
from galp_desktop.reports.kit.content import Chart, Column, Format, Kind, Series, Table, Value
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import report_ending
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.rounding import points_in_words

if TYPE_CHECKING:
    from galp_desktop.reports.kit.pdf import Pdf
    from galp_desktop.reports.kit.sheet import Sheet

CSV_HEADER = "method,age_group,horizon,places,comparisons,mean_absolute_error,bias,within_80"
MOST_PLACES_NAMED = 4
FEW_PLACES = 10
TIE = 0.1  # points: mean errors that differ by less do not tell two bases apart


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

    @cached_property
    def _by_place(self) -> dict[str, list[Trial]]:
        """In the order of their names."""
        by_key = defaultdict(list)
        for trial in self.trials:
            by_key[trial.country, trial.area].append(trial)
        return dict(sorted((place_name(*key), trials) for key, trials in by_key.items()))

    @property
    def subject(self) -> str:
        """The places and the years that were tested."""
        places = spaced("; ").join(self._by_place)
        if len(self._by_place) > MOST_PLACES_NAMED:
            places = tr("{count:,.0f} places", count=len(self._by_place))
        return f"{places} ({_years_of(self.trials)})"

    def verdict(self) -> list[str]:
        """Which base came closest for the widest age group, and how far to trust that."""
        if not self.scores:
            return []
        score = self.scores[0]
        best = min(Base, key=lambda base: score.errors[base].absolute)
        errors, kept = score.errors[best], score.errors[None]
        closest = [b.label for b in Base if score.errors[b].absolute < errors.absolute + TIE]
        told = [
            tr(
                "Closest at ages {ages}, off by {error} on average: {bases}.",
                ages=score.ages,
                bases=", ".join(closest),
                error=points_in_words(errors.absolute),
            )
        ]
        if len(closest) > 1:
            told.append(tr("A difference of under {points} is a tie.", points=points_in_words(TIE)))
        last_value = points_in_words(kept.absolute)
        if kept.absolute < errors.absolute + TIE:
            told.append(
                tr("No base beat keeping the last value, off by {error}.", error=last_value)
            )
        else:
            told.append(tr("Keeping the last value would be off by {error}.", error=last_value))
        if not math.isnan(errors.inside):
            held = tr(
                "The 80% interval of {base} held {share:.0f}% of the later observations.",
                base=best.label,
                share=errors.inside,
            )
            told.append(held)
        if score.places < FEW_PLACES:
            told.append(tr("So few places cannot show which base is best in general."))
        return told

    def tables(self) -> list[Table]:
        """Errors, biases, the intervals' coverage, and each place's errors."""
        rows = _without_repeats(self.scores)
        with_intervals = [score for score in rows if score.ages in (ADULTS, YOUTH)]
        return [
            _table(tr("Mean absolute error (points)"), rows, "absolute", Format.FINE_RATE),
            _table(tr("Bias (points; below 0 is too low)"), rows, "bias", Format.FINE_CHANGE),
            _table(tr("Within the 80% interval (%)"), with_intervals, "inside", Format.RATE),
            self._places_table(),
        ]

    def _places_table(self) -> Table:
        """For each place's widest age group."""
        columns = [
            *map(Column, (tr("Place"), tr("Years"), tr("Ages"))),
            *(Column(method_label(method), Format.FINE_RATE) for method in METHODS),
        ]
        rows: list[list[Value]] = []
        for name, trials in self._by_place.items():
            for score in scores(trials)[:1]:
                errors = (score.errors[method].absolute for method in METHODS)
                rows.append([name, _years_of(trials), str(score.ages), *errors])
        return Table(tr("Mean absolute error by place (points)"), columns, rows)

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
        page.title(tr("Back-test"), f"{self.subject}. {self.selection.label}")
        page.paragraphs(" ".join(self.verdict()))
        page.warnings(self.notices)
        charts = [self.chart(ages) for ages in (ADULTS, YOUTH)]
        if drawn := [chart for chart in charts if chart.categories]:
            page.charts(*drawn)
        for table in self.tables():
            if table.rows:
                page.table(table)


def _without_repeats(rows: Sequence[Score]) -> list[Score]:
    """Where an age group has one band of years, the row for all of them would only repeat it."""
    bands = Counter(score.ages for score in rows if score.horizons)
    return [score for score in rows if score.horizons or bands[score.ages] > 1]


def _years_of(trials: Sequence[Trial]) -> str:
    return f"{min(each.start for each in trials)}-{max(each.year for each in trials)}"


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
