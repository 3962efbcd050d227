"""`galp --self-test`: does this installation work on this machine?

Its lines are for whoever gives support, so they stay in English.
"""

import os
import platform
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

from PySide6.QtCore import QEvent, qVersion
from PySide6.QtWidgets import QApplication

from galp_desktop.gui.shell import self_test_checks as checks
from galp_desktop.gui.shell.application import open_window
from galp_desktop.gui.shell.window import MainWindow
from galp_desktop.i18n.catalogue import LANGUAGES
from galp_desktop.version import PRODUCT, __version__


class _Tally:
    def __init__(self) -> None:
        self.passed = 0
        self.failed: list[str] = []
        self.faults: list[BaseException] = []
        """Those since the last line, wherever they were raised."""

    def check(self, name: str, action: Callable[[], object]) -> bool:
        try:
            action()
            if QApplication.instance():
                QApplication.processEvents()
        except Exception as error:
            self.faults.append(error)
        faults, self.faults = self.faults, []
        print(f"{'FAILED' if faults else 'ok':<8}{name}", flush=True)
        if faults:
            traceback.print_exception(faults[0])
            self.failed.append(f"{name}: {faults[0]}")
        self.passed += not faults
        return not faults

    def note_banner(self, text: str, role: str) -> None:
        if role == "error":
            self.faults.append(checks.CheckError(text))


def run() -> int:
    versions = f"Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
    print(f"{PRODUCT} {__version__}, {versions}", flush=True)
    tally = _Tally()
    with _scratch_home() as folder, _collecting_faults(tally):
        windows: list[MainWindow] = []
        if tally.check("Open the window", lambda: windows.append(open_window())):
            _check_all(tally, windows[0], folder)
            tally.check("Close the window", partial(_close, windows[0]))
    print("", *tally.failed, f"{tally.passed} passed, {len(tally.failed)} failed", sep="\n")
    return 1 if tally.failed else 0


def _check_all(tally: _Tally, window: MainWindow, folder: Path) -> None:
    tally.check("Read the population", partial(checks.read_population, folder))
    tally.check("Project India from 2001", partial(checks.project_sample, window))
    for name in window.workspaces.NAMES:
        if tally.check(f"Open the {name} workspace", partial(checks.open_workspace, window, name)):
            window.document.told.connect(tally.note_banner)
            for page, entry in window.workspace.entries.items():
                tally.check(f"Page: {entry.title}", partial(checks.show_page, window, page))
            tally.check("Show their help", partial(checks.show_help, window))
    tally.check(
        "Write a workbook and read it back", partial(checks.write_literacy_workbook, window, folder)
    )
    tally.check(
        "Write an education workbook", partial(checks.write_education_workbook, window, folder)
    )
    tally.check("Tabulate the synthetic survey", partial(checks.tabulate_survey, folder))
    tally.check("Write a PDF", partial(checks.write_pdf, window, folder))
    tally.check("Save a chart as SVG", partial(checks.save_chart, window, folder))
    tally.check("Load the icon", checks.load_icon)
    for code in (code for code in LANGUAGES if code != "en"):
        tally.check(f"Load the translation: {code}", partial(checks.load_translation, code))


def _close(window: MainWindow) -> None:
    window.undo_stack.setClean()  # or it would ask whether to save
    window.close()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@contextmanager
def _scratch_home() -> Iterator[Path]:
    """Keep away from the user's settings and recovery files, in a folder with a hard name."""
    with TemporaryDirectory(prefix="GALP données ", ignore_cleanup_errors=True) as folder:
        settings = {"GALP_HOME": folder, "GALP_LANGUAGE": "en"}
        screens = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
        if sys.platform == "linux" and not any(map(os.environ.get, screens)):
            settings["QT_QPA_PLATFORM"] = "offscreen"
        with patch.dict(os.environ, settings):
            yield Path(folder)


@contextmanager
def _collecting_faults(tally: _Tally) -> Iterator[None]:
    """An exception in a slot, a painter or a thread reaches no caller, only these hooks."""

    def note(report: Any) -> None:
        tally.faults.append(report.exc_value)

    with (
        patch.object(sys, "excepthook", lambda _kind, error, _trace: tally.faults.append(error)),
        patch.object(sys, "unraisablehook", note),
        patch.object(threading, "excepthook", note),
    ):
        yield
