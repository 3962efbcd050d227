"""The published scenarios, each one click away."""

from functools import partial

from PySide6.QtWidgets import QGridLayout

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.changes import preset_of, with_preset
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import STRETCH, button, column, label
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.scenario import PRESETS, EducationScenario


def _sentence(preset: EducationScenario) -> str:
    return {
        "conservative": tr("Enrolment, and each level's births and deaths, stay as they are."),
        "gradual": tr("Enrolment stays as it is, and fertility falls at one pace at all levels."),
        "modern": tr("As Gradual, but girls catch up and all children enter primary school."),
        "rapid": tr("Schooling follows the national trend, and fertility falls as it has."),
        "slow": tr("Schooling follows the national trend, and fertility falls half as fast."),
    }.get(preset.name, preset.education.description)


class PresetsTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.buttons = {}
        cards = QGridLayout()
        cards.setHorizontalSpacing(10)
        cards.setVerticalSpacing(6)
        cards.setColumnStretch(1, 1)
        headings = {
            Mode.MATCHED: tr("The population is the UN's, and only its education changes"),
            Mode.FREE: tr("Education also changes the size of the population"),
        }
        for mode, heading in headings.items():
            cards.addWidget(label(heading, "heading", wrap=True), cards.rowCount(), 0, 1, 2)
            for preset in (each for each in PRESETS.values() if each.mode == mode):
                line, sentence = cards.rowCount(), _sentence(preset)
                card = button(preset.label, partial(self._apply, preset))
                card.setCheckable(True)
                card.setAccessibleDescription(sentence)
                self.buttons[preset.name] = card
                cards.addWidget(card, line, 0)
                cards.addWidget(label(sentence, wrap=True), line, 1)
                cards.setRowMinimumHeight(line, 2 * self.fontMetrics().height())
        self.lay_out(column(cards, STRETCH))

    def refresh(self) -> None:
        in_force = preset_of(self.scenario)
        for name, card in self.buttons.items():
            card.setChecked(in_force is PRESETS[name])

    def _apply(self, preset: EducationScenario) -> None:
        study = with_preset(self.document.study, preset)
        if study is not self.document.study:
            self.document.edit(preset.label, study)
        self.refresh()  # a click on the preset that is in force must not release its button
