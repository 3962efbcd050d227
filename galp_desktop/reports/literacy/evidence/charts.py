"""The observations as points on the series, and the ages and cohorts that they cover."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import pooled_interval
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import captioned, tr
from galp_desktop.models.literacy.evidence import ObservedYear, Standing
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.colours import BY_SEX
from galp_desktop.reports.kit.content import Chart, Format, Kind, Series, Stroke
from galp_desktop.reports.literacy.charts import course, rate_chart
from galp_desktop.reports.literacy.evidence.series import PooledSeries
from galp_desktop.reports.literacy.unobserved import widest_group

UNUSED = "#8A8A8A"
CONTRADICTED = "#CC79A7"
_MARKS = {
    Standing.OBSERVED: Stroke.POINTS,
    Standing.MODELLED: Stroke.TRIANGLES,
    Standing.PROJECTED: Stroke.RINGS,
}


def evidence_chart(series: PooledSeries, sex: Sex, ages: AgeGroup) -> Chart:
    projection = series.projection
    bounds = pooled_interval(projection, sex, ages)
    lines = [
        Series(
            tr("Series, with 80% interval") if bounds else tr("Series"),
            projection.counts(sex, ages).percent.tolist(),
            BY_SEX[sex],
            band=(bounds[0].tolist(), bounds[1].tolist()) if bounds else None,
        )
    ]
    if series.with_all is not projection:
        percent = series.with_all.counts(sex, ages).percent.tolist()
        lines.append(Series(tr("With all observations"), percent, UNUSED, Stroke.FAINT))
    title = tr("{sex}, ages {ages}", sex=sex.label, ages=ages)
    return rate_chart(title, projection.years, [*lines, *_points(series, sex, ages)])


def scenario_chart(study: Study) -> Chart:
    """The chosen scenario, whatever its base, with the place's observations as points."""
    series = study.series
    ages = widest_group(series)
    chart = course(series, ages)
    *by_sex, everyone = chart.series
    shown = [everyone, *(replace(each, stroke=Stroke.FAINT) for each in by_sex)]
    with suppress(InputError):  # under another base, no observation may be in use
        shown += list(_points(PooledSeries(series, series), series.sexes[-1], ages))
    return replace(chart, series=shown)


def _points(series: PooledSeries, sex: Sex, ages: AgeGroup) -> Iterator[Series]:
    by_look: dict[tuple[Stroke, str, str], list[tuple[int, float]]] = {}
    for each in series.observations:
        if math.isnan(percent := series.observed(each, sex, ages)):
            continue
        colour = BY_SEX[sex] if each.is_used else UNUSED
        looks = [(_MARKS[each.standing], each.standing.label, colour)]
        if each.left_out is not None:
            looks = [(Stroke.CROSSES, tr("Left out"), colour)]
        if series.contradiction(each):
            looks.append((Stroke.FRAMES, tr("Contradicted"), CONTRADICTED))
        for look in looks:
            by_look.setdefault(look, []).append((each.year, percent))
    for stroke, name, colour in sorted(by_look, key=lambda look: look[0].value):
        years, percents = zip(*by_look[stroke, name, colour], strict=True)
        yield Series(name, percents, colour, stroke, at=years)


def coverage_charts(observations: Sequence[ObservedYear], sex: Sex) -> list[Chart]:
    """An upright line for each age group that was observed: by age, and by year of birth."""
    return [
        _coverage(observations, sex, tr("Ages observed"), tr("Age"), lambda _year, age: age),
        _coverage(
            observations, sex, tr("Cohorts observed"), tr("Year of birth"), lambda y, age: y - age
        ),
    ]


def _coverage(
    observations: Sequence[ObservedYear],
    sex: Sex,
    title: str,
    axis: str,
    height: Callable[[int, int], int],
) -> Chart:
    series = []
    for is_used, name, colour in ((True, tr("Used"), BY_SEX[sex]), (False, tr("Not used"), UNUSED)):
        groups = dict.fromkeys(
            (each.year, rate.ages)
            for each in observations
            for rate in each.rates
            if each.is_used == is_used and (rate.sex == sex or Sex.BOTH in (rate.sex, sex))
        )
        ends = [(height(y, ages.first), height(y, ages.stop - 1), math.nan) for y, ages in groups]
        if ends:
            years = [year for year, _ in groups for _ in range(3)]
            series.append(Series(name, [end for each in ends for end in each], colour, at=years))
        if ends and is_used:
            starts = dict.fromkeys((year, height(year, ages.first)) for year, ages in groups)
            at, heights = zip(*starts, strict=True)
            series.append(Series(tr("Youngest of a group"), heights, colour, Stroke.POINTS, at=at))
    span = range(observations[0].year - 3, observations[-1].year + 4)
    return Chart(
        Kind.LINES, captioned(title, sex.label), tr("Year"), axis, span, series, Format.WHOLE
    )
