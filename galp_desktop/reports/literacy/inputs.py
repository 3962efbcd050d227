"""The table as it was read and as it was graduated."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import TOP_AGE, AgeGroup, Floats, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.table import Observation
from galp_desktop.reports.kit.colours import BY_SEX, INK, MUTED, pale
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
from galp_desktop.reports.literacy.unobserved import last_table_ages


def age_label(age: int) -> str:
    return str(AgeGroup(age, None if age == TOP_AGE else age))


def rows_read(baseline: Baseline) -> dict[Sex, list[Observation]]:
    """The table's rows. One made from the pooled fit also has rows that rest on nothing."""
    table, last = baseline.table, last_table_ages(baseline)
    return {
        sex: [
            row
            for row in table.rows[sex]
            if not (baseline.is_fitted and row.ages and row.ages.stop - 1 > last[sex])
        ]
        for sex in table.sexes
    }


def as_read(baseline: Baseline) -> list[Table]:
    columns = [
        Column(tr("Age")),
        Column(tr("Total"), Format.COUNT),
        Column(tr("Literate"), Format.COUNT),
        Column(tr("Illiterate"), Format.COUNT),
        Column(tr("Not specified"), Format.COUNT),
        Column(tr("Literacy rate (%)"), Format.FINE_RATE),
    ]
    by_sex = rows_read(baseline).items()
    return [Table(sex.label, columns, [*map(_as_row, rows)]) for sex, rows in by_sex]


def _as_row(row: Observation) -> Sequence[Value]:
    ages = tr("Age unknown") if row.ages is None else str(row.ages)
    unknown = None if row.total is None else row.unknown
    return ages, row.total, row.literate, row.illiterate, unknown, 100 * row.rate


def as_graduated(baseline: Baseline) -> Table:
    series = [(sex, each) for sex in baseline.sexes for each in _series(baseline, sex)]
    columns = [Column(each.name, Format.FINE_RATE, sex.label) for sex, each in series]
    labels = map(age_label, _ages(baseline))
    rows = zip(labels, *(each.values for _, each in series), strict=True)
    return Table(tr("Literacy rate (%)"), [Column(tr("Age")), *columns], list(rows))


def graduation_charts(baseline: Baseline) -> list[Chart]:
    axes = tr("Age"), tr("Literate (%)")
    return [
        Chart(Kind.LINES, sex.label, *axes, _ages(baseline), series, value_range=(0, 100))
        for sex in baseline.sexes
        if (series := _series(baseline, sex))
    ]


def _ages(baseline: Baseline) -> range:
    return range(min(each.groups[0].ages.first for each in baseline.profiles.values()), TOP_AGE + 1)


def percents_by_age(baseline: Baseline, sex: Sex) -> Floats:
    """The observed, graduated and adjusted rates from age 0. NaN beyond the ages observed."""
    profile = baseline.profiles[sex]
    percents: Floats = 100 * np.array([profile.observed, profile.graduated, profile.adjusted])
    percents[:, last_table_ages(baseline)[sex] + 1 :] = np.nan
    return percents


def _series(baseline: Baseline, sex: Sex) -> list[Series]:
    percents = percents_by_age(baseline, sex)
    observed, graduated, adjusted = percents[:, _ages(baseline).start :].tolist()
    return [
        Series(tr("Observed"), observed, pale(MUTED, 0.5)),
        Series(tr("Graduated"), graduated, INK, Stroke.DASHED),
        Series(tr("Adjusted"), adjusted, BY_SEX[sex]),
    ]
