"""Telling a file of survey records from a table."""

from pathlib import Path


def holds_records(path: Path) -> bool:
    from galp_desktop.importers.microdata import detection  # no part of the window's start

    return detection.holds_records(path)
