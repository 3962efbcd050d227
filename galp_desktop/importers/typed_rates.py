"""Literacy rates that the user has typed: any age groups, for either sex or both."""

from collections.abc import Iterable, Mapping, Sequence

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.evidence import ObservedRate, ObservedYear
from galp_desktop.models.literacy.table import LiteracyTable, Measure, Observation
from galp_desktop.tables.ages import parse_age

TypedRow = tuple[str, Mapping[Sex, float]]
"""An age group's label, and its rates in percent."""

_ROUNDING = 0.5  # points


def typed_table(
    country: str, year: int, source: str, measure: Measure, rows: Sequence[TypedRow]
) -> tuple[LiteracyTable, ObservedYear | None]:
    """The table has the narrowest groups. If some overlap, the observation has them all."""
    if not (source := " ".join(source.split())):
        raise InputError(Message("typed_rates.no_source"))
    percents = _percents(rows)
    by_sex = {
        sex: {ages: rates[sex] / 100 for ages, rates in percents.items() if sex in rates}
        for sex in Sex
        if any(sex in rates for rates in percents.values())
    }
    apart = {
        sex: tuple(Observation(ages, stated_rate=rates[ages]) for ages in _narrowest(rates))
        for sex, rates in by_sex.items()
    }
    table = LiteracyTable(
        country,
        year,
        apart,
        source=SourceFile(source, ""),
        notices=(Notice(Message("typed_rates.typed", source=source)),),
        measure=measure,
        published_adults={
            sex: rates[ADULTS]
            for sex, rates in by_sex.items()
            if ADULTS in rates and (sex is not Sex.BOTH or len(by_sex) == 1)
        },
    )
    if sum(len(table.rows[sex]) for sex in table.sexes) == sum(map(len, by_sex.values())):
        return table, None
    # A group such as 10-19 stands for its adults, as in any table.
    adults = {
        (sex, AgeGroup(max(ages.first, ENTRY_AGE), ages.last)): rate
        for sex, rates in by_sex.items()
        for ages, rate in sorted(rates.items(), key=lambda pair: pair[0].first)
        if ages.stop > ENTRY_AGE + 1
    }
    observed = tuple(ObservedRate(*group, rate) for group, rate in adults.items())
    return table, ObservedYear(year, observed, table.source, measure)


def _percents(rows: Sequence[TypedRow]) -> dict[AgeGroup, Mapping[Sex, float]]:
    percents: dict[AgeGroup, Mapping[Sex, float]] = {}
    for number, (label, rates) in enumerate(rows, start=1):
        if not rates:
            continue
        ages = parse_age(label)
        if not label.strip():
            fault = Message("typed_rates.no_ages")
        elif not isinstance(ages, AgeGroup):
            fault = Message("typed_rates.not_ages", text=label[:40])
        elif ages in percents:
            fault = Message("typed_rates.twice", ages=ages)
        elif not _is_between(rates):
            fault = Message("typed_rates.both_outside", ages=ages)
        else:
            percents[ages] = rates
            continue
        raise InputError(Message("typed_rates.in_row", row=number, fault=fault))
    if not percents:
        raise InputError(Message("typed_rates.no_rates"))
    if all(ages.stop <= ENTRY_AGE + 1 for ages in percents):
        raise InputError(Message("typed_rates.only_children"))
    if all(percent <= 1 for rates in percents.values() for percent in rates.values()):
        raise InputError(Message("typed_rates.proportions"))
    return percents


def _is_between(rates: Mapping[Sex, float]) -> bool:
    if len(rates) < len(Sex):
        return True
    low, high = sorted((rates[Sex.MALE], rates[Sex.FEMALE]))
    return low - _ROUNDING <= rates[Sex.BOTH] <= high + _ROUNDING


def _narrowest(groups: Iterable[AgeGroup]) -> list[AgeGroup]:
    """From young to old, without the wider of two that overlap."""
    kept: list[AgeGroup] = []
    for ages in sorted(groups, key=lambda ages: ages.width):
        if all(ages.stop <= other.first or other.stop <= ages.first for other in kept):
            kept.append(ages)
    return sorted(kept, key=lambda ages: ages.first)
