"""The choices that make a scenario."""

from galp_desktop.core.messages import Labelled, Message


class _Choice(Labelled):
    @property
    def description(self) -> str:
        """What the choice means, in the user's language."""
        return str(Message(f"{self.message.kind}_meaning"))


class Mode(_Choice):
    MATCHED = "matched"
    FREE = "free"


class EducationRule(_Choice):
    CEN = "cen"
    CER = "cer"
    GET = "get"
    FT = "ft"
    SDG = "sdg"
    SDG_FAST = "sdg_fast"
    EXTRAPOLATED = "extrapolated"
    MODERN = "modern"


class FertilityRule(_Choice):
    UN = "un"
    CONSTANT = "constant"
    GRADUAL = "gradual"
    RAPID = "rapid"
    SLOW = "slow"
    DESIRED_NOW = "desired_now"
    DESIRED_BY_COHORT = "desired_by_cohort"
    TOWARDS_DESIRED = "towards_desired"
    TARGET = "target"
    TARGET_HIGH = "target_high"
    TARGET_LOW = "target_low"


TREND_RULES = (FertilityRule.GRADUAL, FertilityRule.RAPID, FertilityRule.SLOW)
DESIRE_RULES = (
    FertilityRule.DESIRED_NOW,
    FertilityRule.DESIRED_BY_COHORT,
    FertilityRule.TOWARDS_DESIRED,
)


class MortalityRule(_Choice):
    UN = "un"
    CONSTANT = "constant"


class MigrationRule(_Choice):
    RESIDUAL = "residual"
    NONE = "none"
