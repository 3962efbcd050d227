import csv
import io

import pytest

from galp_desktop.api import literacy
from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.storage.project.file import Project, write_project

INDIA = SAMPLES / "india_2001.xlsx"
WOMEN = ["--sex", "female", "--age-group", "15+", "--year", "2015"]


@pytest.fixture
def galp(capsys):
    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as refusal:
            status = refusal.code
        return status, *capsys.readouterr()

    return run


def figures(text, column="literacy_rate"):
    rows = csv.DictReader(io.StringIO(text))
    return {(int(row["year"]), row["sex"], row["age_group"]): row[column] for row in rows}


def projected(galp, scenario):
    _, out, _ = galp("project", INDIA, "--scenario", scenario, "--format", "csv")
    return {key: float(rate) for key, rate in figures(out).items()}


def test_indias_women_cannot_reach_74_through_entry_rates(galp, tmp_path):
    found = tmp_path / "found.toml"
    status, out, err = galp(
        "seek", INDIA, *WOMEN, "--target", 74, "--lever", "entry", "--out", found
    )
    everyone = tmp_path / "everyone.toml"
    everyone.write_text('base="trend"\n[[entry]]\nsex="female"\nyears=[2002,2050]\npercent=100')
    best = {
        year: projected_rate
        for (year, *group), projected_rate in projected(galp, everyone).items()
        if group == ["female", "15+"]
    }
    assert status == 3
    assert "out of reach" in out
    assert f"{best[2015]:.2f}%, the best attainable" in out
    assert f"can be met is {min(year for year in best if best[year] >= 74)}" in out
    assert not found.exists()
    assert "was not written" in err


@pytest.mark.parametrize(
    ("target", "lever"),
    [("74", "adult"), ("halve", "adult"), ("66,5%", "entry"), ("parity", "adult")],
)
def test_the_scenario_found_meets_the_target_when_projected(galp, tmp_path, target, lever):
    found = tmp_path / "trouvé à Delhi.toml"
    status, out, _ = galp(
        "seek", INDIA, *WOMEN, "--target", target, "--lever", lever, "--out", found
    )
    rates = projected(galp, found)
    wanted = {
        "74": 74,
        "66,5%": 66.5,
        "halve": 50 + rates[2001, "female", "15+"] / 2,
        "parity": rates[2015, "male", "15+"],
    }
    assert status == 0
    assert "People to teach" in out
    assert rates[2015, "female", "15+"] == pytest.approx(wanted[target], abs=0.01)


def test_csv_is_the_results_with_the_people_to_teach(galp):
    limits = ["--ages", "20-39", "--years", "2005-2010", "--scenario", "constant"]
    status, out, err = galp(
        "seek", INDIA, *WOMEN, "--target", 65, "--lever", "adult", *limits, "--format", "csv"
    )
    taught = {key for key, count in figures(out, "people_to_teach").items() if float(count)}
    assert status == 0
    assert '"Constant" alone' in err
    assert float(figures(out)[2015, "female", "15+"]) == pytest.approx(65, abs=0.01)
    assert {year for year, _, _ in taught} == set(range(2005, 2011))
    assert {sex for _, sex, _ in taught} == {"female", "both"}
    assert {"15-19", "40-44"}.isdisjoint(ages for _, _, ages in taught)


def test_a_project_gives_its_table_and_its_target(galp, tmp_path):
    study = Study(
        literacy.initialize(INDIA), target=Target(Goal.RATE, 2015, Sex.FEMALE, percent=74)
    )
    write_project(Project((study,)), tmp_path / "india.galp")
    direct = galp("seek", INDIA, *WOMEN, "--target", 74, "--lever", "adult", "--jump-off", 2001)
    assert direct[0] == 0
    assert galp("seek", tmp_path / "india.galp", "--lever", "adult")[:2] == direct[:2]


@pytest.mark.parametrize(
    ("words", "fault"),
    [
        ("--target 74", "target and its year"),
        ("--year 2015", "target and its year"),
        ("--target 74 --year 2001", "after the jump-off year"),
        ("--target 140 --year 2015", "between 0 and 100"),
        ("--target nan --year 2015", "between 0 and 100"),
        ("--target most --year 2015", "a rate such as 74"),
        ("--target 74 --year 2015 --age-group 10-14", "between 15 and 100"),
        ("--target 74 --year 2015 --ages 49-15", "ages such as"),
        ("--target 74 --year 2015 --years 05-10", "years such as"),
        ("--target 74 --year 2015 --out found.xlsx", "must end in .toml"),
    ],
)
def test_a_bad_question_is_refused(galp, words, fault):
    status, out, err = galp("seek", INDIA, "--lever", "adult", *words.split())
    assert (status, out) == (2, "")
    assert fault in err


def test_the_starting_scenario_is_not_saved_over(galp, tmp_path):
    start = tmp_path / "start.toml"
    start.write_text('base = "trend"')
    words = ["--target", 74, "--lever", "adult", "--scenario", start, "--out", start]
    assert galp("seek", INDIA, *WOMEN, *words)[0] == 2
    assert start.read_text() == 'base = "trend"'


def test_an_answer_in_learners_with_its_budget(galp, tmp_path):
    question = ["seek", INDIA, *WOMEN, "--target", "halve-number", "--lever", "adult"]
    question += ["--unit", "learners", "--cost", 40, "--currency", "USD", "--completion", 80]
    status, out, err = galp(*question, "--format", "csv", "--out", tmp_path / "found.toml")
    assert status == 0
    assert "halves the number, not the rate" in err
    assert "learners = " in (tmp_path / "found.toml").read_text(encoding="utf-8")
    first, last = (2001, "female", "15+"), (2015, "female", "15+")
    illiterate = figures(out, "illiterate")
    assert float(illiterate[last]) == pytest.approx(float(illiterate[first]) / 2, rel=1e-6)
    taught = float(figures(out, "people_to_teach")[last])
    *_, row, note = galp(*question)[1].splitlines()
    shown = [float(cell.replace(",", "")) for cell in row.split()[:4]]
    assert shown == pytest.approx([2015, taught, 1.25 * taught, 50 * taught], rel=1e-6)
    assert "costs 40 USD" in note


@pytest.mark.parametrize("words", [("--completion", 0.7), ("--cost", -1), ("--cost", "1,500")])
def test_doubtful_costs_are_refused(galp, words):
    status, out, _ = galp("seek", INDIA, *WOMEN, "--target", 74, "--lever", "adult", *words)
    assert (status, out) == (2, "")
