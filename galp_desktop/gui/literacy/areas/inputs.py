"""What a study of areas was read from, so that it can be read again in another way. No Qt here."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.api import areas
from galp_desktop.api.observations import Observations
from galp_desktop.importers.boundaries.reading import is_boundary_file
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.tables.formats.source import Progress


@dataclass(frozen=True, eq=False)
class AreaInputs:
    tables: Sequence[Path] = ()
    """Without any, the library's."""
    country: str = ""
    """If the tables have no areas of it, the first country that has some."""
    options: areas.AreaOptions = field(default_factory=areas.AreaOptions)
    observations: Observations | None = None
    """None until the tables are read."""

    @property
    def files(self) -> list[Path]:
        found = self.observations.found if self.observations else ()
        return list({*self.tables, *(each.path for each in found), *self.options.population})

    @property
    def choices(self) -> list[tuple[str, int]]:
        """The countries and years that have areas."""
        tables = self.observations.tables if self.observations else ()
        return sorted({(each.country, each.year) for each in tables if each.area})

    def with_tables(self, paths: Sequence[Path]) -> "AreaInputs":
        return replace(self, tables=tuple(dict.fromkeys(paths)), observations=None)

    def with_options(self, **changes: Any) -> "AreaInputs":
        return replace(self, options=replace(self.options, **changes))

    def read(self, progress: Progress) -> "AreaInputs":
        if self.observations:
            return self
        if self.tables:
            return replace(self, observations=areas.gather_areas(self.tables, progress=progress))
        return replace(self, observations=areas.areas_in_library())

    def study(self) -> AreaStudy:
        """Under the pooled base, on which the country's overview starts too."""
        assert self.observations is not None, "`read` comes first"
        countries = areas.countries_with_areas(self.observations)
        country = self.country if self.country in countries else min(countries, default=None)
        study = areas.study_areas(self.observations, country, self.options)
        return study.with_scenario(Scenario.plain(Base.POOLED))


def tables_and_boundaries(paths: Sequence[Path]) -> tuple[list[Path], Path | None]:
    """Files that were given together. The other files of a shapefile are neither."""
    boundaries = list(filter(is_boundary_file, paths))
    shapefiles = {each.with_suffix("") for each in boundaries if each.suffix.lower() == ".shp"}
    tables = [
        path
        for path in paths
        if path not in boundaries
        if path.with_suffix("") not in shapefiles or path.suffix.lower() not in _BESIDE_SHAPES
    ]
    return tables, next(iter(boundaries), None)


_BESIDE_SHAPES = {".dbf", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd"}
