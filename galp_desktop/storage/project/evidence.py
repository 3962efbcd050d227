"""A place's observations as a project file holds them."""

from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.models.literacy.evidence import ObservedRate, ObservedYear, Standing
from galp_desktop.models.literacy.table import Measure
from galp_desktop.storage.project.values import (
    Fields,
    ages_from,
    number,
    source_from_fields,
    source_to_fields,
    typed,
)


def observed_to_fields(observed: ObservedYear) -> dict[str, Any]:
    return {
        "year": int(observed.year),
        "rates": [
            [str(each.sex), str(each.ages), float(each.rate), float(each.standard_error)]
            for each in observed.rates
        ],
        "source": source_to_fields(observed.source),
        "measure": str(observed.measure),
        "standing": str(observed.standing),
        "left_out": observed.left_out,
        "notices": notices_to_fields(observed.notices),
    }


def observed_from_fields(fields: Fields) -> ObservedYear:
    rates = tuple(
        ObservedRate(Sex(sex), ages_from(ages), number(rate, 0, 1), number(error, 0, 1))
        for sex, ages, rate, error in typed(fields["rates"], list)
    )
    return ObservedYear(
        typed(fields["year"], int),
        rates,
        source_from_fields(fields["source"]),
        Measure(fields["measure"]),
        Standing(fields["standing"]),
        None if fields["left_out"] is None else typed(fields["left_out"], str),
        notices_from_fields(fields["notices"]),
    )
