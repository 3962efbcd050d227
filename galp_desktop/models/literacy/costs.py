"""What it takes to make one person literate, as the user gives it."""

import math
from dataclasses import dataclass

from galp_desktop.core.messages import InputError, Message

MOST_PER_LEARNER = 1e9
LEAST_COMPLETION = 1.0


@dataclass(frozen=True)
class Costs:
    per_learner: float = 0.0
    """For each one who enrols, whether or not they complete. 0 where it is not known."""
    currency: str = ""
    """Only a label."""
    completion: float = 100.0
    """The percentage of those enrolled who become literate."""

    def __post_init__(self) -> None:
        if not (math.isfinite(self.per_learner) and 0 <= self.per_learner <= MOST_PER_LEARNER):
            raise InputError(Message("costs.cost_range", most=MOST_PER_LEARNER))
        if not LEAST_COMPLETION <= self.completion <= 100:
            raise InputError(Message("costs.completion_range", value=self.completion))

    @property
    def adds_enrolments(self) -> bool:
        """Whether the user has given anything that sets enrolments apart from learners."""
        return self.per_learner > 0 or self.completion < 100
