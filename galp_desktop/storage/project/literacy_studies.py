"""A literacy study as a project file holds it."""

import math
from typing import Any

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, Sex
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.graduation import AgeProfile, Graduation
from galp_desktop.models.literacy.grouping import GroupRate
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable, Measure, Observation
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.models.literacy.trend import LogitTrend
from galp_desktop.storage.project.evidence import observed_from_fields, observed_to_fields
from galp_desktop.storage.project.values import (
    Arrays,
    Fields,
    ages_from,
    index_into,
    number,
    source_from_fields,
    source_to_fields,
    typed,
    within,
)
from galp_desktop.storage.scenario_file import scenario_from_fields, scenario_to_fields

_AMOUNTS = ("literate", "illiterate", "unknown", "stated_rate", "standard_error", "sample_size")
_SERIES = ("observed", "graduated", "adjusted")
_AGE_COUNT = TOP_AGE + 1
_ROUNDING = 1e-9


def study_to_fields(study: Study, arrays: Arrays) -> dict[str, Any]:
    baseline = study.baseline
    return {
        "table": table_to_fields(baseline.table),
        "other_tables": [table_to_fields(table) for table in study.other_tables],
        "population": population_to_fields(baseline.population, arrays),
        "graduation": str(baseline.graduation),
        # Stored, not worked out again: a later release may graduate or fit differently.
        "jump_off": {str(sex): _start_to_fields(baseline, sex, arrays) for sex in baseline.sexes},
        "notices": notices_to_fields(baseline.notices),
        "evidence": [observed_to_fields(each) for each in baseline.evidence],
        "is_fitted": baseline.is_fitted,
        "scenarios": [scenario_to_fields(scenario) for scenario in study.scenarios],
        "chosen": int(study.chosen),
        "last_year": int(study.last_year),
        "target": _target_to_fields(study.target) if study.target else None,
        "in_batch": bool(study.in_batch),
        "costs": _costs_to_fields(study.costs),
    }


def study_from_fields(fields: Fields, arrays: Arrays) -> Study:
    scenarios = tuple(
        scenario_from_fields(typed(each, dict)) for each in typed(fields["scenarios"], list)
    )
    baseline = _baseline_from_fields(fields, arrays)
    last_year = typed(fields["last_year"], int)
    if not baseline.population.first_year <= baseline.year <= last_year:
        raise ValueError("last_year")
    return Study(
        baseline,
        scenarios,
        index_into(scenarios, fields["chosen"]),
        last_year,
        tuple(table_from_fields(each) for each in typed(fields["other_tables"], list)),
        None if fields["target"] is None else _target_from_fields(fields["target"]),
        typed(fields.get("in_batch", False), bool),
        _costs_from_fields(fields["costs"]) if "costs" in fields else Costs(),
    )


def population_to_fields(population: Population, arrays: Arrays) -> dict[str, Any]:
    return {
        "country": population.country,
        "first_year": int(population.first_year),
        "male": arrays.put(population.male),
        "female": arrays.put(population.female),
        "source": population.source,
        "interpolated": bool(population.interpolated),
        "reference_date": str(population.reference_date),
        "files": [source_to_fields(file) for file in population.files],
        "notices": notices_to_fields(population.notices),
        "own": bool(population.is_own),
        "cohort_shares": bool(population.is_cohort_shares),
    }


def population_from_fields(fields: Fields, arrays: Arrays) -> Population:
    male = within(arrays.get(fields["male"], -1, _AGE_COUNT), 0, math.inf)
    return Population(
        typed(fields["country"], str),
        typed(fields["first_year"], int),
        male,
        within(arrays.get(fields["female"], *male.shape), 0, math.inf),
        typed(fields["source"], str),
        typed(fields["interpolated"], bool),
        ReferenceDate(fields["reference_date"]),
        tuple(source_from_fields(file) for file in typed(fields["files"], list)),
        notices_from_fields(fields["notices"]),
        typed(fields.get("own", False), bool),
        typed(fields.get("cohort_shares", False), bool),
    )


