from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import galp_desktop as galp
from galp_desktop.api.surveys import SAMPLE, OpenSurvey, model_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.microdata.programmes import ReadingTest
from galp_desktop.importers.microdata.recipe import Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.models.literacy.table import Measure
from tests.surveys import LABELS, dhs, notice, people, percent, row_of, tabulated, write
from tools.build_survey_sample import ANSWERS, synthetic_records

# From R's package "survey" 4.1.1, with options(survey.lonely.psu = "adjust"): svymean() on subsets
# of svydesign(ids, strata, weights, nest = TRUE), for the records of `synthetic_records`.
DOMAINS = [("female", "15+", ""), ("both", "15-24", ""), ("male", "70-74", "")]
DOMAINS += [("female", "60-64", "North")]
RATES = [53.91883000, 75.24708018, 29.84653930, 29.34352009]
ERRORS = {
    ("cluster", "stratum"): [1.42496611, 1.42811411, 6.16081228, 10.91686936],
    ("renumbered", "stratum"): [1.42496611, 1.42811411, 6.16081228, 10.91686936],
    ("cluster", "one_alone"): [1.42469230, 1.42812167, 6.16219258, 10.91842783],
    ("cluster", None): [1.65996461, 1.60143010, 6.24883445, 10.69110728],
    (None, "stratum"): [1.03392707, 1.11606466, 6.30185487, 8.83541631],
}


def in_mali(recipe):
    return replace(recipe, country="MLI", year=2015)


def groups(tabulation, sex="female"):
    rows = tabulation.areas[""]
    return " ".join(str(row.ages) for row in rows if row.sex == sex and row.ages)


def warnings_of(notices):
    return {each.message.kind for each in notices if each.warning}


@pytest.mark.parametrize(("cluster", "stratum"), ERRORS)
def test_errors_agree_with_r(tmp_path, cluster, stratum):
    frame = synthetic_records().rename(columns={"q2": "sex", "q3": "age", "q7": "literate"})
    frame["one_alone"] = np.where(frame.cluster == 7, 9, frame.stratum)
    frame["renumbered"] = (frame.cluster - 1) % 20
    labels = {"literate": ANSWERS["q7"], "region": ANSWERS["region"]}
    table = tabulated(
        write(tmp_path / "a.sav", frame, labels),
        change=lambda recipe: (
            in_mali(recipe)
            .with_variable(Role.CLUSTER, cluster)
            .with_variable(Role.STRATUM, stratum)
        ),
    )
    rows = [row_of(table, *domain) for domain in DOMAINS]
    assert [100 * row.share("literate") for row in rows] == pytest.approx(RATES, abs=1e-7)
    errors = [100 * row.standard_error for row in rows]
    assert errors == pytest.approx(ERRORS[cluster, stratum], abs=1e-7)
    assert bool(notice(table, "lonely_strata")) == (stratum == "one_alone")


def test_the_shipped_sample_is_what_its_builder_writes():
    table = tabulated(SAMPLE)
    assert percent(table, "female") == round(RATES[0], 2)
    assert notice(table, "synthetic").warning


def test_unknown_ages_and_missing_answers_are_counted_and_left_out(tmp_path):
    odd = pd.DataFrame(
        [(2, 98, 2), (2, 99, 2), (2, 999, 2), (2, None, 2), (2, 30, 9), (2, 30, None), (9, 30, 2)],
        columns=["sex", "age", "literate"],
    )
    table = tabulated(write(tmp_path / "a.dta", pd.concat([people(), odd.assign(weight=100)])))
    assert (percent(table, "female"), percent(table, "female", "80+")) == (60, 60)
    assert row_of(table, "female", None).cases == 4
    assert row_of(table, "female", "30-34").counts["left_out"] == 200
    counts = [notice(table, k).message["count"] for k in ("unknown_age", "left_out", "unknown_sex")]
    assert counts == [4, 2, 1]


