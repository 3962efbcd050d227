"""`galp project` against a spreadsheet that computes the same projection."""

import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl

from galp_desktop.locations import SAMPLES
from tools.benchmarks.measuring import GALP, Measurement, median_seconds, run, times

TIMES_FASTER = 10


def measure() -> list[Measurement]:
    """India from 2001 to 2050, each as a whole process from its input file to a CSV file."""
    libreoffice = shutil.which("soffice")
    if not libreoffice:
        print("audit_workbook: not measured, as LibreOffice is not installed", file=sys.stderr)
        return []
    project = (*GALP, "project", SAMPLES / "india_2001.xlsx", "--out")
    with TemporaryDirectory() as name:
        folder = Path(name)
        audit = folder / "audit.xlsx"
        run([*project, audit, "--formulas"])
        # Saved again without the formulas' values, which LibreOffice would take on trust.
        book = openpyxl.load_workbook(audit)
        book.save(audit)
        results = book.sheetnames.index("Results") + 1
        as_csv = (
            f"csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,{results}"
        )
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        recalculate = (libreoffice, profile, "--headless", "--convert-to", as_csv, "--outdir")
        ours, theirs = median_seconds(
            times(TIMES_FASTER, lambda: run([*project, folder / "galp.csv"])),
            lambda: run([*recalculate, folder, audit]),
            repeats=15,
        )
        if not (folder / "audit-Results.csv").is_file():
            raise RuntimeError("LibreOffice wrote no results")
    baseline = "LibreOffice recalculating the audit workbook"
    work = "`galp project`, beside a spreadsheet"
    return [Measurement(work, ours / TIMES_FASTER, 1 / TIMES_FASTER, theirs, baseline)]
