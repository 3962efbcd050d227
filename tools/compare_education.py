"""Check the education model against the UN, the papers and the Wittgenstein Centre.

python -m tools.compare_education REFERENCE_FOLDER

It prints the tables of docs/education-method.md. The tests hold the same figures to their targets.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from galp_desktop.core.ages import ADULTS, AgeGroup, Floats, Sex
from galp_desktop.core.countries import country_name
from galp_desktop.core.messages import InputError
from galp_desktop.importers.population.vital_rates import builtin_vital_rates
from galp_desktop.models.education.axes import AGE_GROUPS, FEMALE, MOTHERS_AGES, SEXES, STEP
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.expansion import GET_SLOPES, global_trend
from galp_desktop.models.education.levels import SIX_LEVELS, Stage
from galp_desktop.models.education.national import stated_rates, total_fertility, un_rates
from galp_desktop.models.education.projection import OVER_25, EducationProjection, project
from galp_desktop.models.education.rules import MigrationRule, Mode
from galp_desktop.models.education.scenario import (
    PRESETS,
    EducationScenario,
    LevelInput,
    scenario_grid,
)
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.education.transitions import moved
from galp_desktop.storage.population.sources import builtin_population

COUNTRIES = ("BRA", "CPV", "EGY", "ETH", "IND", "MAR", "NER", "PAK", "SDN", "TUN", "TZA")
FIRST_YEAR, LAST_YEAR = 2020, 2050
"""The UN's migration by age starts in 2020."""
NO_DIFFERENTIALS = EducationScenario(
    "equal", mode=Mode.FREE, fertility_ratios=(1,), life_expectancy_gaps=(0,)
)
ECKER_FIGURE_10 = {
    Sex.FEMALE: ((49.6, 0, 0), (86.5, 0, 0), (0, 28.4, 0), (0, 0.9, 2.8), (0, 0, 0.2)),
    Sex.MALE: ((45.0, 0, 0), (87.0, 0, 0), (0, 23.3, 0), (0, 16.6, 0), (0, 0, 4.5)),
}
"""Transitions in percent to primary, secondary and tertiary, from ages 5-9 to 25-29."""
ECKER_FIGURE_11 = {Sex.FEMALE: (6.8, 66.8, 25.5, 0.9), Sex.MALE: (7.1, 59.3, 32.0, 1.5)}
FERTILITY_WARNINGS = (
    "education_notice.children_migrate",
    "education_notice.fertility_doubtful",
    "education_notice.too_small_for_fertility",
)
_CENTRES_LEVELS = (
    *("No Education", "Incomplete Primary", "Primary"),
    *("Lower Secondary", "Upper Secondary", "Post Secondary"),
)


@cache
def _frame(path: Path) -> pd.DataFrame:
    frame = pd.read_csv(path, keep_default_na=False, na_values=[""])
    return frame[frame.iso3.isin(COUNTRIES)]


def _rows(reference: Path, name: str, country: str) -> pd.DataFrame:
    frame = _frame(reference / f"{name}.csv.gz")
    return frame[frame.iso3 == country]


def centres_counts(reference: Path, country: str, year: int) -> Floats:
    """The Wittgenstein Centre's SSP2 by sex, age and level. Children are in the lowest."""
    rows = _rows(reference, "education/wic2018_ssp2_epop", country)
    counts = np.zeros((len(SEXES), len(AGE_GROUPS), len(SIX_LEVELS)))
    for row in rows[rows.year == year].to_dict("records"):
        level = 0 if row["education"] == "Under 15" else _CENTRES_LEVELS.index(row["education"])
        age = AGE_GROUPS.index(AgeGroup.parse(row["age"]))
        counts[SEXES.index(row["sex"]), age, level] += 1000 * row["pop_thousands"]
    return counts


@cache
def baseline_of(reference: Path, country: str, year: int) -> EducationBaseline:
    counts = centres_counts(reference, country, year)
    table = EducationTable(country, year, SIX_LEVELS, AGE_GROUPS, counts, first_age=15)
    demography = Demography.of(builtin_population(country), builtin_vital_rates(country))
    return EducationBaseline(table, demography)


def _edits(rows: pd.DataFrame, rate: Rate, columns: dict[Sex, str], unit: float) -> list[RateEdit]:
    edits = []
    for row in rows[rows.year.between(FIRST_YEAR, LAST_YEAR - STEP)].to_dict("records"):
        age = AgeGroup.parse(str(row["age"])).first if "age" in row else None
        years = row["year"], row["year"] + STEP - 1
        edits += [RateEdit(rate, years, unit * row[key], sex, age) for sex, key in columns.items()]
    return edits


def un_migration(reference: Path, country: str) -> list[RateEdit]:
    rows = _rows(reference, "rates/wpp2024_netmig5_age_sex", country)
    return _edits(rows, Rate.MIGRATION, {sex: f"{sex}_thousands" for sex in SEXES}, 1000 / STEP)


