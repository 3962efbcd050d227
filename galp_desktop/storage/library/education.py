"""How the library stores tables by level of education."""

from galp_desktop.core.ages import ENTRY_AGE
from galp_desktop.models.education.axes import SEXES, shares_of
from galp_desktop.models.education.table import EducationTable
from galp_desktop.storage.library.changes import Figures
from galp_desktop.storage.library.store import Format
from galp_desktop.storage.project.education_studies import table_from_fields, table_to_fields


def _figures(table: EducationTable) -> Figures:
    """The percentage at each level, by sex and adult age group."""
    percents = 100 * shares_of(table.counts)
    return {
        (sex.message, str(ages), level.message): float(percent)
        for sex, by_age in zip(SEXES, percents, strict=True)
        for ages, by_level in zip(table.ages, by_age, strict=True)
        for level, percent in zip(table.levels, by_level, strict=True)
        if ages.stop > ENTRY_AGE
    }


EDUCATION_TABLES = Format(table_to_fields, table_from_fields, _figures)
