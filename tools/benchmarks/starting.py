"""How long the window and the command take to start."""

import sys
import tempfile
from pathlib import Path

from galp_desktop.locations import SAMPLES
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run

_PAINT_AND_LEAVE = """
from PySide6.QtTest import QTest
assert QTest.qWaitForWindowExposed(window)
window.repaint()
import os; os._exit(0)
"""
_EMPTY_WINDOW = """
from PySide6.QtWidgets import QApplication
import pyqtgraph
application = QApplication([])
window = pyqtgraph.PlotWidget()
window.show()
"""
_OUR_WINDOW = """
import galp_desktop.cli.main
from galp_desktop.gui.shell.application import open_window
window = open_window()
"""


def measure() -> list[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "india.csv"
        window, empty, command, pandas = median_seconds(
            lambda: run([sys.executable, "-c", _OUR_WINDOW + _PAINT_AND_LEAVE]),
            lambda: run([sys.executable, "-c", _EMPTY_WINDOW + _PAINT_AND_LEAVE]),
            lambda: run([*GALP, "project", SAMPLES / "india_2001.xlsx", "--out", out]),
            lambda: run([sys.executable, "-c", "import pandas"]),
            repeats=9,
        )
    return [
        Measurement("Start to a usable window", window, 1.5, empty, "empty pyqtgraph window"),
        Measurement("`galp project` on a sample, to CSV", command, 1, pandas, "`import pandas`"),
    ]
