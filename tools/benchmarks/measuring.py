"""Timing work beside its baseline, in turns, so that a busy machine slows both alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

GALP = (sys.executable, "-m", "galp_desktop")


@dataclass(frozen=True)
class Measurement:
    """A figure and its target: at most `limit` times `baseline`, or `limit` itself without one."""

    work: str
    value: float
    limit: float
    baseline: float | None = None
    baseline_name: str = ""
    unit: str = "s"

    @property
    def met(self) -> bool:
        return self.value <= self.limit * (1 if self.baseline is None else self.baseline)


def run(command: Sequence[str | Path]) -> float:
    """Run a program that must succeed. Returns its peak memory in MB (0 on Windows)."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        peak = 0.0
        if sys.platform != "win32":
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            peak = usage.ru_maxrss / 1024
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, [str(word) for word in command])
    return peak


def times(count: int, job: Callable[[], object]) -> Callable[[], object]:
    """A short job repeated until it lasts as long as its rival, to meet the same slow spells."""
    return lambda: [job() for _ in range(count)]


def median_seconds(*jobs: Callable[[], object], repeats: int = 5) -> list[float]:
    """Each job's median time, after one round that warms the caches."""
    timings: list[list[float]] = [[] for _ in jobs]
    for _ in range(repeats + 1):
        for job, taken in zip(jobs, timings, strict=True):
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in timings]
