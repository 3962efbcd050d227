"""The log of faults that the product did not expect."""

import platform
import re
import traceback
from datetime import datetime
from pathlib import Path

from galp_desktop.i18n.language import tr
from galp_desktop.locations import user_folder
from galp_desktop.version import PRODUCT, __version__

LARGEST_LOG = 1_000_000
_HANDLES_RECORDS = re.compile(r"galp_desktop\..*\b(?:microdata|surveys?|tabulate)\b")


def log_path() -> Path:
    return user_folder() / "faults.log"


def record_fault(error: BaseException) -> str:
    """Log `error`, and return what to tell the user."""
    path = log_path()
    heading = f"{datetime.now():%Y-%m-%d %H:%M:%S} {PRODUCT} {__version__} {platform.platform()}\n"
    is_private = _may_quote_records(error)
    fault = type(error).__name__ if is_private else repr(error)
    lines = _without_texts(error) if is_private else traceback.format_exception(error)
    summary = tr("GALP Desktop had an internal error: {fault}", fault=fault)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.writelines([heading, *lines, "\n"])
    except OSError:
        return summary
    return summary + "\n" + tr("Please send its maintainers the log: {file}", file=path)


def _chain(error: BaseException) -> list[BaseException]:
    """The fault, and those that led to it."""
    chain = [error]
    for each in chain:
        chain += [
            cause for cause in {each.__cause__, each.__context__} if cause and cause not in chain
        ]
    return chain


def _may_quote_records(error: BaseException) -> bool:
    """The text of a fault, such as a KeyError, may hold a value from a person's record."""
    frames = (frame for each in _chain(error) for frame, _ in traceback.walk_tb(each.__traceback__))
    return any(_HANDLES_RECORDS.match(frame.f_globals.get("__name__", "")) for frame in frames)


def _without_texts(error: BaseException) -> list[str]:
    lines = []
    for each in reversed(_chain(error)):
        lines += traceback.format_tb(each.__traceback__)
        lines.append(f"{type(each).__name__} (its text is withheld: it may quote a record)\n")
    return lines