def un_births_and_deaths(reference: Path, country: str) -> list[RateEdit]:
    deaths, pattern, totals, ratios = (
        _rows(reference, f"rates/wpp2024_{name}5", country)
        for name in ("mx", "pasfr", "tfr", "srb")
    )
    pattern = pattern.merge(totals[["year", "tfr"]])
    pattern["rate"] = pattern.pasfr / 100 * pattern.tfr / STEP
    return [
        *_edits(deaths, Rate.DEATHS, {sex: f"mx_{sex}" for sex in SEXES}, 1000),
        *(RateEdit(Rate.FERTILITY, (FIRST_YEAR, LAST_YEAR), 0, age=age) for age in MOTHERS_AGES),
        *_edits(pattern, Rate.FERTILITY, {Sex.BOTH: "rate"}, 1000),
        *_edits(ratios, Rate.SEX_RATIO, {Sex.BOTH: "srb"}, 100),
    ]


def free_mode_errors(reference: Path, country: str) -> dict[str, float]:
    """The percent by which the total of 2050 exceeds WPP 2024's, for each source of rates."""
    baseline = baseline_of(reference, country, FIRST_YEAR)
    official = _rows(reference, "population/wpp2024_pop_single_age_1985-2070", country)
    total = official[official.year == LAST_YEAR][["male", "female"]].to_numpy().sum()
    migration = un_migration(reference, country)
    totals = zip(baseline.periods, total_fertility(stated_rates(baseline).fertility), strict=True)
    unscaled = [RateEdit(Rate.TOTAL_FERTILITY, (year, year + 4), each) for year, each in totals]
    closed = replace(NO_DIFFERENTIALS, migration=MigrationRule.NONE)
    scenarios = {
        "reference": closed.with_rates(migration + un_births_and_deaths(reference, country)),
        "built-in": closed.with_rates(migration),
        "unscaled": closed.with_rates(migration + unscaled),
        "residual": NO_DIFFERENTIALS,
    }
    return {
        name: 100 * (project(baseline, scenario, LAST_YEAR).population()[-1] / total - 1)
        for name, scenario in scenarios.items()
    }


def fertility_errors(reference: Path, country: str) -> Floats:
    """The percent by which each period's total fertility exceeds WPP 2024's: scaled, and not."""
    baseline = baseline_of(reference, country, 2015)
    official = _rows(reference, "rates/wpp2024_tfr5", country).set_index("year").tfr
    ours = [total_fertility(rates(baseline).fertility) for rates in (un_rates, stated_rates)]
    errors: Floats = 100 * (np.array(ours) / official[list(baseline.periods)].to_numpy() - 1)
    return errors


def ssp2_and_get(reference: Path, country: str) -> Floats:
    """In 2050: no education and upper secondary or more at 15+ in percent, mean years at 25+."""
    ours = project(baseline_of(reference, country, 2015), PRESETS["get"], LAST_YEAR)
    centres = centres_counts(reference, country, LAST_YEAR)
    theirs = replace(ours, counts=centres[None])
    figures = []
    for each in (theirs, ours):
        percents = 100 * each.attainment(ages=ADULTS)[-1]
        figures.append([percents[0], percents[4:].sum(), each.mean_years(ages=OVER_25)[-1]])
    return np.array(figures)


def years_for_girls_primary(start: float, goal: float) -> float:
    years = np.arange(0, 100, 0.01)
    shares = global_trend(np.array(start), GET_SLOPES[FEMALE][Stage.PRIMARY.rank] * years)
    return float(years[(shares >= goal).argmax()])


def ecker_percents(sex: Sex) -> Floats:
    cohort = np.array([100.0, 0, 0, 0])
    for percents in ECKER_FIGURE_10[sex]:
        cohort = moved(cohort, np.array(percents) / 100)
    return cohort


def _unaccounted(projection: EducationProjection) -> float:
    flows = projection.births - projection.deaths + projection.net_migrants
    totals = projection.population()
    return float(np.abs((np.diff(totals) - flows) / totals[1:]).max())


def _gap_error(projection: EducationProjection) -> float:
    asked = projection.inputs[LevelInput.LIFE_EXPECTANCY_GAPS]
    offsets = projection.life_expectancy_at_15 - asked
    return float(np.abs(offsets - offsets[..., [asked.index(0)]]).max())


def _apart(counts: Floats, others: Floats) -> float:
    return float((np.abs(counts - others) / np.maximum(others, 1)).max())


def identities(reference: Path) -> dict[str, float]:
    """The worst case of each over the countries, from 2015 to 2100."""
    baselines = [baseline_of(reference, country, 2015) for country in COUNTRIES]
    closed = replace(NO_DIFFERENTIALS, migration=MigrationRule.NONE)
    equal = [project(baseline, closed) for baseline in baselines]
    every = [project(b, s) for b in baselines for s in (*PRESETS.values(), *scenario_grid())]
    matched = [each for each in every if each.scenario.mode == Mode.MATCHED]
    return {
        "single": max(_apart(each.counts.sum(axis=-1), each.aggregate) for each in equal),
        "unaccounted": max(map(_unaccounted, every)),
        "least": min(float(each.counts.min()) for each in every),
        "matched": max(_apart(p.counts.sum(axis=-1), p.baseline.un_population) for p in matched),
        "gaps": max(map(_gap_error, matched)),
    }


