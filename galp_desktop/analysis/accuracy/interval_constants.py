"""The fitted constants of the 80% intervals, as `python -m tools.calibrate` prints them."""

from collections.abc import Mapping, Sequence

from galp_desktop.models.literacy.scenario import Base

# For the lower bound and for the upper: a constant for each of `intervals.reach_terms`.
CONSTANTS: Mapping[Base, Sequence[Sequence[float]]] = {
    Base.CONSTANT: (
        (0.1309, 0.2832, 0.0, 0.0, 0.0, 0.0),
        (0.1777, 0.2871, 0.0713, 0.0244, 0.0466, 0.5012),
    ),
    Base.TREND: (
        (0.1855, 0.2324, 0.0, 0.0551, 0.0, 0.9517),
        (0.1387, 0.3418, 0.0486, 0.0397, 0.0193, 1.8076),
    ),
    Base.REFINED: (
        (0.1309, 0.2559, 0.0, 0.124, 0.0, 0.0),
        (0.1348, 0.334, 0.0453, 0.0, 0.0336, 0.0),
    ),
}
