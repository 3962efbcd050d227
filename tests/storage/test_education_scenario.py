from dataclasses import fields, replace

import numpy as np
import pytest

from galp_desktop.api.education import project_education, sample_scenarios, sample_tables
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.education.edits import InSchool, Intake, Milestone, Rate, RateEdit
from galp_desktop.models.education.rules import (
    EducationRule,
    FertilityRule,
    MigrationRule,
    Mode,
    MortalityRule,
)
from galp_desktop.models.education.scenario import PRESETS, EducationScenario
from galp_desktop.storage.education_scenario import (
    read_education_scenario,
    write_education_scenario,
)

EVERYTHING = EducationScenario(
    'Plan "É"',
    EducationRule.SDG,
    Mode.FREE,
    FertilityRule.SLOW,
    MortalityRule.CONSTANT,
    MigrationRule.NONE,
    own_counts=True,
    fertility_ratios=(1.5, 1.2, 1, np.float64(0.8)),
    life_expectancy_gaps=(0,),
    migration_weights=(1, 1, 2, 3),
    fertility_changes=(-1,),
    desired_children=(3, 3, 2, 2),
    desired_changes=(-0.1,),
    fertility_floor=0,
    smooth_fertility=True,
    intakes=(Intake(Sex.MALE, "primary", 6, 90), Intake(Sex.BOTH, "secondary", 12)),
    in_school=tuple(InSchool(Sex.BOTH, age, 120 - 6 * age) for age in (5, 10, 15, 20)),
    milestones=(Milestone(Sex.FEMALE, "secondary", 2040, 80),),
    rates=(
        RateEdit(Rate.DEATHS, (2020, 2024), np.float64(1 / 3), Sex.MALE, 0),
        RateEdit(Rate.TOTAL_FERTILITY, (2030, 2030), 2, level="none"),
    ),
    imported=("tfr.csv",),
)


def read(tmp_path, text):
    (tmp_path / "mine.toml").write_text(text, encoding="utf-16")
    return read_education_scenario(tmp_path / "mine.toml")


def test_the_example_changes_every_field_so_that_a_new_one_must_be_stored():
    plain = EducationScenario("")
    assert all(getattr(EVERYTHING, f.name) != getattr(plain, f.name) for f in fields(plain))


@pytest.mark.parametrize("scenario", [EVERYTHING, *PRESETS.values()], ids=lambda each: each.name)
def test_a_scenario_comes_back_the_same(tmp_path, scenario):
    write_education_scenario(scenario, tmp_path / "a.toml")
    assert read_education_scenario(tmp_path / "a.toml") == scenario


def test_a_file_changes_only_what_it_names_of_its_base(tmp_path):
    expected = replace(PRESETS["modern"], name="mine", fertility_ratios=(1,))
    assert read(tmp_path, 'base = "Modern"\nfertility_ratios = 1') == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "sets nothing"),
        ('name = ""\nbase = "ft"', "needs a name"),
        ("version = 2", "format version 2"),
        ('base = "trend"', "literacy scenario"),
        ('base = "best"', 'no scenario called "best"'),
        ("fertility_ratio = 1", '"fertility_ratio" is not known'),
        ('mode = "loose"', "one of: matched, free"),
        ('own_counts = "no"', "true or false"),
        ('fertility_ratios = [1, "2"]', "must be a number"),
        ("fertility_ratios = [1, nan]", "between 0.1 and 15"),
        ("[milestone]\nyear = 2030", r"line \[\[milestone\]\]"),
        ("[[milestone]]\nyear = 30", "number 1: Years must be"),
        ("[[milestone]]\nyear = 2030\npercent = 5", '"level" must be'),
        ('[[in_school]]\nage = "5-9"', "whole number"),
        ('[[rate]]\nrate = "deaths"\nyears = 2030\nvalue = 1\nage = 7', "first of a group"),
    ],
)
def test_faults_name_the_file_and_the_mend(tmp_path, text, message):
    with pytest.raises(InputError, match=f"mine.toml: .*{message}"):
        read(tmp_path, text)


def test_the_samples_say_that_they_assume_and_more_schooling_means_fewer_births():
    trend, girls = (project_education(sample_tables()[0], path) for path in sample_scenarios())
    assert all("assumed fertility ratios" in each.scenario.name for each in (trend, girls))
    assert girls.births.sum() < trend.births.sum()


def test_the_names_of_imported_files_are_kept(tmp_path):
    write_education_scenario(EVERYTHING, tmp_path / "a.toml")
    assert read_education_scenario(tmp_path / "a.toml").imported == ("tfr.csv",)
