"""Tuning the process of a command, most of whose time goes on starting and ending Python."""

import atexit
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module


def run_tuned(command: Callable[[], int]) -> int:
    """Only for a process that is ours, and that exits with the status returned."""
    statuses: list[int] = []
    atexit.register(_leave_at_once, statuses)  # the first to register is the last to run
    gc.set_threshold(500_000)  # what is imported is no garbage, so searching it is wasted
    # numpy would start a thread for each core, and our matrices are too small to share out.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Once it has freed so large a block, glibc reuses freed memory instead of giving it back.
    bytes(8_000_000)
    # Imported from deep in our own imports, numpy makes Python remap its stack 700 times.
    import_module("numpy")
    statuses.append(command())
    return statuses[0]


def _leave_at_once(statuses: list[int]) -> None:
    """Every file is closed by now, so there is no need to free each object. Qt has the need."""
    if statuses and "PySide6" not in sys.modules:
        with suppress(OSError, ValueError):  # Python reports it, as it would have
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            os._exit(statuses[0])
