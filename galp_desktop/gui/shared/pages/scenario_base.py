"""The third step of a workspace, as far as it chooses, loads and saves scenarios."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.gui.shared.documents.listed import Listed
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.scenario_files import ask_and_load, ask_and_save, load
from galp_desktop.gui.shared.widgets.basics import button, choice_box, offer
from galp_desktop.i18n.language import tr


class ScenarioPageBase(Page[Listed]):
    def __init__(self, document: Listed) -> None:
        super().__init__(document)
        self.scenarios = choice_box(14)
        self.scenarios.activated.connect(self._choose_scenario)
        self.load = button(tr("Load…"), lambda: ask_and_load(self, document))
        self.save = button(tr("Save…"), lambda: ask_and_save(self, document))

    def refresh(self) -> None:
        study = self.document.study
        offer(self.scenarios, (each.label for each in study.scenarios), study.chosen)

    def take_files(self, paths: Sequence[Path]) -> bool:
        return load(self.document, paths)

    def _choose_scenario(self, index: int) -> None:
        if index != self.document.study.chosen:
            self.document.edit(tr("Choose a scenario"), replace(self.document.study, chosen=index))