@pytest.mark.parametrize(
    ("ages", "labels", "expected"),
    [
        ([*range(15, 30), 97], {}, "15-19 20-24 25-29 15-24 15-29"),
        (range(18, 33), {}, "18-19 20-24 25-29 30-32 18-32"),
        ([1, 2, 3], {1: "15 à 24 ans", 2: "25-64", 3: "65 et plus"}, "15-24 25-64 65+ 15+"),
        ([15.2, 19.9, 20.0, 24.9], {}, "15-19 20-24 15-24"),
        ([15, 24, 98], {98: "98 años y más"}, "15-19 20-24 80+ 15-24 15+"),
        ([15, 24, 64, 65, 65, 65], {}, "15-19 20-24 60-64 65+ 15-24 15+"),
    ],
)
def test_age_groups(tmp_path, ages, labels, expected):
    path = write(tmp_path / "a.sav", people(ages), LABELS | ({"age": labels} if labels else {}))
    assert groups(tabulated(path)) == expected


def test_ages_that_were_not_asked_are_no_missing_answers(tmp_path):
    frame = people(range(90))
    frame.loc[(frame.age < 12) | (frame.age > 24), "literate"] = np.nan
    table = tabulated(write(tmp_path / "a.sav", frame))
    assert groups(table) == "12-14 15-19 20-24 15-24"
    assert not notice(table, "left_out")


def test_small_groups_are_flagged_and_never_pass_for_exact(tmp_path):
    frame = people(range(15, 23))
    frame.loc[frame.age >= 20, "literate"] = 1
    table = tabulated(write(tmp_path / "a.sav", frame))
    assert notice(table, "few_cases").text.endswith("Male: 20-22; Female: 20-22.")
    assert not row_of(table, "male", "15-19").has_few_cases  # just 50
    assert row_of(table, "male", "20-22").standard_error == pytest.approx((32 * 2 / 34**3) ** 0.5)


def test_people_who_were_skipped_for_their_schooling(tmp_path):
    frame = people().assign(school=0)
    frame.loc[(frame.literate == 1) & (frame.index % 2 == 0), ["literate", "school"]] = np.nan, 3
    path = write(tmp_path / "a.sav", frame)
    assert notice(tabulated(path), "skipped").warning

    def with_schooling(recipe):
        return replace(recipe.with_variable(Role.SCHOOLING, "school"), schooled=frozenset("3"))

    table = tabulated(path, change=with_schooling)
    assert (percent(table, "female"), warnings_of(table.notices)) == (60, set())


def test_areas_share_out_the_population_and_can_be_projected():
    table = tabulated(SAMPLE, change=in_mali)
    assert list(table.areas) == ["", "North", "Centre", "South"]
    whole, *areas = (galp.project(model_table(table, area), to=2020) for area in table.areas)
    adults = [each.counts("both", "15+").population[0] for each in areas]
    assert sum(adults) == pytest.approx(whole.counts("both", "15+").population[0], rel=0.02)
    assert "coverage.totals_differ" not in warnings_of(whole.notices)
    assert "survey.recipe" in {each.message.kind for each in whole.notices}


def test_without_a_country_areas_have_no_counts(tmp_path):
    path = write(
        tmp_path / "a.csv",
        people().assign(region="North").replace({"literate": {1: "Yes", 2: "No"}}),
    )
    table = tabulated(path, change=lambda recipe: recipe.with_variable(Role.AREA, "region"))
    assert (table.recipe.country, table.has_counts) == ("", False)


def test_crossed_areas_and_too_many():
    crossed = tabulated(SAMPLE, change=lambda each: each.with_variable(Role.SUBAREA, "milieu"))
    assert list(crossed.areas)[1:3] == ["North, Urban", "North, Rural"]
    with pytest.raises(InputError, match="too many for these records"):
        tabulated(
            SAMPLE,
            change=lambda r: r.with_variable(Role.AREA, "cluster").with_variable(
                Role.SUBAREA, "q3"
            ),
        )


def test_levels_of_education():
    table = model_table(tabulated(SAMPLE, subject=Subject.EDUCATION))
    women = (
        synthetic_records().query("q2 == 2 and 25 <= q3 <= 29 and q8 < 9").groupby("q8").wt.sum()
    )
    counts = table.counts[1, list(map(str, table.ages)).index("25-29")]
    assert counts / counts.sum() == pytest.approx((women / women.sum()).to_numpy())
    assert warnings_of(galp.project_education(table, to=2030).baseline.notices) <= {
        "builtin.synthetic",
        "survey.synthetic",
        "survey.few_cases",
    }


