"""One area of a tabulation as the input of a model."""

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.importers.microdata.recipe import CLASSES, CountedAs, Subject
from galp_desktop.importers.microdata.table import WHOLE_COUNTRY, Row, Tabulation
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.levels import FOUR_LEVELS
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.literacy.table import LiteracyTable, Observation


def literacy_table(tabulation: Tabulation, area: str = WHOLE_COUNTRY) -> LiteracyTable:
    groups = [row for row in tabulation.areas[area] if not row.is_sum]
    sexes = [sex for sex in SEXES if any(row.sex is sex for row in groups)] or [Sex.BOTH]
    rows = {
        sex: tuple(_observation(row, tabulation.has_counts) for row in groups if row.sex is sex)
        for sex in sexes
    }
    notices, measure = tabulation.notices_for(area), tabulation.recipe.measure
    country, year = _country_and_year(tabulation)
    return LiteracyTable(country, year, rows, area, tabulation.source, notices, measure)


def _observation(row: Row, has_counts: bool) -> Observation:
    error, cases = row.standard_error, row.cases
    if not has_counts:
        rate = row.share(CountedAs.LITERATE)
        return Observation(row.ages, stated_rate=rate, standard_error=error, sample_size=cases)
    literate, illiterate, unknown = row.counts.values()
    return Observation(row.ages, literate, illiterate, unknown, None, error, cases)


def education_table(tabulation: Tabulation, area: str = WHOLE_COUNTRY) -> EducationTable:
    country, year = _country_and_year(tabulation)
    rows = {(row.sex, row.ages): row for row in _common_rows(tabulation, area)}
    ages = tuple(dict.fromkeys(group for _, group in rows if group))
    if not ages:
        raise InputError(Message("survey.needs_both_sexes").at(tabulation.source.place))
    levels = CLASSES[Subject.EDUCATION]
    counts = [[[rows[sex, a].counts[level] for level in levels] for a in ages] for sex in SEXES]
    notices = tabulation.notices_for(area)
    if any(row.ages and row.ages.first >= ages[-1].stop for row in tabulation.areas[area]):
        notices += (Notice(Message("survey.common_ages", ages=ages[-1])),)
    return EducationTable(
        country, year, FOUR_LEVELS, ages, np.array(counts), 0, tabulation.source, notices, area
    )


def _common_rows(tabulation: Tabulation, area: str) -> list[Row]:
    """The age groups that both sexes have, up to the first gap among adults."""
    rows = [row for row in tabulation.areas[area] if row.sex in SEXES and not row.is_sum]
    men, women = ([row.ages for row in rows if row.sex is sex and row.ages] for sex in SEXES)
    run: list[AgeGroup] = []
    for ages in (each for each in men if each in women):
        if run and run[-1].stop != ages.first:
            if ages.first > ENTRY_AGE:
                break
            run = []
        run.append(ages)
    return [row for row in rows if row.ages in run]


def _country_and_year(tabulation: Tabulation) -> tuple[str, int]:
    recipe = tabulation.recipe
    if not recipe.country or recipe.year is None:
        raise InputError(Message("survey.needs_place").at(tabulation.source.place))
    return recipe.country, recipe.year
