"""The fitted constants of the 80% intervals, as `python -m tools.calibrate` prints them."""

from collections.abc import Mapping, Sequence

from galp_desktop.models.literacy.scenario import Base

# For the lower bound and for the upper: a constant for each of `intervals.reach_terms`.
CONSTANTS: Mapping[Base, Sequence[Sequence[float]]] = {
    Base.CONSTANT: ((0.221, 0.0, 0.0, 0.0, 0.0), (0.2733, 0.0764, 0.0263, 0.0455, 0.5012)),
    Base.TREND: ((0.2149, 0.0, 0.0595, 0.0, 0.9778), (0.2771, 0.0769, 0.0089, 0.0205, 1.7245)),
    Base.REFINED: ((0.2194, 0.0, 0.1211, 0.0, 0.0), (0.2682, 0.0623, 0.0, 0.0282, 0.0)),
}
