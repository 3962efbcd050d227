"""Synthetic files of rates, and what a projection then uses."""

import gzip
from dataclasses import replace

import numpy as np
import pytest

from galp_desktop.api.education import import_rates, open_study, sample_tables
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.education.edits import InSchool, Intake, Rate, RateEdit
from galp_desktop.models.education.rules import FertilityRule, Mode
from galp_desktop.tables.questions import QuestionError
from tests.importers.education.synthetic import LEVELS, read, save, tidy, told

SIX = "No Education,Incomplete Primary,Primary,Lower Secondary,Upper Secondary,Post Secondary"


def free(study):
    return study.with_scenario(replace(study.scenario, mode=Mode.FREE))


@pytest.fixture
def imported(tmp_path):
    india = free(open_study(sample_tables()[0]))

    def run(kind, text, name="a.csv"):
        rows = [line.split(",") for line in text.split()]
        return import_rates(india, kind, save(tmp_path, rows, name))

    return run


def test_total_fertility_by_period_is_what_the_run_uses(imported):
    study, notices = imported(None, "country,period,tfr IND,2011-2016,3 KEN,2011-2016,5")
    assert study.scenario.rates == (RateEdit(Rate.TOTAL_FERTILITY, (2011, 2015), 3),)
    assert study.projection.total_fertility[0] == pytest.approx(3)
    assert "2011 to 2015" in told(notices)


def test_single_years_are_joined_by_straight_lines(imported):
    study, _ = imported("fertility", "year,value 2011,3 2031,1")
    study = study.with_scenario(replace(study.scenario, fertility=FertilityRule.TARGET))
    # The middle years of the four periods are 2013, 2018, 2023 and 2028.
    assert study.projection.total_fertility[:4] == pytest.approx([2.8, 2.3, 1.8, 1.3], abs=1e-6)


def test_one_surveys_fertility_by_level_gives_the_ratios(imported):
    text = "Année,Niveau,ISF 2015,Supérieur,1.7 2015,Aucun,3.1 2015,Primaire,2.5 2015,Secondaire,2"
    assert imported("fertility", text + " 2015,Total,2.2")[0].scenario.fertility_ratios == (
        3.1,
        2.5,
        2,
        1.7,
    )


@pytest.mark.parametrize(
    "text",
    [
        "age,asfr 15-19,50 20-29,200",
        "age,asfr 15,0.05 20,0.2 25,0.2",
        "level,15-19,20-29 all,50,200",
    ],
)
def test_rates_by_age_are_per_thousand_in_five_year_groups(imported, text):
    rates = imported("fertility", text)[0].scenario.rates
    assert [(each.age, each.value) for each in rates] == [(15, 50), (20, 200), (25, 200)]
    assert {(each.rate, each.years) for each in rates} == {(Rate.FERTILITY, (2011, 2100))}


def test_death_rates_of_a_life_table(imported):
    study, _ = imported(None, "sex,age,mx male,0,0.04 male,1,0.002 male,5,0.001")
    assert [study.projection.rate(Rate.DEATHS, Sex.MALE, age)[0] for age in (0, 1, 5)] == (
        pytest.approx([40, 2, 1])
    )


def test_life_expectancy_by_sex_and_by_level(imported):
    study, _ = imported(None, "period,male,female 2011-2016,60,70", "mortality.csv")
    assert study.projection.rate(Rate.LIFE_EXPECTANCY, Sex.FEMALE)[0] == pytest.approx(70, abs=0.01)
    study, _ = imported(None, "level,e15 none,50 primary,52 secondary,55 tertiary,56", "deaths.csv")
    assert study.scenario.life_expectancy_gaps == (-5, -3, 0, 1)


def test_a_periods_migrants_are_its_total_unless_the_heading_says_yearly(imported):
    study, notices = imported(None, "period,net_migrants_thousands 2011-2016,-500")
    assert study.projection.net_migrants[0] == pytest.approx(-500_000)
    assert "total of its period" in told(notices, warning=True)
    study, _ = imported(None, "period,net_migrants_per_year 2011-2016,-500")
    assert study.projection.net_migrants[0] == pytest.approx(-2_500)


def test_migrants_by_level_give_their_sum_and_the_levels_weights(imported):
    study, _ = imported(None, "level,migrants " + " ".join(f"{each},-100" for each in LEVELS))
    assert [(each.level, each.value) for each in study.scenario.rates] == [("", -400)]
    adults = study.baseline.table.counts[:, 3:].sum(axis=(0, 1))
    leaving = adults * study.scenario.migration_weights
    np.testing.assert_allclose(leaving / leaving.sum(), 0.25, atol=1e-3)


