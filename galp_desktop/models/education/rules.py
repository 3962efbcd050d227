"""The choices that make a scenario, with the words that explain them."""

from enum import StrEnum
from functools import lru_cache

from galp_desktop.i18n.language import Language, current_language, tr


class _Choice(StrEnum):
    @property
    def label(self) -> str:
        return _words_of(type(self), current_language())[self][0]

    @property
    def description(self) -> str:
        return _words_of(type(self), current_language())[self][1]

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        raise NotImplementedError


@lru_cache(maxsize=8)
def _words_of(choice: type[_Choice], _language: Language) -> dict[str, tuple[str, str]]:
    return choice._words()


class Mode(_Choice):
    MATCHED = "matched"
    FREE = "free"

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        return {
            cls.MATCHED: (
                tr("Matched to the UN"),
                tr("The population by age and sex is the UN's. Only its education changes."),
            ),
            cls.FREE: (
                tr("Free"),
                tr("Education changes births and deaths, and so the size of the population."),
            ),
        }


class EducationRule(_Choice):
    CEN = "cen"
    CER = "cer"
    GET = "get"
    FT = "ft"
    SDG = "sdg"
    SDG_FAST = "sdg_fast"
    EXTRAPOLATED = "extrapolated"
    MODERN = "modern"

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        return {
            cls.CEN: (
                tr("Constant enrolment numbers"),
                tr("The same number of people reach each level as now, whatever a cohort's size."),
            ),
            cls.CER: (
                tr("Constant enrolment rates"),
                tr("The same share of each cohort moves on to each level as now."),
            ),
            cls.GET: (
                tr("Global education trend"),
                tr("Each level spreads at the world's average pace of 1970 to 2000."),
            ),
            cls.FT: (
                tr("Fast track"),
                tr(
                    "The global trend, but at least 99% primary by 2015, 50% secondary by 2030, "
                    "and 90% secondary and 60% tertiary by 2050."
                ),
            ),
            cls.SDG: (
                tr("Sustainable Development Goals"),
                tr("Primary school for all by 2025, and secondary school for all by 2030."),
            ),
            cls.SDG_FAST: (
                tr("Goals and fast tertiary"),
                tr("The Sustainable Development Goals, and 60% tertiary by 2050."),
            ),
            cls.EXTRAPOLATED: (
                tr("National trend"),
                tr("The gain between the table's two youngest cohorts at each level goes on."),
            ),
            cls.MODERN: (
                tr("Primary school for all"),
                tr("Girls catch up with boys in 15 years, and all enter primary school in 25."),
            ),
        }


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

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        return {
            cls.UN: (
                tr("UN rates by level"),
                tr(
                    "Each level has the rates that give the UN's births under the global "
                    "education trend. More education than that means fewer births."
                ),
            ),
            cls.CONSTANT: (
                tr("Constant fertility"),
                tr("Each level keeps the rates of the first period."),
            ),
            cls.GRADUAL: (
                tr("Gradual decline"),
                tr(
                    "All levels change at one pace for 35 years: that which leads to the UN's "
                    "fertility with constant enrolment rates."
                ),
            ),
            cls.RAPID: (
                tr("Rapid decline"),
                tr("Each level's past decline goes on until it reaches a floor."),
            ),
            cls.SLOW: (
                tr("Slow decline"),
                tr("Each level's past decline goes on at half its pace until it reaches a floor."),
            ),
            cls.DESIRED_NOW: (
                tr("Desired family size at once"),
                tr("After the first period, all women have the number of children they want."),
            ),
            cls.DESIRED_BY_COHORT: (
                tr("Desired family size by cohort"),
                tr("Young women have the number of children they want, one cohort after another."),
            ),
            cls.TOWARDS_DESIRED: (
                tr("Towards the desired family size"),
                tr(
                    "Women with little schooling come down to the number they want in 50 years. "
                    "The others stay 10% below it."
                ),
            ),
            cls.TARGET: (
                tr("National target"),
                tr("All levels are scaled to give the UN's total fertility, or the one you enter."),
            ),
            cls.TARGET_HIGH: (
                tr("National target, high"),
                tr("The national target, and half a child more after the first period."),
            ),
            cls.TARGET_LOW: (
                tr("National target, low"),
                tr("The national target, and half a child less after the first period."),
            ),
        }


TREND_RULES = (FertilityRule.GRADUAL, FertilityRule.RAPID, FertilityRule.SLOW)
DESIRE_RULES = (
    FertilityRule.DESIRED_NOW,
    FertilityRule.DESIRED_BY_COHORT,
    FertilityRule.TOWARDS_DESIRED,
)


class MortalityRule(_Choice):
    UN = "un"
    CONSTANT = "constant"

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        return {
            cls.UN: (tr("UN death rates"), tr("Death rates change as the UN projects.")),
            cls.CONSTANT: (
                tr("Constant death rates"),
                tr("Death rates stay as in the first period."),
            ),
        }


class MigrationRule(_Choice):
    RESIDUAL = "residual"
    NONE = "none"

    @classmethod
    def _words(cls) -> dict[str, tuple[str, str]]:
        return {
            cls.RESIDUAL: (
                tr("As the UN's population implies"),
                tr("Migration is the change in the UN's cohorts that births and deaths leave."),
            ),
            cls.NONE: (tr("No migration"), tr("Nobody enters or leaves the country.")),
        }
