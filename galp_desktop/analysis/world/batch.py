"""The outcome of projecting many places at once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.analysis.world.regions import Region, Tally
from galp_desktop.analysis.world.review import Flag
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.table import LiteracyTable

PlaceKey = tuple[str, str]
"""A country's ISO3 code, and an area within it or ""."""


@dataclass(frozen=True, eq=False)
class Projected:
    """One country or area, from its latest usable observation."""

    projection: Projection
    flags: tuple[Flag, ...]

    @property
    def table(self) -> LiteracyTable:
        return self.projection.baseline.table

    @property
    def place(self) -> PlaceKey:
        return self.table.country, self.table.area


@dataclass(frozen=True)
class Failure:
    """An input that gave no results. The place and year are empty where they are not known."""

    file: str
    reason: Message
    country: str = ""
    area: str = ""
    year: int | None = None


@dataclass(frozen=True, eq=False)
class Regions:
    regions: Sequence[Region]
    imputation: Imputation | None
    imputed_from: Mapping[str, str]
    """The neighbours whose rates each imputed country took."""
    notices: tuple[Notice, ...]
    imputed_tallies: Mapping[str, Tally] = field(default_factory=dict)
    """The people of each imputed country, as they entered the regions."""


@dataclass(frozen=True, eq=False)
class Batch:
    projected: Sequence[Projected]
    failures: Sequence[Failure]
    last_year: int
    regional: Regions
    notices: tuple[Notice, ...]
    """On the run as a whole. Each place's own are with its projection."""

    @property
    def regions(self) -> Sequence[Region]:
        return self.regional.regions

    def scenario_of(self, region: Region) -> str:
        """The name for programs: the countries' own if they share one, and whether it imputes."""
        names = {
            each.projection.scenario.identifier
            for each in self.projected
            if not each.table.area and each.table.country in region.with_data
        }
        name = "mixed" if len(names) > 1 else "".join(names)
        return " + ".join(filter(None, (name, "imputed" if region.imputes else "")))

    def files(self) -> Iterator[SourceFile]:
        for each in self.projected:
            yield each.table.source
            yield from each.projection.baseline.population.files
