"""What is assumed about education, births, deaths and migration, and the papers' scenarios."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from galp_desktop.core.messages import InputError, Labelled, Message, joined
from galp_desktop.models.education.edits import (
    InSchool,
    Intake,
    Milestone,
    Rate,
    RateEdit,
    check_between,
)
from galp_desktop.models.education.rules import (
    DESIRE_RULES,
    TREND_RULES,
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)


class LevelInput(Labelled):
    """The fields of a scenario that hold one number for each level, lowest first."""

    FERTILITY_RATIOS = "fertility_ratios"
    LIFE_EXPECTANCY_GAPS = "life_expectancy_gaps"
    MIGRATION_WEIGHTS = "migration_weights"
    FERTILITY_CHANGES = "fertility_changes"
    DESIRED_CHILDREN = "desired_children"
    DESIRED_CHANGES = "desired_changes"

    @property
    def limits(self) -> tuple[float, float]:
        return {
            LevelInput.FERTILITY_RATIOS: (0.1, 15),
            LevelInput.LIFE_EXPECTANCY_GAPS: (-15, 15),
            LevelInput.MIGRATION_WEIGHTS: (0.01, 100),
            LevelInput.FERTILITY_CHANGES: (-20, 2),
            LevelInput.DESIRED_CHILDREN: (0.1, 15),
            LevelInput.DESIRED_CHANGES: (-3, 1),
        }[self]


@dataclass(frozen=True)
class EducationScenario:
    """An empty `LevelInput` takes its default, and a single number stands for every level."""

    name: str
    education: EducationRule = EducationRule.GET
    mode: Mode = Mode.MATCHED
    fertility: FertilityRule = FertilityRule.UN
    mortality: MortalityRule = MortalityRule.UN
    migration: MigrationRule = MigrationRule.RESIDUAL
    own_counts: bool = False
    """Whether to start from the table's counts, and not from its shares of the UN's."""
    fertility_ratios: tuple[float, ...] = ()
    life_expectancy_gaps: tuple[float, ...] = ()
    migration_weights: tuple[float, ...] = ()
    fertility_changes: tuple[float, ...] = ()
    desired_children: tuple[float, ...] = ()
    desired_changes: tuple[float, ...] = ()
    fertility_floor: float | None = None
    """Where a decline in fertility or in desired children stops. None takes the paper's."""
    smooth_fertility: bool = False
    """Whether each level's rates by age are replaced by a Gamma curve."""
    intakes: tuple[Intake, ...] = ()
    in_school: tuple[InSchool, ...] = ()
    milestones: tuple[Milestone, ...] = ()
    rates: tuple[RateEdit, ...] = ()
    """Edits of one rate apply in their order."""
    imported: tuple[str, ...] = field(default=(), compare=False)
    """The names of the files that its numbers were imported from."""

    def __post_init__(self) -> None:
        for each in LevelInput:
            for value in self.given(each):
                check_between(each.message, value, *each.limits)
        if self.fertility_floor is not None:
            check_between(Message("education_edit.fertility_floor"), self.fertility_floor, 0, 15)

    def given(self, what: LevelInput) -> tuple[float, ...]:
        values: tuple[float, ...] = getattr(self, what.value)
        return values

    @property
    def level_fertility_edits(self) -> list[RateEdit]:
        return [edit for edit in self.rates if edit.level and edit.rate != Rate.TRANSITION]

    def uses(self, what: LevelInput) -> bool:
        """Whether the fertility rule, or the lack of migration, leaves `what` any effect."""
        rule = self.fertility if self.mode == Mode.FREE else FertilityRule.UN
        if what == LevelInput.FERTILITY_CHANGES:
            return rule in TREND_RULES
        if what in (LevelInput.DESIRED_CHILDREN, LevelInput.DESIRED_CHANGES):
            return rule in DESIRE_RULES
        if what == LevelInput.MIGRATION_WEIGHTS and self.mode == Mode.FREE:
            is_entered = any(edit.rate == Rate.MIGRATION for edit in self.rates)
            return is_entered or self.migration != MigrationRule.NONE
        return True

    @property
    def label(self) -> str:
        return str(self.message)

    @property
    def message(self) -> Message:
        """The name to show. A preset's is translated, and tells of edits."""
        original = _preset(self.name)
        if original is None:
            return Message.verbatim(self.name)
        base = _preset_name(original)
        if self == original:
            return base
        if self.mode != original.mode and self == replace(original, mode=Mode.FREE):
            return Message("education_scenario.free", base=base)
        return Message("education_scenario.edited", base=base)

    @property
    def identifier(self) -> str:
        """The name in results that programs read: `label`, but the same in every language."""
        original = _preset(self.name)
        if original is None or self == original:
            return self.name
        is_freed = self == replace(original, mode=Mode.FREE)
        return f"{self.name}, {'free' if is_freed else 'edited'}"

    def with_rates(self, edits: Iterable[RateEdit]) -> "EducationScenario":
        """Add `edits`, and drop the earlier ones of the same cells."""
        added = {edit.cell: edit for edit in edits}
        kept = (edit for edit in self.rates if edit.cell not in added)
        return replace(self, rates=(*kept, *added.values()))


