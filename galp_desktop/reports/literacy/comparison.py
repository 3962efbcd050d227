"""The scenarios side by side, in the study's own order (Lutz and Scherbov 2006, section 4.3)."""

import math
from dataclasses import replace

from galp_desktop.analysis.targets.comparison import Comparison, Split, compare
from galp_desktop.analysis.targets.seeking import NO_CHANGE
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Figure, widest_sex
from galp_desktop.reports.kit.colours import MUTED
from galp_desktop.reports.kit.content import (
    Chart,
    Column,
    Format,
    Kind,
    Series,
    Stroke,
    Table,
    Value,
)
from galp_desktop.reports.literacy.charts import rate_chart
from galp_desktop.reports.literacy.scenarios import scenario_lines
from galp_desktop.reports.literacy.unobserved import widest_group

LEAST_PART = 0.05  # points, which round to nothing
SPLIT_COLOURS = ("#999999", "#56B4E9", "#E69F00")


def as_reported(study: Study, year: int) -> Comparison:
    """On the target's figure, or else on the adults of `year`, as far as they were observed.

    Scenarios differ only after the jump-off, so for an earlier `year` it takes the last.
    """
    year = year if year > study.baseline.year else study.last_year
    return compare(study, Figure(year, widest_sex(study.baseline), widest_group(study.projection)))


def has_rivals(comparison: Comparison) -> bool:
    """Whether there is anything to compare a scenario with: another one, or a target."""
    return len(comparison.outcomes) > 1 or comparison.target is not None


def has_parts(comparison: Comparison) -> bool:
    """Whether any change is due to more than the cohorts' momentum."""
    splits = (each.split for each in comparison.outcomes)
    return any(abs(part) >= LEAST_PART for split in splits for part in (split.entry, split.adult))


def outcomes(comparison: Comparison, decimals: int | None = None) -> Table:
    """For a page that shows `decimals`, differences are those between the rounded figures."""
    figure, first = comparison.figure, comparison.outcomes[0]

    def above(value: float, other: float) -> float:
        if decimals is None:
            return value - other
        return round(value, decimals) - round(other, decimals)

    columns = [
        Column(tr("Scenario")),
        Column(tr("Gap (points)") if figure.is_gap else tr("Literacy rate (%)"), Format.FINE_RATE),
        Column(tr("Illiterate (persons)"), Format.COUNT),
        Column(tr("Difference (points)"), Format.FINE_CHANGE),
    ]
    rows: list[list[Value]] = [
        [
            each.scenario.label,
            each.value,
            each.illiterate,
            None if each is first else above(each.value, first.value),
        ]
        for each in comparison.outcomes
    ]
    notes = []
    if (level := comparison.level) is not None:
        columns.append(Column(tr("From the target (points)"), Format.FINE_CHANGE))
        columns.append(Column(tr("Target first met"), Format.WHOLE))
        for row, each in zip(rows, comparison.outcomes, strict=True):
            never = tr("Not by {year}", year=_years(comparison)[-1])
            first_met = None if math.isnan(each.value) else each.first_met or never
            row += [above(each.value, level), first_met]
        notes.append(f"{_target_name(comparison)}.")
    if len(rows) > 1:
        notes.append(tr('Differences are from the scenario "{name}".', name=first.scenario.label))
    table = Table(f"{figure.title}, {figure.year}", columns, rows, " ".join(notes))
    return table.without_empty_columns()


def parts(comparison: Comparison) -> Table:
    """Without a part that no scenario has."""
    by_part = zip(*(each.split for each in comparison.outcomes), strict=True)
    figures = {
        label: values
        for label, values in zip(Split.labels(), by_part, strict=True)
        if not all(abs(value) < NO_CHANGE for value in values)
    }
    figures[tr("Total")] = tuple(each.change for each in comparison.outcomes)
    names = [each.scenario.label for each in comparison.outcomes]
    return Table(
        _parts_title(comparison),
        [Column(tr("Scenario")), *(Column(label, Format.FINE_CHANGE) for label in figures)],
        list(zip(names, *figures.values(), strict=True)),
        tr("Momentum is what happens anyway, as younger cohorts replace older ones."),
    )


def every_year(comparison: Comparison) -> Table:
    columns = [Column(each.scenario.label, Format.FINE_RATE) for each in comparison.outcomes]
    rows = zip(_years(comparison), *(each.by_year for each in comparison.outcomes), strict=True)
    return Table(comparison.figure.title, [Column(tr("Year"), Format.YEAR), *columns], list(rows))


def course(comparison: Comparison) -> Chart:
    years = _years(comparison)
    lines = scenario_lines([(each.scenario, each.by_year) for each in comparison.outcomes])
    if comparison.level is not None:
        level = [comparison.level] * len(years)
        lines.append(Series(_target_name(comparison), level, MUTED, Stroke.DASHED))
    chart = rate_chart(comparison.figure.title, years, lines)
    return replace(chart, value_title=tr("Points")) if comparison.figure.is_gap else chart


def parts_chart(comparison: Comparison) -> Chart:
    by_part = zip(*(each.split for each in comparison.outcomes), strict=True)
    series = [Series(*each) for each in zip(Split.labels(), by_part, SPLIT_COLOURS, strict=True)]
    names = [each.scenario.label for each in comparison.outcomes]
    title = _parts_title(comparison)
    return Chart(Kind.STACKED, title, tr("Scenario"), tr("Points"), names, series)


def _years(comparison: Comparison) -> range:
    """The study's years, and those up to a target that lies beyond them."""
    return range(comparison.years.start, max(comparison.years.stop, comparison.figure.year + 1))


def _parts_title(comparison: Comparison) -> str:
    first, last = comparison.years[0], comparison.figure.year
    return tr("Change from {first} to {last} (points)", first=first, last=last)


def _target_name(comparison: Comparison) -> str:
    return tr("Target: {target}", target=comparison.target.label) if comparison.target else ""
