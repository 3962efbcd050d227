"""Scenario files: TOML that a person can write by hand. See docs/scenarios.md."""

from collections.abc import Collection
from pathlib import Path
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.files import replacing
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.storage.toml_fields import (
    Fields,
    check_version,
    choice_in,
    number_in,
    read_fields,
    refuse_unknown,
    rules_in,
    span_in,
    toml_text,
    years_in,
)

FIRST_VERSION = 1
VERSION = 2  # adds the pooled base and rules in learners


def read_scenario(path: Path | str) -> Scenario:
    """Read a scenario file. One without a name takes the file's."""
    return read_fields(Path(path), scenario_from_fields)


def write_scenario(scenario: Scenario, path: Path | str) -> None:
    """Write a scenario file that `read_scenario` and `--scenario` take."""
    with replacing(Path(path)) as draft:
        draft.write_text(scenario_text(scenario), encoding="utf-8")


def scenario_text(scenario: Scenario) -> str:
    return toml_text(scenario_to_fields(scenario), ("entry", "adult"))


def scenario_to_fields(scenario: Scenario) -> dict[str, Any]:
    """The scenario as plain values, as a file or a project holds it."""
    return {
        "version": _version_needed(scenario),
        "name": scenario.name,
        "base": str(scenario.base),
        "entry": [
            {
                "sex": str(rule.sex),
                "years": [int(year) for year in rule.years],
                "reach" if rule.reach else "percent": float(rule.percent),
            }
            for rule in scenario.entries
        ],
        "adult": [
            {
                "sex": str(rule.sex),
                "ages": [int(age) for age in rule.ages],
                "years": [int(year) for year in rule.years],
                str(rule.unit): float(rule.amount),
            }
            for rule in scenario.adults
        ],
    }


def _version_needed(scenario: Scenario) -> int:
    """The lowest, so that a colleague's older release reads every file that it can."""
    has_learners = any(rule.unit == AdultUnit.LEARNERS for rule in scenario.adults)
    return VERSION if has_learners or scenario.base == Base.POOLED else FIRST_VERSION


def scenario_from_fields(fields: Fields) -> Scenario:
    if fields.get("version") not in (FIRST_VERSION, str(FIRST_VERSION)):
        check_version(fields, VERSION)
    refuse_unknown(fields, ("version", "name", "base", "entry", "adult"))
    return Scenario(
        str(fields.get("name", "")),
        choice_in(fields, "base", Base),
        rules_in(fields, "entry", _entry_rule),
        rules_in(fields, "adult", _adult_rule),
    )


def _entry_rule(fields: Fields) -> EntryRule:
    refuse_unknown(fields, ("sex", "years", "percent", "reach"))
    key, percent = _amount(fields, ("percent", "reach"))
    return EntryRule(choice_in(fields, "sex", Sex), years_in(fields), percent, reach=key == "reach")


def _adult_rule(fields: Fields) -> AdultRule:
    refuse_unknown(fields, ("sex", "ages", "years", *AdultUnit))
    unit, amount = _amount(fields, tuple(AdultUnit))
    sex = choice_in(fields, "sex", Sex)
    return AdultRule(sex, span_in(fields, "ages"), years_in(fields), amount, AdultUnit(unit))


def _amount(fields: Fields, keys: Collection[str]) -> tuple[str, float]:
    given = [key for key in keys if key in fields]
    if len(given) != 1:
        raise InputError(Message("scenario_file.one_of", known=", ".join(keys)))
    return given[0], number_in(fields, given[0])