def test_enrolment_ratios_attendance_and_transitions(imported):
    study, _ = imported(None, "sex,level,entry_age,enrolment female,primary,7,92")
    assert study.scenario.intakes == (Intake(Sex.FEMALE, "primary", 7, 92),)
    study, _ = imported("enrolment", "year,age,value 2001,5-9,0.5 2010,5-9,0.9 2010,10-14,0.8")
    assert study.scenario.in_school == (InSchool(Sex.BOTH, 5, 90), InSchool(Sex.BOTH, 10, 80))
    study, _ = imported(None, "period,age,level,transition 2016-2021,15-19,secondary,40")
    assert study.projection.rate(Rate.TRANSITION, Sex.MALE, 15, "secondary")[1] == pytest.approx(40)


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("fertility", "year,tfr 2020,25", "cell B2: Total fertility.* between 0 and 15"),
        ("fertility", "year,tfr 2020,2 2020,3", "cell B3: .*same labels"),
        ("fertility", "year,tfr 1990,2", "from before 2011"),
        ("fertility", "country,year,tfr KEN,2020,3", 'matches "India"'),
        ("fertility", "level,tfr none,3 primary,2", 'level "secondary" are missing'),
        ("fertility", "level,tfr middle,3", 'cell A2: "middle" is not one of'),
        ("fertility", "age,asfr 15-19,30 15-24,50", "cell A3: Ages 15-24 overlap"),
        ("fertility", "age,asfr 15-19,30 60-64,50", "cell A3: .* ages 10-54"),
        ("fertility", "age,asfr 15-19,30 20-22,50", "cell A3: Some of the ages 20-24"),
        ("fertility", "age,percent 15-19,30", "percentages"),
        ("fertility", "age,value 15-24,45 25-49,55", "percentages"),
        ("fertility", "age,mx 15-19,0.1", "about: Mortality"),
        ("mortality", "age,qx 15-19,0.1", "Give death rates"),
        ("mortality", "year,e15 2020,55", "at birth"),
        ("migration", "year,migration_rate 2020,-1", "in persons"),
        ("migration", "year,age,level,population 2011,15-19,none,5", "table of people"),
        ("enrolment", "level,value primary,108", "cell B2: Enrolment ratio"),
        ("enrolment", "level,value none,10", "cell B2: Nobody enrols"),
        ("mortality", "hello world", "No table of rates"),
    ],
)
def test_what_cannot_be_used_is_refused(imported, kind, text, message):
    with pytest.raises(InputError, match=message):
        imported(kind, text)


def test_a_file_that_does_not_name_its_rates_is_asked_about(imported):
    with pytest.raises(QuestionError) as asked:
        imported(None, "year,value 2020,2")
    assert (asked.value.keyword, asked.value.choices["fertility"]) == ("kind", "Fertility")


def test_a_real_download_from_the_wittgenstein_centre(reference, tmp_path):
    study = free(open_study(read(tmp_path, tidy(SIX.split(","), country="Chile", year=2020))))
    path = reference / "un_formats" / "wcde_v3_easfr_download.csv"
    line = next(x for x in path.read_text().splitlines() if x.startswith('"Chile","2020-2025","20'))
    projection = import_rates(study, None, path)[0].projection
    used = projection.rate(Rate.FERTILITY, age=20, level="none")[0]
    assert used == pytest.approx(float(line.split(",")[-1]))


@pytest.mark.parametrize(
    ("name", "rate"),
    [
        ("rates/wpp2024_mx5", Rate.DEATHS),
        ("rates/wpp2024_tfr5", Rate.TOTAL_FERTILITY),
        ("rates/wpp2024_netmig5_age_sex", Rate.MIGRATION),
    ],
)
def test_the_uns_own_rates_give_its_population(reference, tmp_path, name, rate):
    path = tmp_path / f"{name[6:]}.csv"
    path.write_bytes(gzip.decompress((reference / f"{name}.csv.gz").read_bytes()))
    india = replace(free(open_study(sample_tables()[0])), last_year=2041)
    study, _ = import_rates(india, None, path)
    assert {each.rate for each in study.scenario.rates} == {rate}
    assert study.projection.population() == pytest.approx(india.projection.population(), rel=0.02)
