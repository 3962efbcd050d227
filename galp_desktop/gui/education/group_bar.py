"""Choosing whose education is shown."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from galp_desktop.core.ages import ADULTS, PUBLISHED_GROUPS, AgeGroup, Sex
from galp_desktop.gui.shared.widgets.basics import STRETCH, label_for, row
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import OVER_25

_SEXES = (Sex.BOTH, Sex.MALE, Sex.FEMALE)
_BROAD_FIRST = sorted(PUBLISHED_GROUPS, key=lambda ages: ages.width <= 5)
_GROUPS = tuple(dict.fromkeys([ADULTS, OVER_25, *_BROAD_FIRST]))


class GroupBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.sex_box, self.ages_box = QComboBox(), QComboBox()
        self.sex_box.addItems([sex.label for sex in _SEXES])
        self.ages_box.addItems(list(map(str, _GROUPS)))
        for box in (self.sex_box, self.ages_box):
            box.currentIndexChanged.connect(self.changed)
        self.setLayout(
            row(
                *(label_for(self.ages_box, tr("Ages")), self.ages_box),
                *(label_for(self.sex_box, tr("Sex")), self.sex_box),
                STRETCH,
            )
        )

    @property
    def sex(self) -> Sex:
        return _SEXES[self.sex_box.currentIndex()]

    @property
    def ages(self) -> AgeGroup:
        return _GROUPS[self.ages_box.currentIndex()]
