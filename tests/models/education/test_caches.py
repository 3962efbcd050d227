"""The model keeps its costly parts between edits. None may outlast what it was made from."""

from dataclasses import replace

import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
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


def test_an_unknown_level_is_refused_before_its_fertility_is_asked_for(india):
    edit = RateEdit(Rate.TOTAL_FERTILITY, YEARS, 3, level="doctorate")
    with pytest.raises(InputError, match="doctorate"):
        project(india, replace(PRESETS["get"], rates=(edit,)))
