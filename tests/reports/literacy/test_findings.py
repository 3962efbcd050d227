"""The findings must be true in every case. Apart from India, the data are synthetic."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.ages import FIVE_YEAR_GROUPS, Sex
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.scenario import AdultRule, Base, EntryRule, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable, Observation
from galp_desktop.reports.literacy.findings import by_year, findings, report_years
from tests.synthetic_evidence import POOLED, evidence_study, study_to_49

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def made(young, old, growth=0.0, sexes=(Sex.MALE, Sex.FEMALE), scenario=None, lead=0.0):
    """Ages 15-24 have the rate `young` in 2000. Each sex has 1,000 at each of the 86 adult ages."""
    rows = {
        sex: tuple(
            Observation(ages, stated_rate=(young if ages.first < 25 else old) - lead * place)
            for ages in FIVE_YEAR_GROUPS
        )
        for place, sex in enumerate(sexes)
    }
    persons = np.outer(1 + growth * np.arange(51), np.full(101, 1000.0))
    population = Population("TUV", 2000, persons, persons, "Synthetic")
    baseline = initialize(LiteracyTable("TUV", 2000, rows), population)
    return Study(baseline, (scenario or Scenario.plain(Base.CONSTANT),))


def test_a_steady_place_is_said_to_be_steady():
    found = findings(made(0.75, 0.75))
    assert found.sentences == [
        "Literacy among adults aged 15 and over is projected to be 75.0% in 2030, as in 2000.",
        "The number who are illiterate is about 43,000 in both years.",  # a quarter of 172,000
        "In 2030, the rate is about the same for women and for men.",
        "Among people aged 15 to 24, the rate in 2030 is 75.0%.",
    ]
    assert found.figures.rows[0][:3] == ["Adult literacy", "75.0%", "75.0%"]
    assert (found.year, found.notices) == (2030, [])


@pytest.mark.parametrize(
    ("young", "old", "growth", "rate", "number"),
    [
        (0.9, 0.5, 0, "to rise", "The number who are illiterate falls"),
        (0.9, 0.5, 0.05, "to rise", "Even so, the number who are illiterate rises"),
        (0.5, 0.9, 0, "to fall", "The number who are illiterate rises"),
        (0.5, 0.9, -0.019, "to fall", "Even so, the number who are illiterate falls"),
        (0.7, 0.7, 0.05, "to be", "The number who are illiterate rises"),
    ],
)
def test_the_rate_and_the_number_each_go_their_own_way(young, old, growth, rate, number):
    told = findings(made(young, old, growth)).sentences
    assert f"is projected {rate}" in told[0]
    assert told[1].startswith(number)


def test_one_sex_is_named_and_has_no_gap():
    found = findings(made(0.9, 0.5, sexes=(Sex.FEMALE,)))
    assert len(found.sentences) == 3
    assert "among women aged 15 and over" in found.sentences[0]
    assert found.sentences[2].startswith("Among women aged 15 to 24")
    assert all("(Female)" in row[0] for row in found.figures.rows)


def test_a_rate_near_100_is_not_called_100():
    assert "to be over 99.9% in 2030" in findings(made(0.9997, 0.9997)).sentences[0]


def test_a_gap_is_said_to_narrow_only_while_the_same_sex_leads():
    def gap(percent):
        rule = EntryRule(Sex.FEMALE, (2001, 2050), percent)
        study = made(0.6, 0.6, lead=0.1, scenario=Scenario("Girls", entries=(rule,)))
        return findings(study).sentences[3]

    # 30 of the 86 ages are new, so women have (30 x percent + 56 x 50) / 86.
    assert gap(60).endswith(
        "53.5% for women and 60.0% for men: the gap narrows from 10.0 points to 6.5 points."
    )
    assert gap(40).endswith("the gap widens from 10.0 points to 13.5 points.")
    assert gap(100) == "In 2030, the rate is 67.4% for women and 60.0% for men."


def test_a_scenario_with_rules_is_named_and_set_against_its_base():
    campaign = Scenario("Campaign", adults=(AdultRule(Sex.BOTH, (15, 100), (2030, 2030), 10),))
    study = made(0.75, 0.75, scenario=campaign)
    told = findings(study).sentences
    assert told[0].startswith('Under the scenario "Campaign", literacy among adults')
    assert "would be 85.0% in 2030, against 75.0% in 2000" in told[0]
    assert told[2] == (  # a tenth of 172,000
        "The number of people to teach up to 2030 is 17,200; without this effort, the rate would "
        "be 75.0%."
    )
    assert "scenario" not in " ".join(findings(study, 2029).sentences)


@pytest.mark.parametrize(("wanted", "kept"), [(1990, 2001), (2080, 2030)])
def test_the_year_is_kept_within_the_projection_with_a_notice(india_study, wanted, kept):
    found = findings(india_study, wanted)
    assert found.year == kept
    assert [each.message.kind for each in found.notices] == ["reports.year_outside"]
    assert ("is estimated at 61.4% in 2001." in found.sentences[0]) == (kept == 2001)


def test_the_pooled_base_projects_only_after_its_last_observation():
    study = evidence_study(POOLED)
    assert report_years(study) == range(1970, 2031)
    assert re.search(
        r"projected to rise to .* in 2030, from .* in 2010", findings(study).sentences[0]
    )
    assert re.search(
        r"estimated at .* in 2003, against .* in 2000", findings(study, 2003).sentences[0]
    )
    assert re.search(r"estimated at [\d.]+% in 1980\.$", findings(study, 1980).sentences[0])


@pytest.mark.parametrize("scenarios", [(), (POOLED,)])
def test_a_table_to_49_never_speaks_for_all_adults(scenarios):
    study = study_to_49(*scenarios)
    found = findings(study)
    assert "among people aged 15 to 49" in found.sentences[0]
    assert found.sentences[2].startswith("There is no rate for all adults")
    assert findings(study, 1975).year == 2000


def test_the_figures_are_those_of_the_projection(india_study):
    study = replace(india_study, last_year=2050)
    found, table = findings(study, 2035), by_year(study, 2035)
    row = table.rows[next(iter(table.bold_rows))]
    assert row[:2] == [2035, study.projection.rate(2035)]
    assert found.figures.rows[0][2:] == [f"{row[1]:.1f}%", f"{row[4]:.1f}% to {row[5]:.1f}%"]
    assert found.headlines[2].figure == f"{row[-1] / 1e6:.1f} million"


@given(st.floats(0, 1), st.floats(0, 1), st.floats(-0.019, 0.05), st.integers(1990, 2060))
def test_any_study_has_three_or_four_whole_sentences(young, old, growth, year):
    told = findings(made(young, old, growth), year).sentences
    assert len(told) in (3, 4)
    assert not re.search(r"nan|None|\.\d\d|-0", " ".join(told))
