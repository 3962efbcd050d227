"""The log of faults that the product did not expect."""

import platform
import traceback
from datetime import datetime
from pathlib import Path

from galp_desktop.i18n.language import tr
from galp_desktop.locations import user_folder
from galp_desktop.version import PRODUCT, __version__

LARGEST_LOG = 1_000_000


def log_path() -> Path:
    return user_folder() / "faults.log"


def record_fault(error: BaseException) -> str:
    """Log `error`, and return what to tell the user."""
    path = log_path()
    heading = f"{datetime.now():%Y-%m-%d %H:%M:%S} {PRODUCT} {__version__} {platform.platform()}\n"
    summary = tr("GALP Desktop met a fault of its own: {fault}", fault=repr(error))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.writelines([heading, *traceback.format_exception(error), "\n"])
    except OSError:
        return summary
    return summary + "\n" + tr("Please send its maintainers the log: {file}", file=path)