def _proofs(reference: Path) -> Iterator[tuple[str, str, str]]:
    worst = identities(reference)
    yield "Equal rates against a single state", "Equal", f"{worst['single']:.0e} apart"
    yield "People unaccounted for", "None", f"{worst['unaccounted']:.0e} of the total"
    yield "Smallest count", "0 or more", f"{worst['least']:g}"
    yield "Matched mode against the UN, by age and sex", "Equal", f"{worst['matched']:.0e} apart"
    yield "Gaps in life expectancy at 15", "-3, -2, 0, +2", f"Within {worst['gaps']:.2f} years"
    errors = {country: free_mode_errors(reference, country) for country in COUNTRIES}
    for key, name in {
        "reference": "A: WPP 2024's rates and migrants",
        "built-in": "B: built-in rates, WPP 2024's migrants",
        "unscaled": "C: as B, with fertility not scaled",
        "residual": "D: built-in rates, residual migration",
    }.items():
        sizes = {country: abs(each[key]) for country, each in errors.items()}
        misses = [f"{each} {errors[each][key]:+.1f}%" for each in sizes if sizes[each] >= 2]
        found = f"Median {np.median(list(sizes.values())):.2f}%, worst {max(sizes.values()):.2f}%"
        found += f". Missed: {', '.join(misses)}" if misses else ""
        yield f"Free total in 2050, {name}", "Within 2%", found
    by_country = np.abs([fertility_errors(reference, country) for country in COUNTRIES])
    for name, sizes_of in zip(("scaled", "not scaled"), by_country.swapaxes(0, 1), strict=True):
        found = f"Median {np.median(sizes_of):.1f}%, worst {sizes_of.max():.0f}%"
        yield f"Built-in total fertility, {name}, against WPP 2024", "", found
    first, second = years_for_girls_primary(0.5, 0.9), years_for_girls_primary(0.9, 0.99)
    yield (
        "GET, girls' primary: 50% to 90%, then to 99%",
        "40, 30 years",
        f"{first:.1f}, {second:.1f}",
    )
    for sex, name in ((Sex.FEMALE, "girls"), (Sex.MALE, "boys")):
        printed, ours = (
            ", ".join(f"{percent:.1f}" for percent in percents)
            for percents in (ECKER_FIGURE_11[sex], ecker_percents(sex))
        )
        yield f"Ecker's figure 11, {name}: % at each level", printed, ours


def ssp2_table(reference: Path) -> Iterator[str]:
    yield "| 2050 | No education, 15+ (%) | Upper secondary or more, 15+ (%) | Mean years, 25+ |"
    yield "|---" * 4 + "|"
    for country in COUNTRIES:
        theirs, ours = ssp2_and_get(reference, country)
        cells = (f"{a:.1f} ({a - b:+z.1f})" for a, b in zip(ours, theirs, strict=True))
        yield f"| {country_name(country)} | {' | '.join(cells)} |"


def fertility_warnings(reference: Path, year: int) -> pd.DataFrame:
    """By country, from `year` to 2050: is fertility over 10% off, and is there a warning?"""
    official = pd.read_csv(reference / "rates/wpp2024_tfr5.csv.gz", keep_default_na=False)
    counts, found = np.ones((len(SEXES), len(AGE_GROUPS), len(SIX_LEVELS))), {}
    for country, rows in official.groupby("iso3"):
        try:
            demography = Demography.of(
                builtin_population(str(country)), builtin_vital_rates(str(country))
            )
        except InputError:  # a few very small places are not built in
            continue
        table = EducationTable(str(country), year, SIX_LEVELS, AGE_GROUPS, counts)
        ours = project(EducationBaseline(table, demography), PRESETS["get"], LAST_YEAR)
        errors = ours.total_fertility / np.interp(ours.periods, rows.year, rows.tfr) - 1
        found[country] = {
            "off": np.abs(errors).max() > 0.1,
            "warned": any(each.message.kind in FERTILITY_WARNINGS for each in ours.notices),
            "large": ours.population()[0] > 1e6,
        }
    return pd.DataFrame.from_dict(found, orient="index")


def warnings_table(
    reference: Path, years: tuple[int, ...] = (2015, 2000, 2011, 2022)
) -> Iterator[str]:
    yield "| Base year | Countries | Over 10% off | Warned | Within 10% | False alarms |"
    yield "|---" * 6 + "|"
    for year in years:
        every = fertility_warnings(reference, year)
        for name, each in (("All", every), ("Over 1 million people", every[every.large])):
            off, within = each[each.off], each[~each.off]
            cells = year, name, len(off), off.warned.sum(), len(within), within.warned.sum()
            yield f"| {' | '.join(map(str, cells))} |"


def main(reference: Path) -> None:
    print("| Check | Target | Result |\n|---|---|---|")
    for row in _proofs(reference):
        print("|", " | ".join(row), "|")
    print("", *ssp2_table(reference), "", *warnings_table(reference), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
