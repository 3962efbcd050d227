"""Small synthetic surveys for the tests."""

import pandas as pd
import pyreadstat

from galp_desktop.api.surveys import OpenSurvey
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.importers.microdata.recipe import CountedAs, Subject

LABELS = {"sex": {1: "Male", 2: "Female"}, "literate": {1: "Yes", 2: "No"}}


def people(ages=range(15, 85)):
    """Ten men and ten women of each age, of whom 8 and 6 are literate."""
    rows = [
        (sex, age, 1 if number < literate else 2, 100.0)
        for sex, literate in ((1, 8), (2, 6))
        for age in ages
        for number in range(10)
    ]
    return pd.DataFrame(rows, columns=["sex", "age", "literate", "weight"])


def write(path, frame, labels=LABELS, **options):
    labels = {name: each for name, each in labels.items() if name in frame}
    if path.suffix == ".csv":
        frame.to_csv(path, index=False, **options)
    elif path.suffix == ".xpt":
        pyreadstat.write_xport(frame, path)
    elif path.suffix == ".sas7bdat":
        pyreadstat.write_sas7bdat(frame, path)
    else:
        save = pyreadstat.write_dta if path.suffix == ".dta" else pyreadstat.write_sav
        save(frame, path, variable_value_labels=labels, **options)
    return path


def dhs(prefix="v", last_age=49, results=(0, 0, 1, 2, 2, 3, 4, 9), survey="NI6"):
    """One person of each age with each result of the reading test."""
    rows = [(age, result) for age in range(15, last_age + 1) for result in results]
    frame = pd.DataFrame(rows, columns=["012", "155"])
    frame = frame.assign(**{"000": survey, "005": 1_000_000, "008": 1350, "106": 1, "022": 1})
    frame = frame.assign(**{"021": frame.index % 7, "024": 1 + frame.index % 3, "025": 2})
    return frame.add_prefix(prefix)


def tabulated(*paths, subject=Subject.LITERACY, change=lambda recipe: recipe):
    opened = OpenSurvey(paths, subject)
    return opened.tabulate(opened.prepare(change(opened.prepare(opened.proposed()))))


def one_is_literate(recipe):
    return recipe.with_answer("1", CountedAs.LITERATE)


def row_of(tabulation, sex, ages, area=""):
    wanted = Sex(sex), ages and AgeGroup.parse(ages)
    return next((row for row in tabulation.areas[area] if (row.sex, row.ages) == wanted), None)


def percent(tabulation, sex, ages="15+", area=""):
    return round(100 * row_of(tabulation, sex, ages, area).share(CountedAs.LITERATE), 2)


def notice(tabulation, kind):
    found = (each for each in tabulation.notices_for("") if each.message.kind == f"survey.{kind}")
    return next(found, None)
