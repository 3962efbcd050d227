"""UIS's list of how each year's literacy was measured, as Our World in Data publishes it."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.files import checksum
from galp_desktop.importers.uis.files import has_columns, read_rows
from galp_desktop.importers.uis.records import year_in
from galp_desktop.models.literacy.table import Measure

_METHOD = "methodologiesusedformeasuringliteracy"
_COLUMNS = {
    "country": ("entity", "country"),
    "year": ("year",),
    "method": (_METHOD, f"{_METHOD}uis2017"),
}
_MEASURES = {
    "literacy test": Measure.TESTED,
    "tested": Measure.TESTED,
    "self-reported": Measure.DECLARED,
    "declared": Measure.DECLARED,
}


@dataclass(frozen=True)
class MeasureRecord:
    country: str
    year: int
    measure: Measure
    source: SourceFile

    @property
    def key(self) -> TableKey:
        return self.country, "", self.year


def is_measures_file(path: Path) -> bool:
    return has_columns(path, _COLUMNS)


def read_measures(path: Path) -> tuple[list[MeasureRecord], list[Notice]]:
    """The years that are clearly tested or declared. Indirect estimates are neither."""
    source = SourceFile(path.name, checksum(path))
    said: dict[tuple[str, int], set[Measure]] = defaultdict(set)
    unknown = set()
    for row in read_rows(path, _COLUMNS):
        name, method = row.text("country"), row.text("method").casefold()
        if country := match_country(name):
            measures = (each for words, each in _MEASURES.items() if method.startswith(words))
            said[country.iso3, year_in(row)].update(measures)
        elif name:
            unknown.add(name)
    records = [
        MeasureRecord(*key, each.pop(), source) for key, each in said.items() if len(each) == 1
    ]
    if not records:
        raise InputError(Message("library.no_measures").at(source.place))
    notices = []
    if unclear := len(said) - len(records):
        notices.append(Message("library.measure_unclear", count=unclear))
    if unknown:
        notices.append(Message("library.not_countries", names=joined(sorted(unknown), "; ")))
    return records, [Notice(each.at(source.place)) for each in notices]
