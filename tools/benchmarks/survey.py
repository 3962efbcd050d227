"""Tabulating ten million synthetic records, beside the library's bare read of their columns."""

import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tools.benchmarks.measuring import GALP, Measurement, run

RECORDS = 10_000_000
COLUMNS = ("age", "sex", "literate", "weight", "cluster", "stratum")
_BARE_READS = {
    ".dta": "import pyreadstat; pyreadstat.read_dta",
    ".sav": "import pyreadstat; pyreadstat.read_sav",
    ".csv": "import pandas; pandas.read_csv",
}


def write_records(path: Path) -> None:
    """Twelve variables, in 20,000 clusters of 200 strata."""
    import numpy as np
    import pandas as pd
    import pyreadstat

    random = np.random.default_rng(1)
    cluster = np.arange(RECORDS, dtype=np.int32) // (RECORDS // 20_000)
    codes = {"age": 95, "sex": 2, "literate": 2} | {f"other{n}": 9 for n in range(6)}
    frame = pd.DataFrame({k: random.integers(1, n + 1, RECORDS, np.int8) for k, n in codes.items()})
    weight = random.integers(500, 1500, 20_000)[cluster] / 10
    frame = frame.assign(weight=weight, cluster=cluster, stratum=cluster // 100)
    if path.suffix == ".dta":
        frame.to_stata(path, write_index=False, version=118)
    elif path.suffix == ".sav":
        pyreadstat.write_sav(frame, path, row_compress=True)
    else:
        frame.to_csv(path, index=False)


def _timed(command: Sequence[str | Path]) -> tuple[float, float]:
    start = time.perf_counter()
    peak = run(command)
    return time.perf_counter() - start, peak


def measure() -> Iterator[Measurement]:
    """Each is run once: the files take minutes to write."""
    options = [f"--{'literacy' if name == 'literate' else name}={name}" for name in COLUMNS]
    for suffix, read in _BARE_READS.items():
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"synthetic{suffix}"
            with ProcessPoolExecutor(1) as pool:  # or its memory would count as the command's
                pool.submit(write_records, path).result()
            script = f"import sys; {read}(sys.argv[1], usecols={list(COLUMNS)})"
            bare, _ = _timed([sys.executable, "-c", script, path])
            ours, peak = _timed([*GALP, "tabulate", path, *options, "--literate=1"])
        name = read.partition("; ")[2]
        yield Measurement(f"Tabulate 10 million records ({suffix})", ours, 1.5, bare, name)
        yield Measurement("Peak memory of that", peak, 1000, unit="MB")
