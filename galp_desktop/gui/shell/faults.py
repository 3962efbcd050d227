"""What happens at a fault that nobody expected: a log, a dialog, and the work stays open."""

import sys
import traceback
from types import TracebackType

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from galp_desktop.i18n.language import tr
from galp_desktop.storage.fault_log import record_fault
from galp_desktop.version import PRODUCT


def catch_faults(window: QWidget) -> QMessageBox:
    """Send exceptions that reach Qt to one dialog, so that a repeating fault opens no more."""
    dialog = QMessageBox(QMessageBox.Icon.Critical, PRODUCT, "", parent=window)
    dialog.setTextFormat(Qt.TextFormat.PlainText)
    dialog.setStandardButtons(QMessageBox.StandardButton.Close)

    def show(_kind: type, error: BaseException, _trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            window.close()
            return
        advice = tr("Your work is still open. Save it, and check your last step.")
        dialog.setText(f"{advice}\n\n{record_fault(error)}")
        dialog.setDetailedText("".join(traceback.format_exception(error)))
        dialog.open()

    sys.excepthook = show
    return dialog
