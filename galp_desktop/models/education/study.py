"""Everything that decides one table's results by level of education."""

from dataclasses import dataclass, replace
from functools import cached_property

from galp_desktop.core.places import TableKey
from galp_desktop.core.scenario_list import ScenarioList
from galp_desktop.models.education.axes import LAST_YEAR
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.levels import Levels
from galp_desktop.models.education.projection import EducationProjection, project
from galp_desktop.models.education.scenario import PRESETS, EducationScenario, scenario_grid


@dataclass(frozen=True, eq=False)
class EducationStudy(ScenarioList[EducationScenario]):
    """A baseline with its scenarios. An edit makes a new study, which is what undo keeps."""

    baseline: EducationBaseline
    scenarios: tuple[EducationScenario, ...] = (PRESETS["get"],)
    chosen: int = 0
    """The scenario that is shown, edited and reported first."""
    last_year: int = LAST_YEAR

    @property
    def key(self) -> TableKey:
        return self.baseline.table.key

    @cached_property
    def projection(self) -> EducationProjection:
        return self._projected(self.scenario)

    @cached_property
    def projections(self) -> tuple[EducationProjection, ...]:
        """Every scenario's result, in the order of `scenarios`."""
        return tuple(
            self.projection if each is self.scenario else self._projected(each)
            for each in self.scenarios
        )

    @cached_property
    def grid(self) -> tuple[EducationProjection, ...]:
        """The results of `scenario_grid`, on the chosen scenario's other inputs."""
        return tuple(map(self._projected, scenario_grid(self.scenario)))

    def with_levels(self, levels: Levels) -> "EducationStudy":
        """Give the table's levels other years of schooling or other stages."""
        table = replace(self.baseline.table, levels=levels)
        return replace(self, baseline=replace(self.baseline, table=table))

    def _projected(self, scenario: EducationScenario) -> EducationProjection:
        return project(self.baseline, scenario, self.last_year)
