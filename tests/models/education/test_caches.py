"""The model keeps its costly parts between edits. None may outlast what it was made from."""

from dataclasses import is_dataclass, replace

import numpy as np
import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.education import level_rates, national, schooling
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import EducationRule, MigrationRule, Mode
from galp_desktop.models.education.scenario import PRESETS

YEARS = (2021, 2040)


def in_school(*percents):
    return tuple(InSchool(Sex.BOTH, *each) for each in zip((5, 10, 15, 20), percents, strict=True))


FIRST = replace(
    PRESETS["cer"],
    mode=Mode.FREE,
    intakes=(Intake(Sex.BOTH, "secondary", 12),),
    in_school=in_school(90, 70, 30, 5),
)
EDITS = [
    {"education": EducationRule.FT},
    {"migration": MigrationRule.NONE},
    {"own_counts": True},
    {"fertility_ratios": (3, 2, 1, 1)},
    {"life_expectancy_gaps": (-8, 0, 0, 4)},
    {"migration_weights": (1, 1, 1, 9)},
    {"intakes": (Intake(Sex.BOTH, "secondary", 12, 40),)},
    {"in_school": in_school(80, 50, 20, 5)},
    {"milestones": (Milestone(Sex.FEMALE, "secondary", 2031, 99),)},
    {"rates": (RateEdit(Rate.TOTAL_FERTILITY, YEARS, 3),)},
    {"rates": (RateEdit(Rate.TOTAL_FERTILITY, YEARS, 3, level="primary"),)},
    {"rates": (RateEdit(Rate.LIFE_EXPECTANCY, YEARS, 60),)},
    {"rates": (RateEdit(Rate.DEATHS, YEARS, 50, age=40),)},
    {"rates": (RateEdit(Rate.SEX_RATIO, YEARS, 120),)},
    {"rates": (RateEdit(Rate.MIGRATION, YEARS, 1e6),)},
    {"rates": (RateEdit(Rate.TRANSITION, YEARS, 90, age=20, level="tertiary"),)},
]


@pytest.mark.parametrize("edit", EDITS, ids=lambda edit: next(iter(edit)))
def test_an_edit_gives_what_it_would_have_given_at_first(india, edit):
    before = project(india, FIRST)
    after = project(india, replace(FIRST, **edit))
    afresh = project(replace(india), replace(FIRST, **edit))  # no cache knows this baseline
    assert after.counts != pytest.approx(before.counts)
    assert (after.counts == afresh.counts).all()
    assert after.notices == afresh.notices
    assert (project(india, FIRST).counts == before.counts).all()


def arrays_in(value, path):
    """Every array that `value` holds, in fields and in cached properties, with the way to it."""
    if isinstance(value, np.ndarray):
        yield path, value
    elif isinstance(value, tuple):
        for place, each in enumerate(value):
            yield from arrays_in(each, f"{path}[{place}]")
    elif is_dataclass(value):
        for name, each in vars(value).items():
            if name not in ("table", "demography"):  # the caller's inputs, not results
                yield from arrays_in(each, f"{path}.{name}")


@pytest.mark.parametrize("mode", Mode)
@pytest.mark.parametrize("edit", EDITS, ids=lambda edit: next(iter(edit)))
def test_nothing_that_is_kept_can_be_written_to(india, mode, edit):
    result = project(india, replace(FIRST, mode=mode, **edit))
    assumptions = result.assumptions
    kept = (
        result.notices,
        result.inputs,
        result.aggregate,
        result,
        national.un_rates(india),
        national.migrating_children(india),
        schooling.neighbouring_cohorts(india),
        level_rates.risks_of_death(assumptions.mortality, assumptions.progression, (-3, -2, 0, 2)),
    )
    arrays = dict(arrays_in(kept, "kept"))
    assert len(arrays) > 40
    assert [path for path, array in arrays.items() if array.flags.writeable] == []
    with pytest.raises(ValueError, match="read-only"):
        result.counts[0] = 0


def test_an_edit_of_fertility_reuses_schooling_and_migration(india):
    edited = FIRST.with_rates([RateEdit(Rate.TOTAL_FERTILITY, YEARS, 3)])
    before, after = (project(india, each).assumptions for each in (FIRST, edited))
    assert after.progression is before.progression
    assert after.plan.migration is before.plan.migration


def test_fertility_for_an_unknown_level_is_refused(india):
    edit = RateEdit(Rate.TOTAL_FERTILITY, YEARS, 3, level="doctorate")
    with pytest.raises(InputError, match="doctorate"):
        project(india, replace(PRESETS["get"], rates=(edit,)))
