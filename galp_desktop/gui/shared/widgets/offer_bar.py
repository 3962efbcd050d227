"""Says that there are newer data than the study in view uses, and lets the user take them."""

from PySide6.QtWidgets import QFrame

from galp_desktop.core.messages import Message
from galp_desktop.gui.shared.documents.listed import AnyListedDocument, Offer
from galp_desktop.gui.shared.widgets.basics import button, label, row
from galp_desktop.i18n.language import tr


class OfferBar(QFrame):
    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__()
        self._document = document
        self._offer: Offer | None = None
        self._declined: set[Message] = set()
        self.setProperty("role", "information")
        self.message = label(wrap=True)
        self.take = button(tr("Use the Newer Data"), self._take, tip=tr("Undo takes it back."))
        self.decline = button(tr("Not Now"), self._decline)
        layout = row((self.message, 1), self.take, self.decline)
        layout.setContentsMargins(8, 3, 3, 3)
        self.setLayout(layout)
        self.hide()

    def refresh(self) -> None:
        offer = self._document.offer() if self._document.has_study else None
        self._offer = offer if offer and offer.message not in self._declined else None
        self.message.setText(str(self._offer.message) if self._offer else "")
        self.setVisible(self._offer is not None)

    def _take(self) -> None:
        if self._offer:
            with self._document.reporting():
                self._offer.take()

    def _decline(self) -> None:
        if self._offer:
            self._declined.add(self._offer.message)
        self.refresh()
