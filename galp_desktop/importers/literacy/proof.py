"""Checking what was read of a literacy table against the totals and rates that it prints."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from galp_desktop.core.ages import FIRST_AGE, AgeGroup, Floats, Sex
from galp_desktop.importers.literacy.observations import ObservationReader
from galp_desktop.importers.literacy.rates import RATE_SLACK
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables import reconcile
from galp_desktop.tables.age_chain import holds, stop_of
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import SIDES, Fact, Status
from galp_desktop.tables.reconcile import Check, Proof, rate_check
from galp_desktop.tables.select.candidates import Candidate

Persons = Callable[[Sex], Floats | None]
"""The country's population by single age, if it is known."""

# The UN's age structure is not quite that of a census, and even less that of an area.
_MARGIN_OF_WEIGHTS, _WIDE_MARGIN = 0.025, 0.05
_OPEN_ENOUGH = 65


def check_table(
    readers: Mapping[Sex, ObservationReader],
    rows: Mapping[Sex, Sequence[Observation]],
    persons: Persons,
    proof: Proof,
    candidate: Candidate,
) -> None:
    counts = {key: fact for reader in readers.values() for key, fact in reader.printed_counts()}
    step = max(reader.step for reader in readers.values())
    chains = {sex: reader.chain for sex, reader in readers.items()}
    categories = {category for _, _, category in counts}
    if categories >= set(SIDES):
        parts = sorted(categories - {Status.TOTAL})
        checks = list(reconcile.over_categories(counts, parts, step))
        # Without a count of those who did not answer, the rest of the total are such people.
        if not proof.add_if_most_agree(checks) and Status.UNKNOWN in categories:
            proof.add(checks)
    else:
        others = {key: fact for reader in readers.values() for key, fact in reader.printed_levels()}
        parts = sorted({category for _, _, category in (*counts, *others)} - {Status.TOTAL})
        proof.add_if_most_agree(reconcile.over_categories(counts | others, parts, step))
    has_others = any(section.has_other_sexes for section in candidate.sections)
    proof.add(reconcile.over_sexes(counts, step, has_others=has_others))
    reconcile.over_ages(counts, chains, step, proof)
    for sex, reader in readers.items():
        margin = _WIDE_MARGIN if candidate.area else _MARGIN_OF_WEIGHTS
        proof.add(_printed_rates(reader, rows[sex], partial(persons, sex), margin))
    if len(readers) == len(Sex) and readers[Sex.BOTH].is_from_rates:
        proof.add(_rates_of_both_sexes(readers[Sex.BOTH], rows))


def _printed_rates(
    reader: ObservationReader,
    rows: Sequence[Observation],
    persons: Callable[[], Floats | None],
    margin: float,
) -> Iterator[Check]:
    for age, printed in reader.printed_rates():
        span = age if isinstance(age, AgeGroup) else AgeGroup(0)
        inside = {row.ages: row for row in rows if row.ages and holds(span, row.ages)}
        inside = {ages: row for ages, row in inside.items() if not math.isnan(row.rate)}
        is_source = reader.is_from_rates and list(inside) == [age]
        is_unused = age is AgeWord.UNKNOWN or stop_of(span) <= FIRST_AGE
        if not inside or is_source or is_unused or age in reader.not_checks:
            continue
        first, last = min(each.first for each in inside), max(map(stop_of, inside))
        is_whole = first == span.first and last == stop_of(span)
        if all(row.known for row in inside.values()):
            check = _against_counts(reader, printed, list(inside.values()))
            if check.fault and not is_whole:
                continue  # it may take in ages that have no row
            yield check
        elif (first == span.first or age is AgeWord.ALL) and last >= min(
            stop_of(span), _OPEN_ENOUGH
        ):
            wide = margin if is_whole else _WIDE_MARGIN
            yield _against_rates(printed, inside, persons(), reader.rate_step, wide)


def _against_counts(reader: ObservationReader, printed: Fact, rows: list[Observation]) -> Check:
    """Offices count those who did not answer in three different ways."""
    literate, known = sum(row.literate or 0 for row in rows), sum(row.known or 0 for row in rows)
    total = known + sum(row.unknown for row in rows)
    readings = [literate / known, literate / total, 1 - (known - literate) / total]
    if reader.rates_are_assumed:
        readings += [1 - each for each in readings]
    rounding = reconcile.slack(reader.step, len(rows), known) / known
    return rate_check(printed, readings, reader.rate_step + rounding)


def _against_rates(
    printed: Fact,
    rows: Mapping[AgeGroup, Observation],
    persons: Floats | None,
    step: float,
    margin: float,
) -> Check:
    """A mean lies among its parts, and near their mean as weighted by the country's population."""
    rates = [row.rate for row in rows.values()]
    weights = None if persons is None else [persons[ages.within()].sum() + 1e-9 for ages in rows]
    mean = float(np.average(rates, weights=weights))
    is_among = min(rates) - step - RATE_SLACK <= printed.value <= max(rates) + step + RATE_SLACK
    if is_among and weights is None:
        return Check(printed.place, None)
    return rate_check(printed, [mean], step + margin * is_among)


def _rates_of_both_sexes(
    reader: ObservationReader, rows: Mapping[Sex, Sequence[Observation]]
) -> Iterator[Check]:
    males, females = ({row.ages: row.rate for row in rows[sex]} for sex in (Sex.MALE, Sex.FEMALE))
    for age, printed in reader.printed_rates():
        if (
            isinstance(age, AgeGroup)
            and not math.isnan(males.get(age, math.nan))
            and age in females
        ):
            mean, gap = (males[age] + females[age]) / 2, abs(males[age] - females[age])
            yield rate_check(printed, [mean], gap / 2 + reader.rate_step)
