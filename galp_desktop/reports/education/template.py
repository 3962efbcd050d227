"""An empty table by level of education, to fill in."""

from pathlib import Path

from galp_desktop.core.ages import AgeGroup
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import AGE_GROUPS, SEXES
from galp_desktop.models.education.levels import FOUR_LEVELS, Levels
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.content import Column, Format, Table

OPEN_AGE = 85


def write_template(path: Path, levels: Levels = FOUR_LEVELS) -> None:
    title = tr("Population by level of education")
    book = Book(title)
    sheet = book.sheet(tr("Education"))
    sheet.title(title)
    sheet.blanks(tr("Country"), tr("Year"))
    groups = [*(each for each in AGE_GROUPS if each.first < OPEN_AGE), AgeGroup(OPEN_AGE)]
    columns = [
        Column(level.label, Format.COUNT, sex.label, limits=(0, 1e10))
        for sex in SEXES
        for level in levels
    ]
    sheet.table(Table("", [Column(tr("Age group")), *columns], [[str(each)] for each in groups]))
    sheet.note(
        tr("Note: Give persons by the highest level that they have reached, with 0 for nobody.")
    )
    sheet.note(
        tr(
            "Note: Ages below 15 may stay empty. The last group must be open, from 50+ to 100+. "
            "Rename, add or delete the columns of levels as needed, from the lowest."
        )
    )
    book.save(path)
