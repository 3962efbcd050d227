"""What the page's controls do to a scenario."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.rules import EducationRule, FertilityRule, Mode
from galp_desktop.models.education.scenario import PRESETS, EducationScenario, preset
from galp_desktop.models.education.study import EducationStudy

_RULES = ("mode", "education", "fertility", "mortality", "migration")


def rules_of(scenario: EducationScenario) -> dict[str, Any]:
    return {name: getattr(scenario, name) for name in _RULES}


def with_preset(study: EducationStudy, chosen: EducationScenario) -> EducationStudy:
    """Turn to the user's numbers under a preset's rules. See `with_variant`."""
    scenario = study.scenario
    gaps = scenario.life_expectancy_gaps
    if any(gaps == each.life_expectancy_gaps for each in PRESETS.values()):
        gaps = chosen.life_expectancy_gaps
    variant = replace(scenario, name=chosen.name, life_expectancy_gaps=gaps, **rules_of(chosen))
    return study.with_variant(variant, _has_own_name, _is_a_preset)


def _is_a_preset(scenario: EducationScenario) -> bool:
    return any(replace(scenario, name=each.name) == each for each in PRESETS.values())


def _has_own_name(scenario: EducationScenario) -> bool:
    return re.sub(r"( \(\d+\))+$", "", scenario.name) not in _given_names()


def without_numbers(scenario: EducationScenario) -> EducationScenario:
    """The scenario with its name and its rules alone."""
    plain = preset_of(scenario) or EducationScenario("", **rules_of(scenario))
    return replace(plain, name=scenario.name)


def preset_of(scenario: EducationScenario) -> EducationScenario | None:
    rules = rules_of(scenario)
    return next((each for each in PRESETS.values() if rules_of(each) == rules), None)


def named_for_rules(study: EducationStudy, scenario: EducationScenario) -> EducationScenario:
    """A name that the user gave stays. Any other follows the rules, or results would mislead."""
    if rules_of(scenario) == rules_of(study.scenario):
        return scenario
    if _has_own_name(scenario):
        return scenario
    named = replace(scenario, name=_name_for(scenario))
    return study.without_chosen().with_added(named).scenario if study.scenarios[1:] else named


def _name_for(scenario: EducationScenario) -> str:
    matched = replace(scenario, mode=Mode.MATCHED)
    if scenario.mode == Mode.MATCHED:  # it ignores the other rules
        matched = EducationScenario("", scenario.education)
    if like := preset_of(scenario) or preset_of(matched):
        return like.name
    if scenario.mode == Mode.MATCHED:
        return scenario.education.label
    return f"{scenario.education}+{scenario.fertility}"


def _given_names() -> set[str]:
    """Every name that the program gives, also to a copy."""
    pairs = (preset("+".join(rules)) for rules in product(EducationRule, FertilityRule))
    names = {rule.label for rule in EducationRule}
    for each in (*PRESETS.values(), *pairs):
        forms = (each, replace(each, mode=Mode.FREE), replace(each, smooth_fertility=True))
        names |= {each.name, *(form.label for form in forms)}
    return names


def _covers(edit: RateEdit, cell: RateEdit) -> bool:
    """Whether `edit` sets the rate of `cell` in any of its years."""
    is_alike = (edit.rate, edit.age, edit.level) == (cell.rate, cell.age, cell.level)
    overlaps = edit.years[0] <= cell.years[1] and cell.years[0] <= edit.years[1]
    return is_alike and overlaps and edit.sex in (cell.sex, Sex.BOTH)


def without_rates(scenario: EducationScenario, cells: Iterable[RateEdit]) -> EducationScenario:
    """Take back what is set for `cells`, whose values do not matter, and nothing else."""
    edits = scenario.rates
    for cell in cells:
        edits = tuple(part for edit in edits for part in _beside(edit, cell))
    return replace(scenario, rates=edits)


def _beside(edit: RateEdit, cell: RateEdit) -> Iterator[RateEdit]:
    """What is left of an edit, which may span more years and both sexes, without `cell`."""
    if not _covers(edit, cell):
        yield edit
        return
    (first, last), (start, end) = edit.years, cell.years
    if first < start:
        yield replace(edit, years=(first, start - 1))
    if end < last:
        yield replace(edit, years=(end + 1, last))
    if edit.sex != cell.sex:
        (other,) = set(SEXES) - {cell.sex}
        value = edit.value / 2 if edit.rate == Rate.MIGRATION else edit.value
        yield replace(edit, years=(max(first, start), min(last, end)), sex=other, value=value)
