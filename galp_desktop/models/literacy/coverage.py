"""Which people a table stands for: the whole country, or an area that is a share of it."""

import math
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, TOP_AGE, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.grouping import five_year_runs
from galp_desktop.models.literacy.table import LiteracyTable

PLAUSIBLE_RATIO = 1.25  # censuses and UN estimates seldom differ by more


def population_for(
    table: LiteracyTable, given: Population, national: Population | None
) -> Population:
    """The population to apply to `table`.

    For an area, `given` may be its own population or the country's. `national` tells the two
    apart; None means that `given` is known to be the country's.
    """
    if table.year not in given.years:
        raise InputError(
            Message(
                "coverage.year_missing",
                source=given.source,
                first=given.years[0],
                last=given.years[-1],
                year=table.year,
            )
        )
    if not table.area:
        return given
    if national is not None and not _is_national(table, given, national):
        message = Message("coverage.own_population", source=given.source, area=table.area)
        return replace(given, notices=(*given.notices, Notice(message)))
    return _as_shares(table, given)


def notices_on_total(table: LiteracyTable, population: Population) -> list[Notice]:
    """Warn when the table's adults are far from the population's. A sample's need not be near."""
    if any(row.sample_size for rows in table.rows.values() for row in rows):
        return []
    counted, expected = _counted_adults(table), _adults(table, population)
    if not counted or not expected or 1 / PLAUSIBLE_RATIO < counted / expected < PLAUSIBLE_RATIO:
        return []
    if 500 < expected / counted < 2000:
        doubt = Message("coverage.table_in_thousands")
    elif 500 < counted / expected < 2000:
        doubt = Message("coverage.population_in_thousands")
    else:
        doubt = Message("coverage.other_people")
    message = Message(
        "coverage.totals_differ",
        counted=counted,
        source=population.name,
        expected=expected,
        year=table.year,
        doubt=doubt,
    )
    return [Notice(message.at(table.source.place), warning=True)]


def counted_share(table: LiteracyTable, population: Population) -> float:
    """The table's adults over the population's. Zero for a table of rates."""
    return _counted_adults(table) / max(_adults(table, population), 1)


def _counted_adults(table: LiteracyTable) -> float:
    if not table.has_counts:
        return 0.0
    rows = (row for sex in table.sexes for row in table.rows[sex])
    return sum(row.total or 0 for row in rows if row.ages and row.ages.stop > ENTRY_AGE)


def _adults(table: LiteracyTable, population: Population) -> float:
    """The population at the table's adult ages, which in a survey may stop at 49."""
    adults = 0.0
    for sex in table.sexes:
        stop = max((row.ages.stop for row in table.rows[sex] if row.ages), default=ADULTS.stop)
        adults += float(population.in_year(sex, table.year)[ENTRY_AGE:stop].sum())
    return adults


def _is_national(table: LiteracyTable, given: Population, national: Population) -> bool:
    adults, counted = _adults(table, given), _counted_adults(table)
    if not adults or table.year not in national.years:
        return False
    from_nation = abs(math.log(adults / _adults(table, national)))
    if counted:
        return from_nation < abs(math.log(adults / counted))
    return from_nation < math.log(1.1)


def _as_shares(table: LiteracyTable, national: Population) -> Population:
    if not table.has_counts:
        fault = Message("coverage.area_without_counts", area=table.area)
        raise InputError(fault.at(table.source.place))
    elapsed = np.array(national.years)[:, None] - table.year
    age_at_jump_off = np.clip(np.arange(TOP_AGE + 1) - elapsed, 0, TOP_AGE)

    def scaled(sex: Sex) -> Floats:
        shares = _shares_by_age(table, sex if sex in table.sexes else table.sexes[0], national)
        persons: Floats = national.of(sex) * shares[age_at_jump_off]
        return persons

    message = Message("coverage.cohort_shares", area=table.area)
    return replace(
        national,
        male=scaled(Sex.MALE),
        female=scaled(Sex.FEMALE),
        is_cohort_shares=True,
        notices=(*national.notices, Notice(message, warning=True)),
    )


def _shares_by_age(table: LiteracyTable, sex: Sex, national: Population) -> Floats:
    persons = national.in_year(sex, table.year)
    shares = np.full(TOP_AGE + 1, np.nan)
    for ages, rows in five_year_runs(table.rows[sex]):
        counted, in_nation = sum(row.total or 0 for row in rows), persons[ages.within()].sum()
        # Children's rows are often left empty, which does not mean that there are none.
        if in_nation and (counted or ages.first >= ENTRY_AGE):
            shares[ages.within()] = counted / in_nation
    known = np.flatnonzero(~np.isnan(shares))
    if not len(known):
        return np.zeros(TOP_AGE + 1)
    filled: Floats = np.interp(np.arange(TOP_AGE + 1), known, shares[known])
    return filled
