"""The fitted constants of the 80% intervals, as `python -m tools.calibrate` prints them."""

from collections.abc import Mapping, Sequence

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.models.literacy.scenario import Base

# For the lower bound and for the upper: a constant for each of `intervals.predictors`.
CONSTANTS: Mapping[tuple[Base, AgeGroup], Sequence[Sequence[float]]] = {
    (Base.CONSTANT, ADULTS): (
        (-8.094, 0.197, 1.305, 0.898, 0.164),
        (-7.571, 0.744, 0.878, 1.197, 0.0),
    ),
    (Base.TREND, ADULTS): (
        (-10.127, 0.505, 1.431, 0.576, 0.772),
        (-7.724, 0.527, 1.06, 1.154, 0.0),
    ),
    (Base.REFINED, ADULTS): (
        (-13.017, 0.715, 2.006, 1.352, 0.04),
        (-9.733, 0.297, 1.57, 0.943, 0.276),
    ),
    (Base.CONSTANT, YOUTH): ((-8.346, 0.0, 1.31, 0.0, 1.244), (-6.57, 0.626, 0.748, 1.281, 0.0)),
    (Base.TREND, YOUTH): ((-12.042, 0.049, 2.156, 0.0, 1.379), (-7.686, 0.504, 1.023, 1.327, 0.0)),
    (Base.REFINED, YOUTH): ((-9.763, 0.0, 1.742, 0.0, 1.277), (-7.037, 0.436, 0.866, 0.842, 0.439)),
}
