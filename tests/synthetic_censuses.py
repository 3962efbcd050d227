"""Made-up censuses whose literacy is a known function of age and year. None of it is real data."""

from dataclasses import replace

from galp_desktop.core.ages import Sex
from galp_desktop.models.literacy.baseline import initialize
from tests import synthetic

FIRST_AGES = range(15, 80, 5)


def by_cohort(age, year):
    """Half a point more for each later year of birth, and no change within a cohort."""
    return 0.3 + 0.005 * (year - age - 1910)


def census(year, rate=by_cohort, sexes=(Sex.MALE, Sex.FEMALE)):
    """Each five-year group has `rate` of its middle age."""
    rates = {f"{age}-{age + 4}": rate(age + 2, year) for age in FIRST_AGES}
    rows = synthetic.rate_rows(rates | {"80+": rate(90, year)})
    return initialize(replace(synthetic.table(rows, sexes), year=year), synthetic.population())


def write_census(path, year, rate=by_cohort, persons=1000):
    """In the tidy layout, under India's code; `persons` gives a group's size, by first age."""
    lines = ["country,iso3,year,sex,age_from,age_to,total,literate,illiterate,unknown,rate"]
    for sex in ("male", "female"):
        for age in (*FIRST_AGES, 80):
            total = persons(age) if callable(persons) else persons
            literate = round(total * rate(age + 2, year))
            ages = f"{age},{age + 4 if age < 80 else ''}"
            lines.append(f"India,IND,{year},{sex},{ages},{total},{literate},{total - literate},,")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
