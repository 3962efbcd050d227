"""What a user should be told about a scenario once it meets a country."""

from collections.abc import Iterator

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario

NOTABLE_FALL = 0.005
NOTABLE_STEP = 0.05


def check_sexes(baseline: Baseline, scenario: Scenario) -> None:
    for rule in _rules(scenario):
        if rule.sex != Sex.BOTH and rule.sex not in baseline.sexes:
            fault = tr(
                'The scenario "{name}" has a rule for one sex ({sex}), which this table does not '
                "give apart. Make the rule one for both sexes, or use a table by sex.",
                name=scenario.label,
                sex=rule.sex.label,
            )
            raise InputError(baseline.table.source.place.says(fault))


def scenario_notices(baseline: Baseline, scenario: Scenario, last_year: int) -> Iterator[Notice]:
    for rule in _rules(scenario):
        yield from _on_rule(baseline, rule, last_year)
    if last_year == baseline.year:
        return
    for sex in baseline.sexes:
        rates = entry_rates(baseline, scenario, sex, last_year)
        if scenario.base != Base.CONSTANT:
            plain = entry_rates(baseline, Scenario.plain(scenario.base), sex, last_year)
            if rates[-1] == plain[-1] and plain[-1] < plain[1] - NOTABLE_FALL:
                yield _on_falling_trend(sex, rates[-1], last_year)
            if rates[1] == plain[1] and abs(rates[1] - rates[0]) > NOTABLE_STEP:
                yield _on_step(sex, baseline.year + 1, rates[0], rates[1], warning=True)
        for rule in scenario.entries:
            after = rule.years[1] + 1 - baseline.year
            if 1 < after < len(rates) and rates[after] < rates[after - 1] - NOTABLE_FALL:
                yield _on_step(sex, rule.years[1] + 1, rates[after - 1], rates[after])
                break


def _rules(scenario: Scenario) -> tuple[EntryRule | AdultRule, ...]:
    return (*scenario.entries, *scenario.adults)


def _on_rule(baseline: Baseline, rule: EntryRule | AdultRule, last_year: int) -> Iterator[Notice]:
    first, last = rule.years
    if first <= baseline.year:
        text = tr(
            "The rule for {first} to {last} changes nothing up to {year}, which is observed.",
            first=first,
            last=last,
            year=baseline.year,
        )
        yield Notice(text, warning=last <= baseline.year)
    elif first > last_year:
        yield Notice(tr("Rules that begin after {year} have no effect.", year=last_year))
    if isinstance(rule, EntryRule) and 0 < rule.percent <= 1:
        text = tr("An entry rate is 1% or less. Rates are percentages: 95, not 0.95.")
        yield Notice(text, warning=True)
    in_persons = isinstance(rule, AdultRule) and rule.unit == AdultUnit.PERSONS
    if in_persons and rule.sex == Sex.BOTH and len(baseline.sexes) > 1:
        yield Notice(tr("Persons of both sexes are split in proportion to those who can change."))


def _on_falling_trend(sex: Sex, rate: float, year: int) -> Notice:
    text = tr(
        "{sex}: the trend falls, to {rate:.1%} at age 15 in {year}. Check that this is plausible.",
        sex=sex.label,
        rate=rate,
        year=year,
    )
    return Notice(text, warning=True)


def _on_step(sex: Sex, year: int, before: float, after: float, warning: bool = False) -> Notice:
    text = tr(
        "{sex}: the rate at age 15 steps from {before:.1%} to {after:.1%} in {year}.",
        sex=sex.label,
        before=before,
        after=after,
        year=year,
    )
    return Notice(text, warning)
