"""How the library stores UIS's rates, how they were measured, and the user's literacy tables."""

from collections.abc import Iterable
from dataclasses import dataclass

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.importers.uis.measures import MeasureRecord
from galp_desktop.importers.uis.records import UisRecord
from galp_desktop.models.literacy.evidence import ObservedRate, ObservedYear
from galp_desktop.models.literacy.table import LiteracyTable, Measure
from galp_desktop.storage.library.changes import Figures
from galp_desktop.storage.library.store import Format
from galp_desktop.storage.project.evidence import observed_from_fields, observed_to_fields
from galp_desktop.storage.project.literacy_studies import table_from_fields, table_to_fields
from galp_desktop.storage.project.values import (
    Arrays,
    Fields,
    ages_from,
    number,
    source_from_fields,
    source_to_fields,
    typed,
)


@dataclass(frozen=True)
class OwnTable:
    table: LiteracyTable
    observed: ObservedYear | None = None
    """All the rates, where some overlap and so have no place in the table."""
    within: tuple[str, ...] = ()
    code: str = ""
    """Where its file puts an area among others, and the code that it gives it."""

    @property
    def key(self) -> TableKey:
        return self.table.key

    @property
    def source(self) -> SourceFile:
        return self.table.source


def _own_to_fields(own: OwnTable, _arrays: Arrays) -> Fields:
    observed = own.observed and observed_to_fields(own.observed)
    return {
        "table": table_to_fields(own.table),
        "observed": observed,
        "within": own.within,
        "code": own.code,
    }


def _own_from_fields(fields: Fields, _arrays: Arrays) -> OwnTable:
    observed = observed_from_fields(fields["observed"]) if fields["observed"] else None
    within, code = tuple(map(str, fields.get("within", ()))), str(fields.get("code", ""))
    return OwnTable(table_from_fields(fields["table"]), observed, within, code)


def _own_figures(own: OwnTable) -> Figures:
    return _percents((own.observed or ObservedYear.of_table(own.table)).rates)


def _percents(rates: Iterable[ObservedRate]) -> Figures:
    return {(each.sex.message, str(each.ages)): 100 * float(each.rate) for each in rates}


def _record_to_fields(record: UisRecord, _arrays: Arrays) -> Fields:
    return {
        "country": record.country,
        "year": record.year,
        "source": source_to_fields(record.source),
        "from_browser": record.from_browser,
        "rates": [[str(sex), str(ages), rate] for (sex, ages), rate in record.rates.items()],
        "modelled": record.modelled,
        "flagged": record.flagged,
        "fault": notices_to_fields([Notice(record.fault)] if record.fault else []),
        "notices": notices_to_fields(record.notices),
    }


def _record_from_fields(fields: Fields, _arrays: Arrays) -> UisRecord:
    return UisRecord(
        typed(fields["country"], str),
        typed(fields["year"], int),
        source_from_fields(fields["source"]),
        typed(fields["from_browser"], bool),
        {(Sex(sex), ages_from(ages)): number(rate, 0, 1) for sex, ages, rate in fields["rates"]},
        typed(fields["modelled"], bool),
        typed(fields["flagged"], bool),
        next((each.message for each in notices_from_fields(fields["fault"])), None),
        list(notices_from_fields(fields["notices"])),
    )


def _record_figures(record: UisRecord) -> Figures:
    rates = _percents(ObservedRate(*group, rate) for group, rate in record.rates.items())
    return {**rates, (): Message("library.modelled")} if record.modelled else rates


def _measure_to_fields(record: MeasureRecord, _arrays: Arrays) -> Fields:
    return {
        "country": record.country,
        "year": record.year,
        "measure": str(record.measure),
        "source": source_to_fields(record.source),
    }


def _measure_from_fields(fields: Fields, _arrays: Arrays) -> MeasureRecord:
    return MeasureRecord(
        typed(fields["country"], str),
        typed(fields["year"], int),
        Measure(fields["measure"]),
        source_from_fields(fields["source"]),
    )


OWN_TABLES = Format(_own_to_fields, _own_from_fields, _own_figures)
UIS_RECORDS = Format(_record_to_fields, _record_from_fields, _record_figures)
MEASURES = Format(_measure_to_fields, _measure_from_fields, lambda each: {(): each.measure.message})
