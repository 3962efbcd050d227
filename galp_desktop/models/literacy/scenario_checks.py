"""What a user should be told about a scenario once it meets a country."""

from collections.abc import Iterator

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.evidence import oldest_cohorts
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario

NOTABLE_FALL = 0.005
NOTABLE_STEP = 0.05


def check_sexes(baseline: Baseline, scenario: Scenario) -> None:
    """Refuse a rule for one sex where the table does not give that sex apart."""
    for rule in _rules(scenario):
        if rule.sex != Sex.BOTH and rule.sex not in baseline.sexes:
            fault = Message("rule.sex_not_in_table", name=scenario.title, sex=rule.sex)
            raise InputError(fault.at(baseline.table.source.place))


def scenario_notices(baseline: Baseline, scenario: Scenario, last_year: int) -> Iterator[Notice]:
    """Rules without effect, falling trends, and steps in the rate at age 15."""
    for rule in _rules(scenario):
        yield from _on_rule(baseline, rule, last_year)
    yield from _on_unobserved_learners(baseline, scenario)
    if last_year == baseline.year:
        return
    latest = baseline.pooled.used[-1].year if scenario.base == Base.POOLED else baseline.year
    if (
        any(baseline.year < rule.years[1] and rule.years[0] <= latest for rule in _rules(scenario))
        and latest > baseline.year
    ):
        yield Notice(Message("pooled.rule_in_observed_years", year=latest), warning=True)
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
        message = Message("rule.before_jump_off", first=first, last=last, year=baseline.year)
        yield Notice(message, warning=last <= baseline.year)
    elif first > last_year:
        yield Notice(Message("rule.after_last_year", year=last_year))
    if isinstance(rule, EntryRule) and 0 < rule.percent <= 1:
        yield Notice(Message("rule.tiny_rate"), warning=True)
    in_persons = isinstance(rule, AdultRule) and rule.unit == AdultUnit.PERSONS
    if in_persons and rule.sex == Sex.BOTH and len(baseline.sexes) > 1:
        yield Notice(Message("rule.split_by_sex"))


def _on_unobserved_learners(baseline: Baseline, scenario: Scenario) -> Iterator[Notice]:
    """Cohorts without a known rate take a share of the learners, which the others then lack."""
    for rule in (each for each in scenario.adults if each.unit == AdultUnit.LEARNERS):
        is_fitted = scenario.base == Base.POOLED or baseline.is_fitted
        used = [each for each in baseline.observations if each.is_used]
        oldest = oldest_cohorts(used) if is_fitted else baseline.oldest_cohorts
        if max(rule.years[0], baseline.year + 1) - rule.ages[1] < oldest.get(rule.sex, 0):
            message = Message("rule.unobserved_learners", ages=AgeGroup(*rule.ages))
            yield Notice(message, warning=True)


def _on_falling_trend(sex: Sex, rate: float, year: int) -> Notice:
    message = Message("rule.falling_trend", sex=sex, rate=rate, year=year)
    return Notice(message, warning=True)


def _on_step(sex: Sex, year: int, before: float, after: float, warning: bool = False) -> Notice:
    message = Message("rule.step", sex=sex, before=before, after=after, year=year)
    return Notice(message, warning)
