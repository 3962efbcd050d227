"""Measure every speed and memory target beside its baseline, and print a Markdown table.

python -m tools.benchmark [TOPIC...]
"""

import argparse
import compileall
import os
import pkgutil
import platform
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import galp_desktop
from tools import benchmarks
from tools.benchmarks.measuring import Measurement


def _figure(value: float, unit: str) -> str:
    if unit != "s":
        return f"{value:,.0f} {unit}"
    return f"{1000 * value:.1f} ms" if value < 0.1 else f"{value:.2f} s"


def _row(measurement: Measurement) -> str:
    value, baseline, unit = measurement.value, measurement.baseline, measurement.unit
    if baseline is None:
        cells = ["", "", f"at most {_figure(measurement.limit, unit)}"]
    else:
        beside = f"{measurement.baseline_name}: {_figure(baseline, unit)}"
        cells = [beside, f"{value / baseline:#.3g}x", f"at most {measurement.limit:g}x"]
    verdict = "yes" if measurement.met else "**no**"
    return "| " + " | ".join([measurement.work, _figure(value, unit), *cells, verdict]) + " |"


def main() -> int:
    names = (module.name for module in pkgutil.iter_modules(benchmarks.__path__))
    topics = [name for name in names if name != "measuring"]
    parser = argparse.ArgumentParser(description="Measure the speed and memory targets.")
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=", ".join(topics))
    chosen = parser.parse_args().topics or topics
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|")
    # As an installation does. Otherwise every run may be timed while it compiles the program.
    compileall.compile_dir(Path(galp_desktop.__file__).parent, quiet=1)
    missed = 0
    for topic in chosen:
        with tempfile.TemporaryDirectory() as home:
            os.environ["GALP_HOME"] = home
            for measurement in import_module(f"tools.benchmarks.{topic}").measure():
                print(_row(measurement), flush=True)
                missed += not measurement.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
