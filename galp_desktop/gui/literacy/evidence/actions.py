"""What the user can say of the chosen observation."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit, QWidget

from galp_desktop.api.renewal import with_observation
from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import button, choice_box, label_for, offer, row
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.table import Measure

LONGEST_REASON = 500


class ObservationActions(QWidget):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self._observed: ObservedYear | None = None
        self.measure = choice_box()
        self.measure.setToolTip(tr("This goes into the reports. It does not change the series."))
        self.measure.activated.connect(self._set_measure)
        self.reason = QLineEdit()
        self.reason.setMaxLength(LONGEST_REASON)
        self.reason.returnPressed.connect(self._leave_out)
        self.leave_out = button(tr("Leave Out"), self._leave_out)
        self.take_back = button(tr("Take Back"), self._take_back)
        measure = (label_for(self.measure, tr("Tested or declared")), self.measure)
        reason = (label_for(self.reason, tr("Reason")), (self.reason, 1))
        self.setLayout(row(*measure, *reason, self.leave_out, self.take_back))

    def show_observation(self, observed: ObservedYear) -> None:
        before, self._observed = self._observed, observed
        # A reason that is being typed outlasts a change of the view.
        if not before or (before.key, before.left_out) != (observed.key, observed.left_out):
            self.reason.setText(observed.left_out or "")
        offer(self.measure, (each.label for each in Measure), list(Measure).index(observed.measure))
        is_left_out = observed.left_out is not None
        self.reason.setEnabled(observed.is_used or is_left_out)
        self.reason.setPlaceholderText(
            tr("Why leave out {year}?", year=observed.year)
            if self.reason.isEnabled()
            else tr("UIS's own projections are never used.")
        )
        self.leave_out.setEnabled(observed.is_used)
        self.take_back.setEnabled(is_left_out)

    def _leave_out(self) -> None:
        """For one that is left out already, this changes the reason."""
        reason = " ".join(self.reason.text().split())
        with self._document.reporting():
            if not reason:
                self.reason.setFocus()
                raise InputError(Message("evidence.needs_reason"))
            if self._observed and reason != self._observed.left_out:
                baseline = self._with_left_out(self._observed, reason)
                baseline.pooled  # noqa: B018 - the last one must stay, whatever the chosen base
                self._edit(tr("Leave out an observation"), baseline)

    def _take_back(self) -> None:
        if self._observed:
            baseline = self._with_left_out(self._observed, None)
            self._edit(tr("Take back an observation"), baseline)

    def _set_measure(self, index: int) -> None:
        measure = list(Measure)[index]
        if self._observed and measure is not self._observed.measure:
            baseline = self._baseline.with_measure(self._observed, measure)
            self._edit(tr("Tested or declared"), baseline)

    def _with_left_out(self, observed: ObservedYear, reason: str | None) -> Baseline:
        baseline = self._baseline.with_left_out(observed, reason)
        if baseline.is_fitted:  # its table was made from the evidence, and must follow
            return with_observation(baseline, replace(observed, left_out=reason))
        return baseline

    @property
    def _baseline(self) -> Baseline:
        return self._document.study.baseline

    def _edit(self, text: str, baseline: Baseline) -> None:
        self._document.edit(text, replace(self._document.study, baseline=baseline))
