"""Education scenario files: TOML that a person can write by hand. See docs/education.md."""

from collections.abc import Callable
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.files import replacing
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.rules import (
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)
from galp_desktop.models.education.scenario import EducationScenario, LevelInput, preset
from galp_desktop.storage.toml_fields import (
    Fields,
    check_version,
    choice_in,
    number_in,
    read_fields,
    refuse_unknown,
    rules_in,
    toml_text,
    years_in,
)

VERSION = 1

_CHOICES = {
    "education": EducationRule,
    "mode": Mode,
    "fertility": FertilityRule,
    "mortality": MortalityRule,
    "migration": MigrationRule,
}
_SWITCHES = ("own_counts", "smooth_fertility")
_LISTS = {"intake": "intakes", "in_school": "in_school", "milestone": "milestones", "rate": "rates"}
"""Each kind of rule in a file, and the scenario's field that holds them."""


def read_education_scenario(path: Path | str) -> EducationScenario:
    """Read an education scenario file. One without a name takes the file's."""
    return read_fields(Path(path), scenario_from_fields)


def write_education_scenario(scenario: EducationScenario, path: Path | str) -> None:
    """Write a file that `read_education_scenario` and `galp education --scenario` take."""
    with replacing(Path(path)) as draft:
        draft.write_text(toml_text(scenario_to_fields(scenario), _LISTS), encoding="utf-8")


def scenario_to_fields(scenario: EducationScenario) -> dict[str, Any]:
    """The scenario as plain values. It names no base, which a later release might change."""
    fields: dict[str, Any] = {"version": VERSION, "name": scenario.name}
    fields |= {key: str(getattr(scenario, key)) for key in _CHOICES}
    fields |= {key: bool(getattr(scenario, key)) for key in _SWITCHES}
    fields |= {str(k): list(map(float, scenario.given(k))) for k in LevelInput if scenario.given(k)}
    if scenario.fertility_floor is not None:
        fields["fertility_floor"] = float(scenario.fertility_floor)
    if scenario.imported:
        fields["imported"] = list(scenario.imported)
    for kind, field in _LISTS.items():
        fields[kind] = [_rule_to_fields(rule) for rule in getattr(scenario, field)]
    return fields


def _rule_to_fields(rule: Intake | InSchool | Milestone | RateEdit) -> dict[str, Any]:
    plain: dict[str, Callable[[Any], object]] = {
        "years": lambda years: [int(year) for year in years],
        **dict.fromkeys(("age", "year"), int),
        **dict.fromkeys(("value", "percent"), float),
    }
    given = {key: value for key, value in asdict(rule).items() if value not in (None, "")}
    return {key: plain.get(key, str)(value) for key, value in given.items()}


def scenario_from_fields(fields: Fields) -> EducationScenario:
    check_version(fields, VERSION)
    if fields.keys() & {"entry", "adult"} or fields.get("base") in ("constant", "trend"):
        raise InputError(Message("scenario_file.is_literacy"))
    readers: dict[str, Callable[[Fields, str], object]] = {
        **{key: partial(choice_in, choices=kind) for key, kind in _CHOICES.items()},
        **dict.fromkeys(_SWITCHES, _switch),
        **{str(key): _by_level for key in LevelInput},
        "fertility_floor": number_in,
        "imported": _names,
        "intake": partial(rules_in, read=_intake),
        "in_school": partial(rules_in, read=_in_school),
        "milestone": partial(rules_in, read=_milestone),
        "rate": partial(rules_in, read=_rate),
    }
    refuse_unknown(fields, ("version", "name", "base", *readers))
    changes: dict[str, Any] = {
        _LISTS.get(key, key): read(fields, key) for key, read in readers.items() if key in fields
    }
    if not changes and "base" not in fields:
        raise InputError(Message("scenario_file.empty"))
    if not (name := str(fields.get("name", "")).strip()):
        raise InputError(Message("scenario_file.no_name"))
    base = preset(str(fields.get("base", "get")).strip().lower())
    return replace(base, name=name, **changes)


def _intake(fields: Fields) -> Intake:
    refuse_unknown(fields, ("sex", "level", "age", "percent"))
    percent = number_in(fields, "percent") if "percent" in fields else None
    return Intake(_sex(fields), _level(fields), _whole(fields, "age"), percent)


def _in_school(fields: Fields) -> InSchool:
    refuse_unknown(fields, ("sex", "age", "percent"))
    return InSchool(_sex(fields), _whole(fields, "age"), number_in(fields, "percent"))


def _milestone(fields: Fields) -> Milestone:
    refuse_unknown(fields, ("sex", "level", "year", "percent"))
    year, _ = years_in({"years": _whole(fields, "year")})
    return Milestone(_sex(fields), _level(fields), year, number_in(fields, "percent"))


def _rate(fields: Fields) -> RateEdit:
    refuse_unknown(fields, ("rate", "years", "value", "sex", "age", "level"))
    return RateEdit(
        choice_in(fields, "rate", Rate),
        years_in(fields),
        number_in(fields, "value"),
        _sex(fields),
        _whole(fields, "age") if "age" in fields else None,
        _level(fields) if "level" in fields else "",
    )


def _sex(fields: Fields) -> Sex:
    return choice_in(fields, "sex", Sex) if "sex" in fields else Sex.BOTH


def _level(fields: Fields) -> str:
    if not isinstance(name := fields.get("level"), str):
        raise InputError(Message("scenario_file.level_not_text"))
    return name


def _whole(fields: Fields, key: str) -> int:
    if type(value := fields.get(key)) is not int:
        raise InputError(Message("scenario_file.not_whole", key=key))
    return value


def _switch(fields: Fields, key: str) -> bool:
    if not isinstance(value := fields[key], bool):
        raise InputError(Message("scenario_file.not_true_or_false", key=key))
    return value


def _names(fields: Fields, key: str) -> tuple[str, ...]:
    return tuple(map(str, fields[key] if isinstance(fields[key], list) else [fields[key]]))


def _by_level(fields: Fields, key: str) -> tuple[float, ...]:
    values = fields[key] if isinstance(fields[key], list) else [fields[key]]
    return tuple(number_in({key: value}, key) for value in values)
