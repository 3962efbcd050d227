"""A report's format follows from the ending of its file's name."""

from pathlib import Path

from galp_desktop.core.messages import InputError, Message

SUFFIXES = (".xlsx", ".csv", ".pdf")


def report_ending(path: Path) -> str:
    """One of `SUFFIXES`."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Message("reports.unknown_ending", file=path))
    return path.suffix.lower()
