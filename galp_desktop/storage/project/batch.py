"""The settings of a batch as a project file holds them. Its tables stay in their own files."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.storage.project.values import Fields, number, typed, year_from
from galp_desktop.storage.scenario_file import scenario_from_fields, scenario_to_fields


@dataclass(frozen=True)
class BatchSetup:
    sources: tuple[Path, ...]
    """Files and folders. None at all stands for the listed tables and the library."""
    scenario: Scenario
    first_year: int | None
    last_year: int
    imputation: Imputation | None = None
    groupings: tuple[Path, ...] = ()
    is_from_project: bool = field(default=False, compare=False)


def batch_to_fields(setup: BatchSetup, folder: Path) -> dict[str, Any]:
    """Files within the project's `folder` are named from there, so that it can be moved whole."""

    def named(path: Path) -> str:
        whole = path.absolute()
        return (whole.relative_to(folder) if whole.is_relative_to(folder) else whole).as_posix()

    imputation = setup.imputation
    return {
        "sources": list(map(named, setup.sources)),
        "scenario": scenario_to_fields(setup.scenario),
        "first_year": setup.first_year,
        "last_year": setup.last_year,
        "imputation": {"developed_percent": imputation.developed_percent} if imputation else None,
        "groupings": list(map(named, setup.groupings)),
    }


def batch_from_fields(fields: Fields, folder: Path) -> BatchSetup:
    def paths(key: str) -> tuple[Path, ...]:
        return tuple(folder / _file_name(each) for each in typed(fields[key], list))

    imputation = None
    if fields["imputation"] is not None:
        percent = fields["imputation"]["developed_percent"]
        imputation = Imputation(None if percent is None else number(percent))
    return BatchSetup(
        paths("sources"),
        scenario_from_fields(typed(fields["scenario"], dict)),
        None if fields["first_year"] is None else year_from(fields["first_year"]),
        year_from(fields["last_year"]),
        imputation,
        paths("groupings"),
        is_from_project=True,
    )


def _file_name(value: object) -> str:
    if "\0" in (name := typed(value, str)):
        raise ValueError(f"{name!r:.40}")
    return name
