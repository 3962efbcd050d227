"""A choice among the bases and scenario files."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.widgets.basics import offer
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.storage.scenario_file import read_scenario


class ScenarioBox(QComboBox):
    chosen = Signal()

    def __init__(self, document: LiteracyDocument, no_choice: str = "") -> None:
        """`no_choice` labels a first entry, which stands for None."""
        super().__init__()
        self._document = document
        self._no_choice = no_choice
        self._choices: list[Scenario | None] = []
        self.scenario: Scenario | None = None
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(14)
        self.activated.connect(self._choose)

    def show_scenario(self, scenario: Scenario | None) -> None:
        self.scenario = scenario
        none = [None] if self._no_choice else []
        self._choices = list(dict.fromkeys([*none, *map(Scenario.plain, Base), scenario]))
        labels = [each.label if each else self._no_choice for each in self._choices]
        offer(self, [*labels, tr("From a File…")], self._choices.index(scenario))

    def _choose(self, index: int) -> None:
        before = wanted = self.scenario
        if index < len(self._choices):
            wanted = self._choices[index]
        elif path := file_dialogs.ask_to_open(
            self, tr("Load a scenario"), tr("Scenario"), [".toml"]
        ):
            with self._document.reporting():
                wanted = read_scenario(path)
        self.show_scenario(wanted)
        if wanted != before:
            self.chosen.emit()