def test_dhs_women_and_men(tmp_path):
    women = write(tmp_path / "NIIR61FL.DTA".lower(), dhs())
    men = write(tmp_path / "men.sav", dhs("mv", 59, results=(0, 2, 2, 2)))
    opened = OpenSurvey([men, women])
    recipe = opened.prepare(opened.proposed())
    table = opened.tabulate(recipe)
    assert (recipe.country, recipe.year, recipe.measure) == ("NER", 2012, Measure.TESTED)
    assert (percent(table, "female", "15-49"), percent(table, "male", "15-59")) == (60, 75)
    assert row_of(table, "female", "15+") is row_of(table, "both", "50-54") is None
    # By the population, the sexes are about even. By the weights, they are two to one.
    both = row_of(table, "both", "15-49")
    assert row_of(table, "male", "15-49").known / sum(both.counts.values()) == pytest.approx(
        0.48, abs=0.04
    )
    strict = opened.tabulate(opened.survey.with_test(recipe, ReadingTest.WHOLE))
    assert percent(strict, "female", "15-49") == 40
    assert row_of(opened.tabulate(replace(recipe, country="")), "both", "15-24") is None
    baseline = galp.initialize(model_table(table))
    assert baseline.observations[0].rates[0].standard_error > 0
    assert "coverage.totals_differ" not in warnings_of(baseline.notices)


def test_dhs_files_that_must_not_be_used(tmp_path):
    def kind(*frames):
        with pytest.raises(InputError) as caught:
            tabulated(*(write(tmp_path / f"{at}.dta", each) for at, each in enumerate(frames)))
        return caught.value.message.kind

    assert kind(dhs().assign(bidx=1)) == "survey.not_one_row_a_person"
    assert kind(dhs().assign(mv012=30)) == "survey.not_one_row_a_person"
    assert kind(dhs("hv").assign(hv104=1, hv105=30)) == "survey.household_members"
    assert kind(dhs(), dhs()) == "survey.not_together"
    assert kind(dhs().drop(columns="v155")) == "survey.no_test"
    women = write(tmp_path / "w.dta", dhs().assign(v020=1))
    men = write(tmp_path / "m.dta", dhs("mv", survey="ML6").assign(mv020=0))
    assert {"survey.ever_married", "survey.several_surveys"} <= warnings_of(
        tabulated(women, men).notices
    )


@pytest.mark.parametrize(
    ("age", "level", "test", "others"),
    [("WB4", "WB6A", "WB14", ["WB7", "WM9", "WM11", "WM14"]), ("WB2", "WB4", "WB7", []),
     ("WM9", "WM11", "WM14", [])],
)  # fmt: skip
def test_each_round_of_mics(tmp_path, age, level, test, others):
    # Never at school; primary with each result; two not tested; and one not interviewed.
    kinds = [(None, 1, 1), (1, 2, 1), (1, 3, 1), (1, 4, 1), (2, None, 1), (3, None, 1)]
    rows = [(years, *kind) for years in range(15, 50) for kind in kinds] + [(None, None, None, 0)]
    women = pd.DataFrame(rows, columns=[age, level, test, "wmweight"], dtype=float)
    women = women.assign(**dict.fromkeys(others, 1))
    men = women.add_prefix("M").rename(columns={"Mwmweight": "mnweight"})
    table = tabulated(write(tmp_path / "wm.sav", women), write(tmp_path / "mn.sav", men))
    assert [percent(table, sex, "15-49") for sex in (Sex.FEMALE, Sex.MALE)] == [60, 60]
    assert notice(table, "assumed_literate").message["cases"] == 140


def test_the_model_file_of_dhs(reference):
    opened = OpenSurvey([reference / "microdata" / "dhs_model_women.dta"])
    recipe = opened.prepare(opened.proposed())
    strict = opened.survey.with_test(recipe, ReadingTest.WHOLE)
    rates = [percent(opened.tabulate(each), "female", "15-49") for each in (recipe, strict)]
    assert rates == [39.40, 35.09]
