"""From a table's rows to the age groups that are graduated."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, FIRST_AGE, TOP_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice, about
from galp_desktop.models.literacy.table import LiteracyTable, Observation

LATEST_FIRST_AGE = 18  # some surveys begin with adults of 16 or 18
EARLIEST_OPEN_AGE = 50
OLD_AGE = 64  # a table that stops before this age says too little of 15+
CHILDREN = AgeGroup(FIRST_AGE, ENTRY_AGE - 1)


@dataclass(frozen=True)
class GroupRate:
    ages: AgeGroup
    rate: float


def five_year_runs(rows: Iterable[Observation]) -> list[tuple[AgeGroup, list[Observation]]]:
    """Gather the rows that lie inside one five-year group, or past the top age."""
    aged = sorted(((row.ages, row) for row in rows if row.ages), key=lambda pair: pair[0].first)
    runs = []
    for _, pairs in groupby(aged, key=lambda pair: _run_of(pair[0])):
        groups, members = zip(*pairs, strict=True)
        first, last = min(groups[0].first, TOP_AGE), groups[-1].last
        reaches_top = last is None or last >= TOP_AGE
        runs.append((AgeGroup(first, None if reaches_top else last), list(members)))
    return runs


def _run_of(ages: AgeGroup) -> int | AgeGroup:
    if ages.first >= TOP_AGE:
        return TOP_AGE // 5
    inside_one = ages.last is not None and ages.first // 5 == ages.last // 5
    return ages.first // 5 if inside_one else ages


def observed_groups(
    table: LiteracyTable, sex: Sex, persons: Floats
) -> tuple[tuple[GroupRate, ...], list[Notice]]:
    """The proportions literate to graduate, youngest first, in groups of five years or more.

    A rate is literate / (literate + illiterate). Single years are summed first, because census ages
    heap. `persons`, from age 0 to 100+, weights the rows that give a rate alone.
    """
    notices = []
    groups = []
    for ages, rows in five_year_runs(table.rows[sex]):
        if ages.first < FIRST_AGE and ages.stop <= ENTRY_AGE:
            notices.append(Notice(Message("groups.children_unused")))
            continue
        if len(rows) > 1:
            notices.append(Notice(Message("groups.summed")))
        rate = _joint_rate(rows, persons)
        if not math.isnan(rate):
            groups.append(GroupRate(ages, rate))
    _check(table, sex, groups)
    groups[0], on_first = _as_first_group(groups[0])
    return tuple(groups), [*notices, *on_first, *_on_coverage(sex, groups)]


def _joint_rate(rows: Sequence[Observation], persons: Floats) -> float:
    rates, weights = [], []
    for row in rows:
        if row.ages and not math.isnan(row.rate):
            rates.append(row.rate)
            weights.append(row.known or float(persons[row.ages.within()].sum()))
    if len(rates) < 2:
        return rates[0] if rates else math.nan
    return float(np.average(rates, weights=weights if sum(weights) else None))


def _check(table: LiteracyTable, sex: Sex, groups: Sequence[GroupRate]) -> None:
    adults = [group for group in groups if group.ages.stop > ENTRY_AGE]
    impossible = [group for group in groups if not 0 <= group.rate <= 1]
    if len(adults) < 2:
        fault = Message("groups.too_few")
    elif adults[0].ages.first > LATEST_FIRST_AGE:
        fault = Message("groups.no_young_adults", ages=adults[0].ages)
    elif impossible:
        fault = Message("groups.impossible_rate", ages=impossible[0].ages)
    else:
        return
    raise InputError(about(sex, fault).at(table.source.place))


def _as_first_group(group: GroupRate) -> tuple[GroupRate, list[Notice]]:
    ages = group.ages
    if ages.last == CHILDREN.last:
        stands_for = CHILDREN
    elif ages.first < FIRST_AGE:
        stands_for = AgeGroup(FIRST_AGE, ages.last)
    else:
        stands_for = AgeGroup(min(ages.first, ENTRY_AGE), ages.last)
    notices = []
    if stands_for != ages:
        message = Message("groups.stands_for", ages=ages, other=stands_for)
        notices.append(Notice(message, warning=stands_for != CHILDREN))
    if stands_for.first == ENTRY_AGE:
        notices.append(Notice(Message("groups.no_children")))
    return replace(group, ages=stands_for), notices


def _on_coverage(sex: Sex, groups: Sequence[GroupRate]) -> list[Notice]:
    notices = []
    next_ages = [*(group.ages.first for group in groups[1:]), TOP_AGE + 1]
    for group, next_age in zip(groups, next_ages, strict=True):
        has_no_results = next_age > TOP_AGE and group.ages.stop <= OLD_AGE  # see `oldest_cohorts`
        if group.ages.stop < next_age and not has_no_results:
            gap = AgeGroup(group.ages.stop, None if next_age > TOP_AGE else next_age - 1)
            message = Message("groups.gap", sex=sex, ages=gap)
            notices.append(Notice(message, warning=gap.first < 85))
    last = groups[-1].ages
    if last.is_open and last.first < EARLIEST_OPEN_AGE:
        message = Message("groups.early_open_group", ages=last)
        notices.append(Notice(message, warning=True))
    return notices


def notices_on_unknowns(table: LiteracyTable) -> list[Notice]:
    """The shares of people who are left out of the rates."""
    rows = [row for sex in table.sexes for row in table.rows[sex]]
    counted = [row for row in rows if row.ages is None or row.ages.stop > FIRST_AGE]
    everyone = sum(row.total or 0 for row in counted)
    no_age = sum(row.total or 0 for row in counted if row.ages is None)
    no_literacy = sum(row.unknown for row in counted if row.ages and row.total)
    notices = []
    if no_age:
        share = no_age / everyone
        message = Message("groups.unknown_age", share=share)
        notices.append(Notice(message, warning=share > 0.05))
    if no_literacy:
        share = no_literacy / everyone
        message = Message("groups.unknown_literacy", share=share)
        notices.append(Notice(message, warning=share > 0.05))
    return notices
