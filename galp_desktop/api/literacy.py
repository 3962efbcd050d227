"""Projecting one literacy table."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import ReferenceDate
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.models.literacy import baseline, projection
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.coverage import population_for
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR, Projection
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.population.sources import (
    PopulationSource,
    builtin_population,
    load_population,
)

PathLike = Path | str


def read_table(
    path: PathLike,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] | str = (),
    literate: Sequence[str] | str = (),
) -> LiteracyTable:
    """Read a literacy table, with any corrections that the import preview remembers for it.

    The keywords say what the file does not, or pick one of its tables. `literate` names the
    levels that count as literate, where the file has several.
    """
    if is_uis_file(Path(path)):
        from galp_desktop.api.observations import read_uis_table

        return read_uis_table(Path(path), country, year)
    from galp_desktop.storage.import_choices import read_as_remembered

    return read_as_remembered(
        Path(path),
        country=country,
        year=year,
        select=as_tuple(select),
        literate=as_tuple(literate),
    )


def as_tuple(texts: Sequence[str] | str) -> tuple[str, ...]:
    return (texts,) if isinstance(texts, str) else tuple(texts)


def initialize(
    table: LiteracyTable | PathLike,
    *,
    population: PopulationSource = (),
    reference_date: ReferenceDate | str | None = None,
    graduation: Graduation | str | None = None,
) -> Baseline:
    """Match a table with its population and graduate it to single years of age.

    Without `population` files and a `reference_date`, the user's stored choices apply. From a UIS
    file, the country's other years come along for the pooled base.
    """
    if not isinstance(table, LiteracyTable):
        path = Path(table)
        start = initialize(
            read_table(path),
            population=population,
            reference_date=reference_date,
            graduation=graduation,
        )
        if not is_uis_file(path):
            return start
        from galp_desktop.api.observations import gather
        from galp_desktop.api.starts import evidence_of

        return start.with_evidence(evidence_of(gather([path]).found))
    date = ReferenceDate(reference_date) if reference_date else None
    given = load_population(table.country, population, date)
    national = None
    if table.area and given.is_own:
        # Without the built-in table to compare with, the file can only be measured by itself.
        with suppress(InputError):
            national = builtin_population(table.country, given.reference_date)
    return baseline.initialize(
        table,
        population_for(table, given, national),
        Graduation(graduation) if graduation else None,
    )


def find_scenario(scenario: Scenario | PathLike) -> Scenario:
    """A scenario from the name of a base or the path of a file."""
    if isinstance(scenario, Scenario):
        return scenario
    if str(scenario).lower() in tuple(Base):
        return Scenario.plain(Base(str(scenario).lower()))
    if not Path(scenario).suffix and not Path(scenario).exists():
        raise InputError(Message("study.unknown_scenario", name=scenario, known=", ".join(Base)))
    from galp_desktop.storage.scenario_file import read_scenario

    return read_scenario(scenario)


def project(
    source: Baseline | LiteracyTable | PathLike,
    scenario: Scenario | PathLike = "trend",
    *,
    to: int = DEFAULT_LAST_YEAR,
) -> Projection:
    """Project a table, or what `initialize` made of it, from its year to the year `to`.

    The pooled base is fitted to all the years in a file, and its results start in 1970.
    """
    found = find_scenario(scenario)
    if isinstance(source, Baseline):
        ready = source
    elif found.base == Base.POOLED and not isinstance(source, LiteracyTable):
        from galp_desktop.api.places import Picking, baseline_of_place, in_files

        observations = in_files([Path(source)], Picking(), ())
        ready = baseline_of_place(observations, initialize, load_population)
    else:
        ready = initialize(source)
    return projection.project(ready, found, to, projection.first_year_of(ready, found))
