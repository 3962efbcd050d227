"""From UIS's rates for one country and year to a table of its three broad age groups."""

from collections.abc import Callable, Mapping

from galp_desktop.core.ages import ADULTS, ELDERLY, WORKING_AGE, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.uis.records import UisRecord
from galp_desktop.models.literacy.table import LiteracyTable, Observation

PARTS = (YOUTH, WORKING_AGE, ELDERLY)
ROUNDING = 0.01  # many rates are published as whole percentages
SHAKY_LEVERAGE = 3


class NotObservedError(InputError):
    """Nothing is wrong with the file, but this year is an estimate or has too few rates."""


def uis_table(
    record: UisRecord, population: Callable[[], Population], *, estimates_known: bool
) -> LiteracyTable:
    """By sex where possible. `population` is only asked for if a group must be derived.

    `estimates_known` says whether the user's files name GALP's estimates at all.
    """
    if record.flagged and not estimates_known and not record.modelled:
        raise NotObservedError(Message("uis.perhaps_galp"))
    if record.fault:
        raise InputError(record.fault)
    notices = [*record.notices, *on_estimates(record, estimates_known)]
    rows = {}
    for sex in _usable_sexes(record):
        rates = {ages: rate for (whose, ages), rate in record.rates.items() if whose is sex}
        for ages in PARTS:
            if ages not in rates:
                rates[ages], notice = _derive(ages, sex, rates, _persons(record, sex, population()))
                notices.append(notice)
        rows[sex] = tuple(Observation(ages, stated_rate=rates[ages]) for ages in PARTS)
    published = {sex: record.rates[sex, ADULTS] for sex in rows if (sex, ADULTS) in record.rates}
    said = tuple(dict.fromkeys(notices))
    return LiteracyTable(
        record.country, record.year, rows, "", record.source, said, published_adults=published
    )


def _shares(persons: Floats) -> dict[AgeGroup, float]:
    adults = max(float(persons[ADULTS.within()].sum()), 1)
    return {ages: float(persons[ages.within()].sum()) / adults for ages in PARTS}


def on_estimates(record: UisRecord, estimates_known: bool) -> list[Notice]:
    """What is known, and what is not, of whether the rates were observed."""
    if record.modelled:
        return [Notice(Message("uis.modelled_start", year=record.year))]
    if record.flagged:
        text = Message("uis.flagged")
    elif not estimates_known:
        text = Message("uis.estimates_unknown")
    else:
        return []
    return [Notice(text, warning=True)]


def _usable_sexes(record: UisRecord) -> tuple[Sex, ...]:
    """Any three of the four published rates settle the fourth."""
    for sexes in ((Sex.MALE, Sex.FEMALE), (Sex.BOTH,)):
        if all(sum(whose is sex for whose, _ in record.rates) >= len(PARTS) for sex in sexes):
            return sexes
    if len(given := {sex for sex, _ in record.rates}) == 1 and Sex.BOTH not in given:
        raise NotObservedError(Message("uis.one_sex"))
    whole = [
        str(ages)
        for ages in (*PARTS, ADULTS)
        if (Sex.BOTH, ages) in record.rates
        or {(Sex.MALE, ages), (Sex.FEMALE, ages)} <= record.rates.keys()
    ]
    raise NotObservedError(Message("uis.too_few_groups", groups=", ".join(whole) or "-"))


def _persons(record: UisRecord, sex: Sex, population: Population) -> Floats:
    if record.year not in population.years:
        raise NotObservedError(Message("uis.no_population"))
    return population.in_year(sex, record.year)


def _derive(
    missing: AgeGroup, sex: Sex, rates: Mapping[AgeGroup, float], persons: Floats
) -> tuple[float, Notice]:
    """The rate that makes the three groups average to that of 15+."""
    shares = _shares(persons)
    share = shares.pop(missing)
    rest = rates[ADULTS] - sum(shares[ages] * rates[ages] for ages in shares)
    if not share or not -ROUNDING <= rest <= share + ROUNDING:
        raise NotObservedError(Message("uis.underivable", ages=missing))
    rate = min(max(rest / share, 0.0), 1.0)
    text = Message("uis.derived", sex=sex, ages=missing, rate=rate, points=1 / share)
    return rate, Notice(text, warning=1 / share > SHAKY_LEVERAGE)
