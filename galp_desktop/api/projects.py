"""Taking a study out of a saved project."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from galp_desktop.api.literacy import PathLike, find_scenario
from galp_desktop.api.renewal import with_tables
from galp_desktop.core.countries import find_country, place_value
from galp_desktop.core.messages import InputError, Message, joined
from galp_desktop.core.places import Place
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.file import AnyStudy, read_project
from galp_desktop.tables.labels import fold

if TYPE_CHECKING:
    from galp_desktop.models.education.scenario import EducationScenario
    from galp_desktop.models.education.study import EducationStudy

AnyScenario = TypeVar("AnyScenario", Scenario, "EducationScenario")


def study_of_project(
    path: PathLike,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    scenarios: Sequence[str] = (),
    to: int | None = None,
) -> Study:
    """The study that was in view when the project was saved, or the one that the keywords pick.

    `scenarios` are names in the project, else bases or files; by default, all of the study's.
    """
    place, project = Place(Path(path).name), read_project(path)
    if not project.studies:
        raise InputError(Message("study.no_literacy").at(place))
    study = _pick(project.studies, project.current, place, country, year, select)
    study = with_own_evidence(study)
    if scenarios:
        first, *others = (
            _scenario(study.scenarios, place, name, Base, find_scenario) for name in scenarios
        )
        study = replace(study, scenarios=(first,), chosen=0)
        for scenario in others:
            study = replace(study.with_added(scenario), chosen=0)
    return study if to is None else replace(study, last_year=to)


def with_own_evidence(study: Study) -> Study:
    """A project of release 1.0 has no evidence, but may hold tables of other years."""
    if study.baseline.evidence or not study.other_tables:
        return study
    return replace(study, baseline=with_tables(study.baseline, study.other_tables))


def education_of_project(
    path: PathLike,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    scenarios: Sequence[str] = (),
) -> "EducationStudy":
    """As `study_of_project`, among the project's studies by level of education."""
    from galp_desktop.api.education import find_education_scenario, under
    from galp_desktop.models.education.scenario import PRESETS

    place, project = Place(Path(path).name), read_project(path)
    if not project.education:
        raise InputError(Message("study.no_education").at(place))
    study = _pick(project.education, project.current_education, place, country, year, select)
    named = [
        _scenario(study.scenarios, place, name, PRESETS, find_education_scenario)
        for name in scenarios
    ]
    return under(study, named) if named else study


def _pick(
    studies: Sequence[AnyStudy],
    current: int,
    place: Place,
    country: str | None,
    year: int | None,
    select: Sequence[str],
) -> AnyStudy:
    iso3 = find_country(country).iso3 if country else None
    wanted = {fold(part) for text in select for part in text.split(",")}
    matching = [
        study
        for study in studies
        if iso3 in (None, study.baseline.table.country)
        and year in (None, study.baseline.year)
        and wanted <= _area_parts(study) | {fold(study.baseline.table.source.sheet)}
    ]
    if iso3 or wanted:
        # "India" is not Bihar, nor "Bihar" its rural part, whichever of them was in view.
        matching = [study for study in matching if _area_parts(study) <= wanted] or matching
    if studies[current] in matching:
        return studies[current]
    if len(matching) == 1:
        return matching[0]
    keys = (study.key for study in studies)
    fault = Message(
        "study.pick_table",
        tables=joined((joined([place_value(*key[:2]), key[2]], " ") for key in keys), "; "),
    )
    raise InputError(fault.at(place))


def _area_parts(study: AnyStudy) -> set[str]:
    return {fold(part) for part in study.baseline.table.area.split(",") if part}


def _scenario(
    stored: Sequence[AnyScenario],
    place: Place,
    name: str,
    built_in: Iterable[str],
    find: Callable[[str], AnyScenario],
) -> AnyScenario:
    # By identifier, so that "trend" is never a trend that the user has edited.
    for spelling in (str, str.casefold):
        for scenario in stored:
            if spelling(scenario.identifier) == spelling(name):
                return scenario
    try:
        return find(name)
    except InputError:
        if name.lower().endswith(".toml") or Path(name).is_file():
            raise
    known = dict.fromkeys([*(each.identifier for each in stored), *built_in])
    fault = Message(
        "study.unknown_scenario", name=name, known=", ".join(f'"{each}"' for each in known)
    )
    raise InputError(fault.at(place))
