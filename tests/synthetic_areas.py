"""Made-up areas, simple enough to check by hand. None of it is real data."""

from pathlib import Path

import numpy as np

from galp_desktop.api.areas import AreaOptions, study_areas
from galp_desktop.api.observations import Found, Observations
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.places import SourceFile
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.models.literacy.table import LiteracyTable, Observation

COUNTRY, YEAR = "MLI", 2010
SEXES = (Sex.MALE, Sex.FEMALE)
GROUPS = (*(AgeGroup(age, age + 4) for age in range(0, 80, 5)), AgeGroup(80))


def counts(share, male, female=None, *, slope=0.0, year=YEAR):
    """By sex, age group, and literate or not: `share` of the country, at these rates at 15-19.

    The logit falls by `slope` with each year of age.
    """
    nation = read_builtin(COUNTRY)
    persons = share * np.array(
        [[nation.in_year(sex, year)[ages.within()].sum() for ages in GROUPS] for sex in SEXES]
    )
    young = np.array([[male], [male if female is None else female]])
    odds = young * np.exp(-slope * (np.array([ages.first for ages in GROUPS]) - 15))
    rates = odds / (odds + 1 - young)
    return np.stack([persons * rates, persons * (1 - rates)], axis=-1).round()


def found(area, figures, *, year=YEAR, file="areas.csv", as_rates=False, **row_fields):
    """`area` is a path such as "North/Hill", and then ", Urban" or ", Rural" if it is either."""

    def row(ages, literate, illiterate):
        if as_rates:
            return Observation(ages, stated_rate=literate / (literate + illiterate))
        return Observation(ages, literate, illiterate, **row_fields)

    rows = {
        sex: tuple(row(ages, *each) for ages, each in zip(GROUPS, of_sex.tolist(), strict=False))
        for sex, of_sex in zip(SEXES if len(figures) == 2 else [Sex.BOTH], figures, strict=True)
    }
    name = area.rpartition("/")[2]
    place = area.removesuffix("Urban").removesuffix("Rural").removesuffix(", ")
    table = LiteracyTable(COUNTRY, year, rows, name, SourceFile(file, ""))
    return Found(
        Path(file), COUNTRY, name, year, table, within=tuple(filter(None, place.split("/")))
    )


def tables(by_area, **fields):
    return [found(area, figures, **fields) for area, figures in by_area.items()]


def study(*lists, to=2030, **options):
    """From dictionaries of counts by area, or from lists of what `found` gives."""
    listed = [each for some in lists for each in (tables(some) if isinstance(some, dict) else some)]
    made = study_areas(Observations(tuple(listed)), options=AreaOptions(**options))
    return made.with_last_year(to)


def four_districts():
    """In two provinces, each district with a town and its villages."""
    districts = {"North/Hill": 0.1, "North/Lake": 0.2, "South/Bay": 0.3, "South/Plain": 0.4}
    by_area = {}
    for index, (name, share) in enumerate(districts.items()):
        urban, rate = 0.1 + 0.1 * index, 0.3 + 0.12 * index
        by_area[f"{name}, Urban"] = counts(share * urban, rate + 0.25, rate + 0.15, slope=0.02)
        by_area[f"{name}, Rural"] = counts(
            share * (1 - urban), rate, rate - 0.2, slope=0.06 - index / 70
        )
    return by_area


def two_halves(first=0.2, second=0.6):
    """Equally large, and equally literate at all ages."""
    return {"East": counts(0.5, first), "West": counts(0.5, second)}


def figure(results, name, year, what="percent", sex=Sex.BOTH, ages="15+"):
    counted = results.counts(sex, AgeGroup.parse(ages))
    return getattr(counted, what)[results.hierarchy.rows[name], results.years.index(year)]


def share(results, name, year):
    return figure(results, name, year, "population") / figure(results, "", year, "population")


def names(made):
    return [area.name for area in made.hierarchy.areas]


def notice(made, kind):
    return next((each for each in made.notices if each.message.kind == kind), None)


def assert_adds_up(results):
    """By place and by residence, for each year, sex and age group."""
    rows = {(area.path, area.residence): row for row, area in enumerate(results.areas)}
    checked = 0
    for (path, residence), row in rows.items():
        within = {p for p, _ in rows if p and p[:-1] == path}
        by_place = [rows[p, residence] for p in within if (p, residence) in rows]
        by_residence = [rows[path, r] for r in ("Urban", "Rural") if (path, r) in rows]
        for parts in filter(None, (by_place, [] if residence else by_residence)):
            checked += 1
            for people in (results.population.values, results.literate.values):
                np.testing.assert_allclose(
                    people[:, parts].sum(axis=1), people[:, row], 1e-11, 1e-6
                )
    assert checked
    assert not (results.literate.values < 0).any()
    assert not (results.literate.values > results.population.values * (1 + 1e-12)).any()


def write_tables(path, by_area, year=YEAR):
    """A file with the columns province, district and residence."""
    lines = ["iso3,year,province,district,residence,sex,age,literate,illiterate"]
    for area, figures in by_area.items():
        place, _, residence = area.partition(", ")
        province, _, district = place.partition("/")
        labels = ",".join(each or "Total" for each in (province, district, residence))
        for sex, of_sex in zip(SEXES, figures, strict=True):
            for ages, (literate, illiterate) in list(zip(GROUPS, of_sex, strict=True))[2:]:
                lines.append(
                    f"{COUNTRY},{year},{labels},{sex},{ages},{literate:.0f},{illiterate:.0f}"
                )
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def write_population(path, shares, years=range(YEAR, 2031, 5)):
    """Each area's share of the country, as a number or by year. The area None has no column."""
    nation, has_column = read_builtin(COUNTRY), None not in shares
    lines = ["area," * has_column + "year,age,male,female"]
    for area, part in shares.items():
        for year in years:
            factor = part(year) if callable(part) else part
            for age in range(101):
                male, female = (factor * nation.in_year(sex, year)[age] for sex in SEXES)
                lines.append(f'"{area}",' * has_column + f"{year},{age},{male:.4f},{female:.4f}")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
