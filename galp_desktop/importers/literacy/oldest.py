"""What a printed figure for 15+ tells of the oldest ages, where a table has no row for them."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.literacy.observations import ObservationReader
from galp_desktop.importers.literacy.proof import Persons
from galp_desktop.importers.literacy.rates import RATE_SLACK
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables.facts import Status

Rows = tuple[Observation, ...]

_DERIVED_FROM = range(50, 76)  # the first ages of an open group that is worth working out
_SHAKY_LEVERAGE = 3
_TOO_FEW_TO_TELL = 60  # the people above this age hardly move the rate of 15+


def with_oldest(
    sex: Sex, rows: Rows, reader: ObservationReader, persons: Persons, notices: list[Notice]
) -> Rows:
    """Where the ages stop at 64 or so, the rest are 15+ less the younger groups."""
    adults = _adults(rows)
    last = max(adults, key=lambda ages: ages.first, default=ADULTS)
    if last.is_open or last.stop not in _DERIVED_FROM:
        return rows
    oldest = AgeGroup(last.stop)
    counts = {key[2]: fact.value for key, fact in reader.printed_counts() if key[1] == ADULTS}
    printed = dict(reader.printed_rates()).get(ADULTS)
    if len(counts.keys() - {Status.UNKNOWN}) > 1 and all(row.known for row in adults.values()):
        known = counts.get(Status.TOTAL, 0) - counts.get(Status.UNKNOWN, 0)
        literate = counts.get(Status.LITERATE, known - counts.get(Status.ILLITERATE, 0))
        illiterate = counts.get(Status.ILLITERATE, known - literate)
        literate -= sum(row.literate or 0 for row in adults.values())
        illiterate -= sum(row.illiterate or 0 for row in adults.values())
        if min(literate, illiterate) < 0 or reader.is_rounding(
            literate + illiterate, 0, len(adults)
        ):
            return rows
        derived = Observation(oldest, literate, illiterate)
        notices.append(Notice(Message("literacy_table.oldest_derived", sex=sex, ages=oldest)))
    elif printed and (by_age := persons(sex)) is not None:
        shares = by_age / by_age[ADULTS.within()].sum()
        share = float(shares[oldest.within()].sum())
        younger = sum(float(shares[ages.within()].sum()) * row.rate for ages, row in adults.items())
        if not -RATE_SLACK <= printed.value - younger <= share + RATE_SLACK:
            return rows
        derived = Observation(oldest, stated_rate=min(max((printed.value - younger) / share, 0), 1))
        said = Message("uis.derived", sex=sex, ages=oldest, rate=derived.rate, points=1 / share)
        notices.append(Notice(said, warning=1 / share > _SHAKY_LEVERAGE))
    else:
        return rows
    return (*(row for row in rows if row.ages), derived, *(row for row in rows if not row.ages))


def with_last_group_opened(
    rows: dict[Sex, Rows],
    readers: Mapping[Sex, ObservationReader],
    persons: Persons,
    notices: list[Notice],
) -> dict[Sex, Rows]:
    """An open group's rate, such as that of 35+, may stand in the row of its first five years."""
    opened = {}
    for sex, (*younger, last) in rows.items():
        printed, by_age = dict(readers[sex].printed_rates()).get(ADULTS), persons(sex)
        is_early = last.ages and not last.ages.is_open and last.ages.first < _TOO_FEW_TO_TELL
        if not (last.ages and is_early and younger and printed) or by_age is None:
            return rows
        opened[sex] = (*younger, replace(last, ages=AgeGroup(last.ages.first)))
        adults = _adults(opened[sex])
        weights = [by_age[ages.within()].sum() for ages in adults]
        rates = [row.rate for row in adults.values()]
        if not adults or abs(np.average(rates, weights=weights) - printed.value) > RATE_SLACK:
            return rows
    ages = next(iter(opened.values()))[-1].ages
    notices.append(Notice(Message("observed.open_group", ages=ages)))
    return opened


def _adults(rows: Rows) -> dict[AgeGroup, Observation]:
    """None at all unless they begin at 15."""
    adults = {row.ages: row for row in rows if row.ages and row.ages.first >= ENTRY_AGE}
    return adults if any(ages.first == ENTRY_AGE for ages in adults) else {}
