"""An education study as a project file holds it."""

import math
from typing import Any

from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.models.education.axes import LIFE_TABLE_AGES, MOTHERS_AGES, SEXES
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.levels import Level, Stage
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.models.education.table import EducationTable
from galp_desktop.storage.education_scenario import scenario_from_fields, scenario_to_fields
from galp_desktop.storage.project.literacy_studies import (
    population_from_fields,
    population_to_fields,
)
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


def education_to_fields(study: EducationStudy, arrays: Arrays) -> dict[str, Any]:
    demography = study.baseline.demography
    return {
        "table": table_to_fields(study.baseline.table, arrays),
        "population": population_to_fields(demography.population, arrays),
        "rates": {
            "first_year": int(demography.years[0]),
            "deaths": arrays.put(demography.deaths),
            "fertility": arrays.put(demography.fertility),
            "sex_ratio": arrays.put(demography.sex_ratio),
            "notices": notices_to_fields(demography.notices),
        },
        "scenarios": [scenario_to_fields(scenario) for scenario in study.scenarios],
        "chosen": int(study.chosen),
        "last_year": int(study.last_year),
    }


def education_from_fields(fields: Fields, arrays: Arrays) -> EducationStudy:
    scenarios = tuple(
        scenario_from_fields(typed(each, dict)) for each in typed(fields["scenarios"], list)
    )
    table = table_from_fields(fields["table"], arrays)
    last_year = typed(fields["last_year"], int)
    if last_year < table.year:
        raise ValueError("last_year")
    baseline = EducationBaseline(table, _demography_from_fields(fields, arrays))
    return EducationStudy(baseline, scenarios, index_into(scenarios, fields["chosen"]), last_year)


def table_to_fields(table: EducationTable, arrays: Arrays) -> dict[str, Any]:
    return {
        "country": table.country,
        "area": table.area,
        "year": int(table.year),
        "levels": [
            {"name": level.name, "years": float(level.years), "stage": str(level.stage)}
            for level in table.levels
        ],
        "ages": [str(ages) for ages in table.ages],
        "counts": arrays.put(table.counts),
        "first_age": int(table.first_age),
        "source": source_to_fields(table.source),
        "notices": notices_to_fields(table.notices),
    }


def table_from_fields(fields: Fields, arrays: Arrays) -> EducationTable:
    levels = tuple(
        Level(typed(each["name"], str), number(each["years"]), Stage(each["stage"]))
        for each in typed(fields["levels"], list)
    )
    ages = tuple(map(ages_from, typed(fields["ages"], list)))
    return EducationTable(
        typed(fields["country"], str),
        typed(fields["year"], int),
        levels,
        ages,
        arrays.get(fields["counts"], len(SEXES), len(ages), len(levels)),
        first_age=int(number(typed(fields["first_age"], int), 0)),
        area=typed(fields["area"], str),
        source=source_from_fields(fields["source"]),
        notices=notices_from_fields(fields["notices"]),
    )


def _demography_from_fields(fields: Fields, arrays: Arrays) -> Demography:
    rates = fields["rates"]
    sex_ratio = within(arrays.get(rates["sex_ratio"], -1), 0, math.inf)
    first, count = typed(rates["first_year"], int), len(sex_ratio)
    return Demography(
        population_from_fields(fields["population"], arrays),
        range(first, first + count),
        within(arrays.get(rates["deaths"], count, len(SEXES), len(LIFE_TABLE_AGES)), 0, math.inf),
        within(arrays.get(rates["fertility"], count, len(MOTHERS_AGES)), 0, math.inf),
        sex_ratio,
        notices_from_fields(rates["notices"]),
    )
