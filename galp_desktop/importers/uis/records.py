"""National literacy rates in UIS's bulk download and Data Browser export."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from galp_desktop.core.ages import ADULTS, ELDERLY, WORKING_AGE, YOUTH, AgeGroup, Sex
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place, SourceFile, TableKey
from galp_desktop.files import checksum
from galp_desktop.importers.uis.files import RATE_COLUMNS, Row, read_rows
from galp_desktop.tables.formats.source import Progress, no_progress

AGE_CODES: Mapping[AgeGroup, str] = {
    YOUTH: "AG15T24",
    WORKING_AGE: "AG25T64",
    ELDERLY: "AG65T99",
    ADULTS: "AG15T99",
}
SEX_CODES: Mapping[Sex, str] = {Sex.BOTH: "", Sex.MALE: ".M", Sex.FEMALE: ".F"}
ESTIMATE_PREFIX = "LR.GALP."

# Exact ids only: rural, urban and wealth series and parity indices begin in the same way.
_NATIONAL_RATES = {
    f"LR.{age_code}{sex_code}": (sex, ages)
    for ages, age_code in AGE_CODES.items()
    for sex, sex_code in SEX_CODES.items()
}
_NO_VALUE = frozenset({"NA", "SUPP", "INCLUDED"})  # these magnitudes come with the value 0
_DOUBTFUL = frozenset({"LOWREL", "INCLUDES"})
_COUNTRY_CODE = re.compile("[A-Za-z]{3}")
_YEAR = re.compile(r"[12][0-9]{3}")


@dataclass(eq=False)
class UisRecord:
    """What one file says of one country in one year."""

    country: str
    year: int
    source: SourceFile
    from_browser: bool = False
    """Whether the file is a selection of indicators, which may leave GALP's to another file."""
    rates: dict[tuple[Sex, AgeGroup], float] = field(default_factory=dict)
    """Proportions."""
    modelled: bool = False
    """Whether it has LR.GALP rows, in which case its LR.AG rows are that estimate too."""
    flagged: bool = False
    """Whether a rate is qualified as UIS's estimate, which may or may not be from GALP."""
    fault: Message | None = None
    notices: list[Notice] = field(default_factory=list)

    @property
    def key(self) -> TableKey:
        return self.country, "", self.year


def read_uis(path: Path, progress: Progress = no_progress) -> list[UisRecord]:
    """Every country and year that has a national literacy rate, observed or not."""
    source = SourceFile(path.name, checksum(path))
    records: dict[tuple[str, int], UisRecord] = {}
    countries: dict[str, str] = {}
    for row in read_rows(path, RATE_COLUMNS, "LR.", progress):
        indicator, unit = row.text("indicator").upper(), row.text("country")
        modelled = indicator.startswith(ESTIMATE_PREFIX)
        if not modelled and indicator not in _NATIONAL_RATES:
            continue
        if unit not in countries:
            countries[unit] = _country(unit)
        if not countries[unit] or not _has_value(row):
            continue
        key = (countries[unit], year_in(row))
        if key not in records:
            records[key] = UisRecord(*key, source, "geounit" in row.columns)
        if modelled:
            records[key].modelled = True
        else:
            _add_rate(records[key], _NATIONAL_RATES[indicator], row)
    if not records:
        why = Message("uis.no_rates")
        raise InputError(why.at(source.place))
    return [records[key] for key in sorted(records)]


def _country(unit: str) -> str:
    """The ISO3 code, or "" for a region. An unknown code is kept, to be listed as a failure."""
    if _COUNTRY_CODE.fullmatch(unit):
        return unit.upper()
    country = None if ":" in unit else match_country(unit)
    return country.iso3 if country else ""


def _has_value(row: Row) -> bool:
    no_value = row.text("value").upper() in ("", "NA", "NAN", "NULL", "..", "...")
    return not no_value and row.text("magnitude").upper() not in _NO_VALUE


def year_in(row: Row) -> int:
    text = row.text("year").removesuffix(".0")
    if not _YEAR.fullmatch(text):
        why = Message("uis.not_a_year", text=text)
        raise InputError(why.at(row.place("year")))
    return int(text)


def _add_rate(record: UisRecord, key: tuple[Sex, AgeGroup], row: Row) -> None:
    text = row.text("value")
    try:
        rate = float(text.replace(",", ".")) / 100
    except ValueError:
        rate = -1
    if not 0 <= rate <= 1:
        why = Message("uis.not_a_rate", text=text)
        record.fault = why.at(row.place("value"))
    elif record.rates.setdefault(key, rate) != rate:
        why = Message("uis.two_values")
        record.fault = why.at(row.place("value"))
    record.flagged |= row.text("qualifier").upper() == "UIS_EST"
    if (magnitude := row.text("magnitude").upper()) in _DOUBTFUL:
        said = Message("uis.doubtful", year=record.year, mark=magnitude)
        record.notices.append(Notice(said.at(Place(record.source.name)), warning=True))
