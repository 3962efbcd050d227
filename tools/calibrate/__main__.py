"""Print the constants, and their errors in places that they were not fitted on.

GALP_REFERENCE_DATA=folder python -m tools.calibrate [pooled]
"""

import os
import sys
from pathlib import Path

from tools.calibrate import intervals, pooled, refined
from tools.calibrate.data import read_reference


def main() -> None:
    folder = os.environ.get("GALP_REFERENCE_DATA")
    if not folder:
        sys.exit("Set GALP_REFERENCE_DATA to the folder of reference data.")
    if sys.argv[1:] == ["pooled"]:
        pooled.report(Path(folder))
        return
    states, uis = read_reference(Path(folder))
    # The refined base's intervals rest on its constants, so those must be settled first.
    if not refined.report(states, uis):
        sys.exit("Copy the refined constants into models/literacy/refined.py, and run again.")
    if not intervals.report(states, uis):
        sys.exit("Copy the constants into galp_desktop/analysis/accuracy/interval_constants.py.")
    print("\nThe shipped constants are these.")


if __name__ == "__main__":
    main()
