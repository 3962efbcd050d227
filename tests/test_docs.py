import re
import tomllib
from pathlib import Path

import numpy as np
import pytest

import galp_desktop as galp
from galp_desktop.analysis.accuracy.backtest import METHODS, observe, trials_from
from galp_desktop.analysis.accuracy.cohorts import compare_cohorts
from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.analysis.accuracy.intervals import interval, moved_percent
from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.analysis.targets.seeking import seek
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.analysis.world.imputation import Imputation, impute
from galp_desktop.analysis.world.regions import Tally, sum_regions
from galp_desktop.core.ages import ADULTS, AgeGroup, Sex
from galp_desktop.core.logits import logit
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.indicators import parity_index
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target

FEMALE = Sex.FEMALE
ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("[drs]*/*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!http)([^)]+)\)", text_of(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\(docs/([\w-]+\.md)", text_of(PAGES[0])))
    assert listed == {page.name for page in ROOT.glob("docs/*.md")}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_no_latex_or_html_which_the_help_cannot_show(page):
    prose = re.sub(r"```.*?```|`[^`]*`|^    [^\n]*", "", text_of(page), flags=re.S | re.M)
    assert not re.findall(r"\$\$|\\(?:frac|sum|text)|</?(?:su[bp]|br|table|div|math)\b", prose)


def test_the_glossary_is_in_alphabetical_order():
    for part in text_of(ROOT / "docs/glossary.md").split("\n## ")[1:]:
        terms = re.findall(r"^\| \*\*(.+?)\*\*", part, flags=re.MULTILINE)
        assert len(terms) > 1
        assert terms == sorted(terms, key=str.lower)


def test_the_layout_names_every_layer_in_its_order():
    contracts = tomllib.loads(text_of(ROOT / "pyproject.toml"))["tool"]["importlinter"]["contracts"]
    listed = re.findall(r"^\| `(\w+)/` \|", text_of(ROOT / "docs/development.md"), flags=re.M)
    assert listed == contracts[0]["layers"]


def test_the_reference_files_that_the_manual_lists_exist(reference):
    listed = re.findall(r"`([\w/-]+\.(?:csv|xls)[\w.]*)`", text_of(ROOT / "docs/reference-data.md"))
    assert listed
    assert [name for name in listed if not any(reference.rglob(name))] == []


# The worked examples: each number comes from the product, and must stand in the page.


def assert_says(name, *phrases):
    page = " ".join(text_of(ROOT / "docs" / name).split())
    assert [phrase for phrase in phrases if phrase not in page] == []


def cells(values, spec=".2f"):
    return "| " + " | ".join(format(value, spec) for value in values) + " |"


@pytest.fixture(scope="module")
def censuses():
    tables = (galp.read_table(galp.SAMPLES / f"india_{year}.xlsx") for year in (2001, 2011))
    return [initialize(table, read_builtin("IND")) for table in tables]


@pytest.fixture
def india(censuses):
    return censuses[0]


def test_graduation_examples(india):
    women = india.population.in_year(FEMALE, 2001)[15:20]
    profile = india.profiles[FEMALE]
    observed, graduated, adjusted = (
        100 * rates for rates in (profile.observed, profile.graduated, profile.adjusted)
    )
    mean = np.average(graduated[15:20], weights=women)
    counted = next(row for row in india.table.rows[FEMALE] if str(row.ages) == "15-19")
    smooth = galp.initialize(india.table, graduation="smooth").profiles[FEMALE].adjusted
    assert_says(
        "method.md",
        f"({counted.literate:,.0f} + {counted.illiterate:,.0f}) = {observed[15]:.2f}%",
        f"{observed[12]:.2f}% at 10-14, {observed[17]:.2f}% at 15-19 and {observed[22]:.2f}% at",
        cells(women / 1e6),
        cells([*graduated[15:20], mean]),
        cells([*adjusted[15:20], observed[15]]),
        f"k = {observed[15]:.3f} / {mean:.3f} = {adjusted[15] / graduated[15]:.4f}",
        f"{logit(smooth[12]):.3f} at age 12 and {logit(smooth[17]):.3f} at age 17",
        f"= {logit(smooth[15]):.3f}, which is {smooth[15]:.1%}",
    )


def test_projection_examples(india):
    line, start = india.trends[FEMALE], logit(india.profiles[FEMALE].adjusted)
    trend = galp.project(india, "trend", to=2015)
    cohort, women = trend.counts(FEMALE, "29-29"), trend.counts(FEMALE)
    assert_says(
        "method.md",
        f"from {start[30]:.3f} at age 30 to {start[15]:.3f} at age 15",
        f"c = {line.intercept:.3f} and b = {line.slope:.4f}",
        f"the entry rate is {trend.rate(2011, FEMALE, '15-15'):.2f}%",
        f"{cohort.population[-1] / 1e6:.2f} × {cohort.percent[-1]:.2f}% = "
        f"{cohort.literate[-1] / 1e6:.2f} million",
        f"{women.literate[-1] / 1e6:.1f} million / {women.population[-1] / 1e6:.1f} million = "
        f"{women.percent[-1]:.2f}%",
        f"/ {trend.rate(2015, 'male'):.2f} = {parity_index(trend, ADULTS)[-1]:.2f}",
    )


def test_refined_base_and_interval_examples(india):
    refined, trend = (galp.project(india, base, to=2011) for base in ("refined", "trend"))
    entering, aged_24 = refined.rate(2011, FEMALE, "15-15"), refined.rate(2010, FEMALE, "24-24")
    lower, upper = (bound[-1] for bound in interval(trend, FEMALE, ADULTS))
    down, up = CONSTANTS[Base.TREND]
    aged_40 = trend.rate(2011, FEMALE, "40-40") / 100
    assert_says(
        "accuracy.md",
        f"= {logit(entering / 100):.3f}, which is {entering:.2f}%",
        f"= {logit(aged_24 / 100):.3f}, which is {aged_24:.1f}%",
        cells(down, ".4f"),
        cells(up, ".4f"),
        f"which gives {moved_percent(aged_40, -1, down[1]):.1f}%",
        f"which gives {moved_percent(aged_40, 1, up[1] + up[2] * 10**0.5):.1f}%",
        f"{trend.rate(2011, FEMALE):.2f}% in 2011 has the interval {lower:.1f}% to {upper:.1f}%",
    )


def test_back_test_example(censuses):
    first, later = (observe(each.table, each.population) for each in censuses)
    trials = {(each.sex, each.ages): each for each in trials_from(censuses[0], first, [later])}
    men, women = trials[Sex.MALE, ADULTS], trials[FEMALE, ADULTS]
    projected = np.array([women.projected[method] for method in METHODS])
    assert_says(
        "accuracy.md",
        f"found {women.observed:.2f}%",
        cells(projected),
        cells(projected - women.observed, "+.2f"),
        f"the trend is {men.projected[Base.TREND] - men.observed:.2f}.",
    )


def test_cohort_examples(censuses):
    comparison = compare_cohorts(*censuses)
    young, _, older = comparison.changes[FEMALE][:3]
    loss, _, gain = comparison.adult_rules(FEMALE, (2002, 2011))[:3]
    assert_says(
        "censuses.md",
        f"from {older.before:.3f}% to {older.after:.3f}%, a gain of {older.points:.3f} points",
        f"= {gain.amount}% a year, at ages {AgeGroup(*gain.ages)}",
        f"from {young.before:.2f}% to {young.after:.2f}%",
        f"a loss of {-loss.amount} points a year, at ages {AgeGroup(*loss.ages)}",
    )


def test_target_examples(india):
    target = Target(Goal.HALVE, 2015, FEMALE)
    fifth = galp.read_scenario(galp.SAMPLES / "scenarios" / "india_5_all_girls_and_campaign.toml")
    outcome = compare(Study(india, (fifth,), target=target)).outcomes[0]
    rates = np.cumsum([outcome.by_year[0], *outcome.split])
    answer = seek(india, target, Lever.ADULT)
    tried = (answer.plan.scenario(100 / 2**step) for step in range(1, 6))
    assert_says(
        "targets.md",
        f"/ 2 = {answer.level:.2f}%",
        "p0 = {:.1f}, p1 = {:.1f}, p2 = {:.1f} and p3 = {:.1f}".format(*rates),
        "{:.1f} are momentum, {:.1f} come from better entry rates, and {:.1f}".format(
            *outcome.split
        ),
        cells([galp.project(india, each, to=2015).rate(2015, FEMALE) for each in tried], ".1f"),
        f"{answer.without.counts(FEMALE, '15-49').illiterate[1] / 1e6:.1f} million women",
        f"{answer.effort:.2f}% of them, which is {answer.people_to_teach()[1] / 1e6:.1f} million",
    )


def test_region_examples():
    def country(adults, rate=None):
        everyone = np.multiply.outer([0.5, 0.5, 1], np.full((1, 18), adults / 18))
        covered = everyone * (rate is not None)
        return Tally(everyone, covered, covered, covered * (rate or 0))

    tallies = {"A": country(30, 0.6), "B": country(10, 0.9), "C": country(10)}
    filled, _ = impute(tallies, {"A": ["west"], "B": ["east"], "C": ["east"]}, Imputation())
    plain, imputed = (
        sum_regions({"all": list(each)}, each, range(2020, 2021))[0] for each in (tallies, filled)
    )
    assert_says(
        "batch.md",
        f"27 / 40 = {plain.counts().percent[0]:.1f}%",
        f"40 / 50 = {plain.coverage()[0]:.0f}%",
        f"36 / 50 = {imputed.counts().percent[0]:.0f}%",
        f"stays at {imputed.coverage()[0]:.0f}%",
    )


def test_population_examples(india):
    before, after = (india.population.in_year(FEMALE, year) for year in (2000, 2001))
    january = galp.initialize(india.table, reference_date="january").population
    assert_says(
        "population.md",
        f"({before[20]:,.0f} + {after[20]:,.0f}) / 2 = {january.in_year(FEMALE, 2001)[20]:,.0f}",
        f"{before[15:20].sum() / 1e6:.2f} million women",
        "{:.2f}, {:.2f}, {:.2f}, {:.2f} and {:.2f} million".format(*before[15:20] / 1e6),
    )
