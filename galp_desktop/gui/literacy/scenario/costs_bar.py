"""The line of controls that sets what a learner costs."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QDoubleSpinBox, QLineEdit, QWidget

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import STRETCH, label_for, plain_tip, row
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.costs import LEAST_COMPLETION, MOST_PER_LEARNER, Costs

LONGEST_CURRENCY = 12


class CostsBar(QWidget):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self.cost = QDoubleSpinBox(maximum=MOST_PER_LEARNER)
        self.cost.setGroupSeparatorShown(True)
        self.cost.setToolTip(plain_tip(tr("For each one who enrols, even if they drop out.")))
        self.currency = QLineEdit(maxLength=LONGEST_CURRENCY)
        self.currency.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 9))
        self.completion = QDoubleSpinBox(suffix=" %", decimals=1, minimum=LEAST_COMPLETION)
        self.completion.setMaximum(100)
        self.completion.setToolTip(plain_tip(tr("Of those who enrol, how many become literate.")))
        for box in (self.cost, self.completion):
            box.setKeyboardTracking(False)
            box.valueChanged.connect(self._take_edit)
        self.currency.editingFinished.connect(self._take_edit)
        self.setLayout(
            row(
                *(label_for(self.cost, tr("Cost per learner enrolled")), self.cost),
                *(label_for(self.currency, tr("Currency")), self.currency),
                *(label_for(self.completion, tr("Completion rate")), self.completion),
                STRETCH,
            )
        )

    def refresh(self) -> None:
        costs = self._document.study.costs
        with QSignalBlocker(self.cost), QSignalBlocker(self.completion):
            self.cost.setValue(costs.per_learner)
            self.completion.setValue(costs.completion)
        self.currency.setText(costs.currency)

    def _take_edit(self) -> None:
        if not self._document.has_study:  # the page lost the focus because the study was closed
            return
        study = self._document.study
        costs = Costs(self.cost.value(), self.currency.text().strip(), self.completion.value())
        if costs != study.costs:
            self._document.edit(tr("Set the costs"), replace(study, costs=costs), self.sender())
