"""Telling a file of survey records from a table."""

from pathlib import Path


def holds_records(path: Path) -> bool:
    return path.suffix.lower() in (".dta", ".sav", ".sas7bdat")
