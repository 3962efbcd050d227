"""Where a report's figures came from."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import TYPE_CHECKING

from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Column, Table
from galp_desktop.version import PRODUCT, __version__

if TYPE_CHECKING:
    from galp_desktop.reports.kit.book import Book

Fact = tuple[str, str]
Credit = str
"""A publisher's data and their licence."""


def add_sources(
    book: "Book",
    facts: Sequence[Fact],
    files: Iterable[SourceFile],
    notices: Iterable[Notice],
    credits: Sequence[Credit] = (),
) -> None:
    sheet = book.sheet(tr("Sources"))
    sheet.title(tr("Sources"))
    for table in source_tables(facts, files):
        sheet.table(table)
    if credits:
        sheet.heading(tr("Credits"))
        sheet.paragraphs(*with_disclaimer(credits))
    sheet.heading(tr("Notices"))
    told = list(dict.fromkeys(notices))
    sheet.warnings(told)
    sheet.paragraphs(*(each.text for each in told if not each.warning))
    if not told:
        sheet.paragraphs(tr("Nothing had to be corrected or assumed."))


def with_disclaimer(credits: Sequence[Credit]) -> list[str]:
    return [*credits, tr("The publishers of the data do not endorse the results of this report.")]


def source_tables(facts: Sequence[Fact], files: Iterable[SourceFile]) -> list[Table]:
    """`facts` with the program's version and the date, and the files with their checksums."""
    made = [
        (tr("Program"), f"{PRODUCT} {__version__}"),
        (tr("Date"), datetime.now().astimezone().isoformat(" ", "minutes")),
    ]
    tables = [Table("", [Column(tr("Item")), Column(tr("Value"))], [*facts, *made])]
    if rows := [(str(file.place), file.sha256) for file in dict.fromkeys(files) if file.sha256]:
        tables.append(Table("", [Column(tr("File")), Column(tr("Checksum (SHA-256)"))], rows))
    return tables
