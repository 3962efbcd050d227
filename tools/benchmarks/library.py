"""Whether a full library slows the start of the window."""

import os
import sys
import tempfile
from functools import partial
from pathlib import Path

from galp_desktop.api.library_import import import_files
from galp_desktop.core.countries import all_countries
from galp_desktop.importers.uis.records import AGE_CODES
from galp_desktop.locations import user_folder
from tools.benchmarks.measuring import Measurement, median_seconds, run

_START = """
import os, sys
os.environ["GALP_HOME"] = sys.argv[1]
from galp_desktop.gui.shell.application import open_window
open_window().repaint()
os._exit(0)
"""


def measure() -> list[Measurement]:
    lines = (
        f"LR.{ages}.{sex},{country.iso3},{year},60"
        for country in all_countries()
        for year in range(1990, 2021, 5)
        for ages in AGE_CODES.values()
        for sex in "MF"
    )
    with tempfile.TemporaryDirectory() as empty_home:
        synthetic = Path(empty_home) / "synthetic.csv"
        synthetic.write_text("\n".join(["INDICATOR_ID,COUNTRY_ID,YEAR,VALUE", *lines]), "utf-8")
        import_files([synthetic])
        start = [sys.executable, "-c", _START]
        full, empty = median_seconds(
            partial(run, [*start, os.fspath(user_folder())]),
            partial(run, [*start, empty_home]),
            repeats=15,
        )
    return [Measurement("Start with every country in the library", full, 1.1, empty, "with none")]
