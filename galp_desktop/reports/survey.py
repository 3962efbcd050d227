"""A survey's table: for a reader, and in the tidy layouts that the projections read."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TextIO

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.countries import country_name
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.names import area_name
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.recipe import CLASSES, CountedAs, Subject
from galp_desktop.importers.microdata.table import FEW_CASES, WHOLE_COUNTRY, Row, Tabulation
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.kit.csv_text import csv_field, save_csv
from galp_desktop.reports.kit.provenance import add_sources

_SHEET = "Table"  # a batch skips workbooks with a sheet "Results", which holds projections
_PLACE = ("country", "iso3", "year", "sex", "age_from", "age_to")
_COUNTS = ("total", "literate", "illiterate", "unknown")
_TIDY_COLUMNS = {
    Subject.LITERACY: (*_PLACE, *_COUNTS, "rate", "area", "sample_size", "standard_error"),
    Subject.EDUCATION: ("country", "year", "sex", "age_group", "level", "population", "area"),
}
_FORMATS = {
    **dict.fromkeys(("year", "age_from", "age_to", "sample_size"), Format.WHOLE),
    **dict.fromkeys((*_COUNTS, "population"), Format.COUNT),
    **dict.fromkeys(("rate", "standard_error"), Format.PRECISE),
}


def readable_table(tabulation: Tabulation, area: str = WHOLE_COUNTRY) -> Table:
    """Ages down and sexes across, with the sums of age groups on top."""
    rows = {(row.sex, row.ages): row for row in tabulation.areas[area]}
    sexes = list(dict.fromkeys(sex for sex, _ in rows))
    if tabulation.recipe.subject is Subject.LITERACY:
        headings = [(tr("% literate"), Format.FINE_RATE), (tr("Std. error"), Format.FINE_RATE)]
    else:
        headings = [(each.label, Format.RATE) for each in CLASSES[Subject.EDUCATION]]
        sexes = sexes[:2]
    headings.append((tr("Cases"), Format.COUNT))
    columns = [Column(*heading, group=sex.label) for sex in sexes for heading in headings]
    sums = {row.ages for row in rows.values() if row.is_sum}
    groups = sorted({ages for _, ages in rows}, key=lambda ages: (ages not in sums, *_order(ages)))
    lines = []
    for ages in groups:
        line: list[Value] = [str(ages) if ages else tr("Unknown")]
        for sex in sexes:
            row = rows.get((sex, ages))
            line += _figures(row, tabulation.recipe.subject) if row else [None] * len(headings)
        lines.append(line)
    if len(sexes) == len(Sex):  # the cases of both are a plain sum, and there is little room
        columns, lines = columns[:-1], [line[:-1] for line in lines]
    has_few = any(row.has_few_cases for row in rows.values() if row.sex in sexes)
    note = tr("* Fewer than {count} cases.", count=FEW_CASES) if has_few else ""
    title = area_name(area) or tr("Whole country")
    return Table(title, [Column(tr("Age")), *columns], lines, note, range(len(sums)))


def _order(ages: AgeGroup | None) -> tuple[bool, int, int]:
    return (False, ages.first, ages.stop) if ages else (True, 0, 0)


def _figures(row: Row, subject: Subject) -> list[Value]:
    cases = f"* {row.cases}" if row.has_few_cases else row.cases
    if subject is Subject.LITERACY:
        return [100 * row.share(CountedAs.LITERATE), 100 * row.standard_error, cases]
    return [*(100 * row.share(level) for level in CLASSES[subject]), cases]


def tidy_rows(tabulation: Tabulation) -> Iterator[Sequence[Value]]:
    recipe = tabulation.recipe
    for area, rows in tabulation.areas.items():
        for row in rows:
            if recipe.subject is Subject.LITERACY:
                yield _literacy_row(tabulation, area, row)
            elif (
                row.ages and not row.is_sum and (row.sex is not Sex.BOTH or rows[0].sex is row.sex)
            ):
                for level in CLASSES[recipe.subject]:
                    place = (recipe.country, recipe.year, row.sex.value, str(row.ages))
                    yield (*place, level.value, row.counts[level], area)


def _literacy_row(tabulation: Tabulation, area: str, row: Row) -> Sequence[Value]:
    country, year = tabulation.recipe.country, tabulation.recipe.year
    ages = (row.ages.first, row.ages.last) if row.ages else (None, None)
    counts = (sum(row.counts.values()), *row.counts.values())
    return (
        *(country_name(country), country, year, row.sex.value, *ages),
        *(counts if tabulation.has_counts else [None] * len(counts)),
        *(100 * row.share(CountedAs.LITERATE), area, row.cases, 100 * row.standard_error),
    )


def write_tidy(tabulation: Tabulation, file: TextIO) -> None:
    file.write(",".join(_TIDY_COLUMNS[tabulation.recipe.subject]) + "\n")
    for row in tidy_rows(tabulation):
        file.write(",".join(map(_field, row)) + "\n")


def _field(value: Value) -> str:
    if isinstance(value, str):
        return csv_field(value)
    return f"{value:.6f}" if isinstance(value, float) else "" if value is None else str(value)


def check_ending(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(Message("survey.unknown_ending", file=path))


def save(tabulation: Tabulation, path: Path) -> None:
    """Write .csv, or .xlsx with the recipe on a sheet of its own."""
    check_ending(path)
    if path.suffix.lower() == ".csv":
        save_csv(path, lambda file: write_tidy(tabulation, file))
        return
    from galp_desktop.reports.kit.book import Book, DataSheet

    book, rows = Book(tabulation.source.name), list(tidy_rows(tabulation))
    names = _TIDY_COLUMNS[tabulation.recipe.subject]
    columns = [Column(name, _FORMATS.get(name, Format.TEXT)) for name in names]
    widths = [28 if name in ("country", "area") else max(len(name) + 4, 13) for name in names]
    book.add_data(DataSheet(_SHEET, columns, widths, rows, len(rows)))
    add_sources(book, [], [tabulation.source], tabulation.notices_for(WHOLE_COUNTRY))
    book.save(path)
