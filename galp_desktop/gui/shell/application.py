"""Starting the desktop app."""

import os
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from galp_desktop.gui.shared.preferences import preference
from galp_desktop.gui.shared.theme import apply_theme
from galp_desktop.gui.shell import taskbar
from galp_desktop.gui.shell.faults import catch_faults
from galp_desktop.gui.shell.localization import localize
from galp_desktop.gui.shell.window import MainWindow
from galp_desktop.locations import RESOURCES
from galp_desktop.storage.project.file import is_project
from galp_desktop.version import PRODUCT


def open_window() -> MainWindow:
    """Set up the application in the user's language and theme, and show its window."""
    os.environ["PYQTGRAPH_QT_LIB"] = "PySide6"  # another binding may be installed too
    if QApplication.instance() is None:
        QApplication([PRODUCT])
    QApplication.setApplicationName(PRODUCT)
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icon.png")))
    localize(os.environ.get("GALP_LANGUAGE") or preference("language"))
    apply_theme(preference("theme"))
    window = MainWindow()
    window.show()
    return window


def run(path: Path | None) -> int:
    taskbar.claim_icon()
    window = open_window()
    taskbar.make_pinnable(window.winId())
    catch_faults(window)
    QApplication.styleHints().colorSchemeChanged.connect(lambda: apply_theme(preference("theme")))
    QTimer.singleShot(0, lambda: _begin(window, path))
    return QApplication.exec()


def _begin(window: MainWindow, path: Path | None) -> None:
    if not (path and is_project(path)):  # a project offers its own recovery
        window.projects.offer_recovery()
    if path:
        window.open_files([path.absolute()])
