from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from galp_desktop.gui.shared import clock, file_dialogs
from galp_desktop.gui.shell.application import open_window
from galp_desktop.models.literacy.scenario import Base, Scenario
from tests.gui import block_font


@pytest.fixture(autouse=True)
def _in_2026(monkeypatch):
    """New campaigns start next year."""
    monkeypatch.setattr(clock, "this_year", lambda: 2026)


@pytest.fixture(scope="session")
def block_family(qapp):
    (family,) = QFontDatabase.applicationFontFamilies(
        QFontDatabase.addApplicationFontFromData(block_font.as_true_type())
    )
    return family


@pytest.fixture(autouse=True)
def _same_font_everywhere(block_family):
    """What fits, and where things lie, must not depend on the fonts that are installed."""
    usual, font = QApplication.font(), QFont(block_family, 9)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    QApplication.setFont(font)
    yield
    QApplication.setFont(usual)


@pytest.fixture
def start(qtbot):
    """Start the app, as often as a test likes. Windows close without asking about their work."""
    windows = []

    def start_window():
        windows.append(open_window())
        windows[-1].resize(1366, 700)
        qtbot.waitExposed(windows[-1])
        return windows[-1]

    yield start_window
    for window in windows:
        window.undo_stack.setClean()
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QLocale.setDefault(QLocale("en"))


@pytest.fixture
def window(start):
    return start()


@pytest.fixture
def india(window):
    """The window with India's 2001 census open, under the GALP paper's first scenario alone."""
    window.document.open(("IND", "", 2001))
    window.document.show(replace(window.document.study, scenarios=(Scenario.plain(Base.CONSTANT),)))
    return window


@pytest.fixture
def answer(monkeypatch):
    """Answer every file dialog from now on with the given paths. None is Cancel."""

    def give(path, *others):
        for name in ("ask_to_open", "ask_to_save", "ask_for_folder"):
            monkeypatch.setattr(file_dialogs, name, lambda *_: path)
        chosen = [path, *others] if path else []
        monkeypatch.setattr(file_dialogs, "ask_to_open_many", lambda *_: chosen)

    return give
