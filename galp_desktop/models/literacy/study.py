"""Everything that decides one country's or area's results."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from galp_desktop.core.scenario_list import ScenarioList
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.projection import (
    DEFAULT_LAST_YEAR,
    Projection,
    first_year_of,
    project,
)
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.table import LiteracyTable

if TYPE_CHECKING:
    from galp_desktop.models.literacy.target import Target


@dataclass(frozen=True, eq=False)
class Study(ScenarioList[Scenario]):
    """A baseline with its scenarios. An edit makes a new study, which is what undo keeps."""

    baseline: Baseline
    scenarios: tuple[Scenario, ...] = (Scenario.plain(Base.CONSTANT),)
    chosen: int = 0
    """The scenario that is shown, edited and reported first."""
    last_year: int = DEFAULT_LAST_YEAR
    other_tables: tuple[LiteracyTable, ...] = ()
    """The same area in other years, for following cohorts between censuses."""
    target: "Target | None" = None
    in_batch: bool = False
    """Whether a batch gives this table the chosen scenario, in place of the common one."""
    costs: Costs = field(default_factory=Costs)
    """For the budget of every scenario and goal."""

    @property
    def key(self) -> tuple[str, str, int]:
        """The country, area and jump-off year. A project holds one study for each."""
        return self.baseline.table.country, self.baseline.table.area, self.baseline.year

    @cached_property
    def projection(self) -> Projection:
        return project(self.baseline, self.scenario, self.last_year)

    def series_of(self, projection: Projection) -> Projection:
        """One of `projections` with all its years: for the pooled base, from 1970."""
        return self.series if projection is self.projection else self._whole(projection)

    @cached_property
    def series(self) -> Projection:
        """The chosen scenario with all its years."""
        return self._whole(self.projection)

    def _whole(self, projection: Projection) -> Projection:
        first_year = first_year_of(self.baseline, projection.scenario)
        if first_year == projection.years.start:
            return projection
        return project(self.baseline, projection.scenario, self.last_year, first_year)

    @cached_property
    def projections(self) -> tuple[Projection, ...]:
        """Every scenario's result, in the order of `scenarios`."""
        return tuple(
            self.projection
            if index == self.chosen
            else project(self.baseline, each, self.last_year)
            for index, each in enumerate(self.scenarios)
        )
