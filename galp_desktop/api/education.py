"""Projecting one table of people by level of education."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.api.literacy import PathLike, as_tuple, read_table
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.core.population import ReferenceDate
from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.importers.education.rates import RateKind, with_imported
from galp_desktop.importers.education.table import (
    education_tables,
    neither_kind,
    table_from_literacy,
    table_in,
)
from galp_desktop.importers.population.vital_rates import builtin_vital_rates
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education import projection
from galp_desktop.models.education.axes import LAST_YEAR
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.scenario import EducationScenario, preset
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.models.education.table import EducationTable
from galp_desktop.reports.education.export import export
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.storage.education_scenario import read_education_scenario
from galp_desktop.storage.import_choices import RememberedFile
from galp_desktop.storage.population.sources import PopulationSource, load_population
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.formats.source import Progress, no_progress, part_of
from galp_desktop.tables.records import open_table

EDUCATION_SAMPLES = SAMPLES / "education"


def sample_tables() -> list[Path]:
    return sorted(EDUCATION_SAMPLES.glob("*.csv"))


def sample_scenarios() -> list[Path]:
    return sorted(EDUCATION_SAMPLES.glob("*.toml"))


class EducationFile:
    """A file that is opened once, however many questions it raises."""

    def __init__(self, path: Path, progress: Progress = no_progress) -> None:
        self._path, self._book = path, open_table(path, part_of(progress, 0, 0.3))
        self._tables = education_tables(self._book, part_of(progress, 0.3, 0.4))
        self._literacy: RememberedFile | None = None
        if self._tables is None and not is_uis_file(path):
            self._literacy = RememberedFile(path, part_of(progress, 0.5, 0.5), self._book)

    def read(
        self,
        country: str | None = None,
        year: int | None = None,
        select: Sequence[str] | str = (),
        levels: Sequence[str] = (),
        literate: Sequence[str] | str = (),
    ) -> EducationTable:
        choice = Choice(country, year, as_tuple(select), as_tuple(literate))
        if self._tables:
            return table_in(self._tables, choice, load_population, levels)
        try:
            if self._literacy:
                table = self._literacy.read(choice)
            else:
                table = read_table(self._path, country=country, year=year)
        except InputError as error:
            raise neither_kind(self._book, error) from error
        return table_from_literacy(table, load_population)


def read_education_table(
    path: PathLike,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] | str = (),
    levels: Sequence[str] = (),
    literate: Sequence[str] | str = (),
) -> EducationTable:
    """Read people by sex, age and level of education, or a literacy table as two levels.

    The keywords say what the file does not, or pick one of its tables. `levels` names the
    table's levels from the lowest, and `literate` is for a literacy table that has several.
    """
    return EducationFile(Path(path)).read(country, year, select, levels, literate)


def open_study(
    table: EducationTable | PathLike,
    *,
    population: PopulationSource = (),
    reference_date: ReferenceDate | str | None = None,
) -> EducationStudy:
    """A study of `table` with its population and the UN's rates, under the global trend.

    Without `population` files and a `reference_date`, the user's stored choices apply.
    """
    if not isinstance(table, EducationTable):
        table = read_education_table(table)
    date = ReferenceDate(reference_date) if reference_date else None
    given = load_population(table.country, population, date)
    demography = Demography.of(given, builtin_vital_rates(table.country))
    return EducationStudy(EducationBaseline(table, demography))


def find_education_scenario(scenario: EducationScenario | PathLike) -> EducationScenario:
    """A scenario from the name of a preset or the path of a file."""
    if isinstance(scenario, EducationScenario):
        return scenario
    if isinstance(scenario, Path) or Path(scenario).suffix:
        return read_education_scenario(scenario)
    return preset(scenario.strip().lower())


def under(study: EducationStudy, scenarios: Sequence[EducationScenario]) -> EducationStudy:
    """The study with these scenarios alone, the first of them chosen."""
    study = replace(study, scenarios=(scenarios[0],), chosen=0)
    for scenario in scenarios[1:]:
        study = study.with_added(scenario)
    return replace(study, chosen=0)


def import_rates(
    study: EducationStudy,
    kind: RateKind | str | None,
    path: PathLike,
    *,
    select: Sequence[str] = (),
) -> tuple[EducationStudy, tuple[Notice, ...]]:
    """The study with the file's rates in its chosen scenario, and how the file was read.

    Without a `kind`, the file's headings, titles or name must tell it.
    """
    scenario, notices = with_imported(
        study.scenario, study.baseline.table, RateKind(kind) if kind else None, Path(path), select
    )
    names = tuple(dict.fromkeys((*scenario.imported, Path(path).name)))
    return study.with_scenario(replace(scenario, imported=names)), notices


def project_education(
    source: EducationTable | PathLike,
    scenario: EducationScenario | PathLike = "get",
    *,
    to: int = LAST_YEAR,
    mode: Mode | str | None = None,
    population: Sequence[PathLike] | PathLike = (),
) -> EducationProjection:
    """Project a table in steps of five years, as far as `to`. `mode` overrides the scenario's."""
    found = find_education_scenario(scenario)
    baseline = open_study(source, population=population).baseline
    return projection.project(baseline, replace(found, mode=Mode(mode or found.mode)), to)


def export_education(
    projected: EducationProjection, path: PathLike, *, report_year: int = REPORT_YEAR
) -> None:
    """Write .xlsx, .csv or .pdf, by the ending.

    A workbook or a brief leads with `report_year`, interpolated between the five-year steps.
    """
    study = EducationStudy(projected.baseline, (projected.scenario,), last_year=projected.years[-1])
    export(study, Path(path), ReportOptions(report_year))
