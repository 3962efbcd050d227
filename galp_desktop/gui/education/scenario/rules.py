"""The mode and the four rules, each with the sentence that explains it."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.changes import named_for_rules
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import STRETCH, column, label, label_for, offer
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.rules import (
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)

_CHOICES: dict[str, list[Any]] = {
    "mode": list(Mode),
    "education": list(EducationRule),
    "fertility": list(FertilityRule),
    "mortality": list(MortalityRule),
    "migration": list(MigrationRule),
}
_FREE_ONLY = ("fertility", "mortality", "migration")


class RulesTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        captions = {
            "mode": tr("Mode"),
            "education": tr("Education"),
            "fertility": tr("Fertility"),
            "mortality": tr("Mortality"),
            "migration": tr("Migration"),
        }
        self.boxes = {name: QComboBox() for name in captions}
        self.sentences = {name: label(role="hint", wrap=True) for name in captions}
        form = QGridLayout()
        form.setVerticalSpacing(3)
        form.setColumnStretch(1, 1)
        for index, (name, box) in enumerate(self.boxes.items()):
            box.setMaxVisibleItems(20)
            box.activated.connect(partial(self._choose, name))
            sentence = self.sentences[name]
            # With room for two lines, the boxes hold still as the sentences change.
            sentence.setMinimumHeight(2 * self.fontMetrics().height() + 6)
            sentence.setAlignment(Qt.AlignmentFlag.AlignTop)
            form.addWidget(label_for(box, captions[name]), 2 * index, 0)
            form.addWidget(box, 2 * index, 1)
            form.addWidget(sentence, 2 * index + 1, 1)
        self.own_counts = QCheckBox(tr("Start from the table's own counts, not the UN's"))
        self.own_counts.clicked.connect(lambda ticked: self._set("own_counts", ticked))
        self.smooth = QCheckBox(tr("Smooth each level's fertility by age with a Gamma curve"))
        self.smooth.clicked.connect(lambda ticked: self._set("smooth_fertility", ticked))
        self.lay_out(column(form, self.own_counts, self.smooth, STRETCH))

    @property
    def holds_numbers(self) -> bool:
        return self.scenario.own_counts or self.scenario.smooth_fertility

    def refresh(self) -> None:
        scenario = self.scenario
        is_free = scenario.mode == Mode.FREE
        unused = tr('Not used in the mode "{mode}".', mode=Mode.MATCHED.label)
        for name, box in self.boxes.items():
            rule, choices = getattr(scenario, name), _CHOICES[name]
            offer(box, (each.label for each in choices), choices.index(rule))
            box.setEnabled(is_free or name not in _FREE_ONLY)
            self.sentences[name].setText(rule.description if box.isEnabled() else unused)
        self.own_counts.setChecked(scenario.own_counts)
        self.own_counts.setEnabled(is_free)
        self.smooth.setChecked(scenario.smooth_fertility)

    def _choose(self, name: str, index: int) -> None:
        self._set(name, _CHOICES[name][index])

    def _set(self, name: str, value: Any) -> None:
        scenario = named_for_rules(self.document.study, replace(self.scenario, **{name: value}))
        self.document.edit_scenario(tr("Change a rule"), scenario)