def _baseline_from_fields(fields: Fields, arrays: Arrays) -> Baseline:
    table = table_from_fields(fields["table"])
    starts = {sex: fields["jump_off"][sex] for sex in table.sexes}
    return Baseline(
        table,
        population_from_fields(fields["population"], arrays),
        Graduation(fields["graduation"]),
        {sex: _profile_from_fields(start, arrays) for sex, start in starts.items()},
        {
            sex: LogitTrend(table.year, number(start["slope"]), number(start["intercept"]))
            for sex, start in starts.items()
        },
        notices_from_fields(fields["notices"]),
        tuple(map(observed_from_fields, typed(fields.get("evidence", []), list))),
        typed(fields.get("is_fitted", False), bool),
    )


def _start_to_fields(baseline: Baseline, sex: Sex, arrays: Arrays) -> dict[str, Any]:
    profile, trend = baseline.profiles[sex], baseline.trends[sex]
    return {
        "groups": [{"ages": str(each.ages), "rate": float(each.rate)} for each in profile.groups],
        **{name: arrays.put(getattr(profile, name)) for name in _SERIES},
        "slope": trend.slope,
        "intercept": trend.intercept,
    }


def _profile_from_fields(fields: Fields, arrays: Arrays) -> AgeProfile:
    groups = tuple(
        GroupRate(ages_from(each["ages"]), number(each["rate"]))
        for each in typed(fields["groups"], list)
    )
    profile = AgeProfile(groups, *(arrays.get(fields[name], _AGE_COUNT) for name in _SERIES))
    within(profile.adjusted[ENTRY_AGE:], -_ROUNDING, 1 + _ROUNDING)
    return profile


def table_to_fields(table: LiteracyTable) -> dict[str, Any]:
    return {
        "country": table.country,
        "area": table.area,
        "year": int(table.year),
        "source": source_to_fields(table.source),
        "notices": notices_to_fields(table.notices),
        "measure": str(table.measure),
        "published_adults": {str(sex): rate for sex, rate in table.published_adults.items()},
        "rows": {str(sex): list(map(_row_to_fields, rows)) for sex, rows in table.rows.items()},
    }


def table_from_fields(fields: Fields) -> LiteracyTable:
    rows = {
        Sex(sex): tuple(map(_row_from_fields, typed(listed, list)))
        for sex, listed in typed(fields["rows"], dict).items()
    }
    if not rows:
        raise ValueError("rows")
    return LiteracyTable(
        typed(fields["country"], str),
        typed(fields["year"], int),
        rows,
        typed(fields["area"], str),
        source_from_fields(fields["source"]),
        notices_from_fields(fields["notices"]),
        Measure(fields.get("measure", Measure.UNKNOWN)),
        {
            Sex(sex): number(rate, 0, 1)
            for sex, rate in typed(fields.get("published_adults", {}), dict).items()
        },
    )


def _row_to_fields(row: Observation) -> dict[str, Any]:
    amounts = {name: getattr(row, name) for name in _AMOUNTS}
    return {"ages": str(row.ages) if row.ages else None} | {
        name: float(amount)
        for name, amount in amounts.items()
        if amount is not None and not math.isnan(amount)
    }


def _row_from_fields(fields: Fields) -> Observation:
    ages = None if fields["ages"] is None else ages_from(fields["ages"])
    return Observation(ages, **{name: number(fields[name]) for name in _AMOUNTS if name in fields})


def _target_to_fields(target: Target) -> dict[str, Any]:
    return {
        "goal": str(target.goal),
        "year": int(target.year),
        "sex": str(target.sex),
        "ages": str(target.ages),
        "percent": float(target.percent),
    }


def _target_from_fields(fields: Fields) -> Target:
    return Target(
        Goal(fields["goal"]),
        typed(fields["year"], int),
        Sex(fields["sex"]),
        ages_from(fields["ages"]),
        number(fields["percent"]),
    )


def _costs_to_fields(costs: Costs) -> dict[str, Any]:
    return {
        "per_learner": float(costs.per_learner),
        "currency": costs.currency,
        "completion": float(costs.completion),
    }


def _costs_from_fields(fields: Fields) -> Costs:
    return Costs(
        number(fields["per_learner"]), typed(fields["currency"], str), number(fields["completion"])
    )
