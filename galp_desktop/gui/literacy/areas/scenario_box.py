"""A choice among the bases, the country's scenarios in the window, and scenario files."""

from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.gui.literacy.batch.scenario_box import ScenarioBox
from galp_desktop.gui.shared.widgets.basics import offer
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario


class AreaScenarioBox(ScenarioBox):
    _study: AreaStudy

    def show_study(self, study: AreaStudy, scenario: Scenario | None) -> None:
        self._study = study
        self.show_scenario(scenario)

    def show_scenario(self, scenario: Scenario | None) -> None:
        self.scenario, given = scenario, self._study.assumptions
        studies = self._document.studies.values()
        national = [
            s for each in studies if each.key[0] == self._study.country for s in each.scenarios
        ]
        used = (given.scenario, *(each for _, each in given.own_scenarios))
        none = [None] if self._no_choice else []
        plain = map(Scenario.plain, Base)
        self._choices = list(dict.fromkeys([*none, *plain, *national, *used, scenario]))
        labels: list[str] = []
        for each in self._choices:
            name = each.label if each else self._no_choice
            # The study keeps a copy, which a later edit in Set Scenario does not change.
            labels.append(tr("{name} (other version)", name=name) if name in labels else name)
        offer(self, [*labels, tr("From a File…")], self._choices.index(scenario))
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 500))