def _goujon_wils(
    name: str, education: EducationRule, fertility: FertilityRule
) -> EducationScenario:
    return EducationScenario(
        name,
        education,
        Mode.FREE,
        fertility,
        MortalityRule.CONSTANT,
        MigrationRule.NONE,
        life_expectancy_gaps=(0.0,),
    )


def _courbage(fertility: FertilityRule) -> EducationScenario:
    return EducationScenario(
        fertility.value,
        EducationRule.EXTRAPOLATED,
        Mode.FREE,
        fertility,
        migration=MigrationRule.NONE,
        life_expectancy_gaps=(0.0,),
    )


PRESETS = {
    each.name: each
    for each in (
        *(EducationScenario(key, EducationRule(key)) for key in ("get", "cer", "cen", "ft", "sdg")),
        _goujon_wils("conservative", EducationRule.CER, FertilityRule.CONSTANT),
        _goujon_wils("gradual", EducationRule.CER, FertilityRule.GRADUAL),
        _goujon_wils("modern", EducationRule.MODERN, FertilityRule.GRADUAL),
        _courbage(FertilityRule.RAPID),
        _courbage(FertilityRule.SLOW),
    )
}

GRID_EDUCATION = (EducationRule.CER, EducationRule.GET, EducationRule.SDG, EducationRule.SDG_FAST)
GRID_FERTILITY = (
    FertilityRule.DESIRED_NOW,
    FertilityRule.DESIRED_BY_COHORT,
    FertilityRule.TOWARDS_DESIRED,
    FertilityRule.TARGET,
    FertilityRule.TARGET_HIGH,
    FertilityRule.TARGET_LOW,
)


def preset(name: str) -> EducationScenario:
    """One of `PRESETS`, or a free run of two rules, such as "sdg+target_low"."""
    scenario = _preset(name)
    if scenario is None:
        raise InputError(Message("education_scenario.unknown", name=name, names=joined(PRESETS)))
    return scenario


def scenario_grid(base: EducationScenario = PRESETS["get"]) -> tuple[EducationScenario, ...]:
    """Ecker's 24 scenarios, a row of `GRID_EDUCATION` for each of `GRID_FERTILITY`.

    They keep every other input of `base`.
    """
    return tuple(
        _combined(base, education, fertility)
        for fertility in GRID_FERTILITY
        for education in GRID_EDUCATION
    )


def _combined(
    base: EducationScenario, education: EducationRule, fertility: FertilityRule
) -> EducationScenario:
    name = f"{education}+{fertility}"
    return replace(base, name=name, education=education, mode=Mode.FREE, fertility=fertility)


def _preset(name: str) -> EducationScenario | None:
    education, _, fertility = name.partition("+")
    if fertility and education in tuple(EducationRule) and fertility in tuple(FertilityRule):
        return _combined(PRESETS["get"], EducationRule(education), FertilityRule(fertility))
    return PRESETS.get(name)


def _preset_name(scenario: EducationScenario) -> Message:
    if scenario.name not in PRESETS:
        return Message(
            "education_scenario.two_rules",
            education=scenario.education,
            fertility=scenario.fertility,
        )
    return {
        "conservative": Message("education_scenario.conservative"),
        "gradual": Message("education_scenario.gradual"),
        "modern": Message("education_scenario.modern"),
        "rapid": FertilityRule.RAPID.message,
        "slow": FertilityRule.SLOW.message,
    }.get(scenario.name, scenario.education.message)
