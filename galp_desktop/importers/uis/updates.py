"""Bringing UIS's rates up to date with a newer download."""

from collections.abc import Sequence
from dataclasses import replace

from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.uis.records import UisRecord


def updated(held: Sequence[UisRecord], files: Sequence[Sequence[UisRecord]]) -> list[UisRecord]:
    """The records after importing `files`, by country and year.

    A bulk download is complete, and replaces everything. An export from the Data Browser is a
    selection of countries, years and indicators, and replaces only the rates that it has.
    """
    is_complete = any(not file[0].from_browser for file in files)
    records = {} if is_complete else {record.key: record for record in held}
    names_estimates = any(record.modelled for file in files for record in file)
    for file in sorted(files, key=lambda file: file[0].from_browser):
        for record in file:
            earlier = records.get(record.key)
            records[record.key] = _merged(earlier, record) if earlier else record
    if not names_estimates and any(record.modelled for record in records.values()):
        # The older rates tell which are estimates, and the newer ones must not seem to.
        doubt, sources = (
            Notice(Message("uis.estimates_unknown"), True),
            {f[0].source for f in files},
        )
        for key, record in records.items():
            if record.source in sources and not record.modelled:
                records[key] = replace(record, notices=[*record.notices, doubt])
    return [records[key] for key in sorted(records)]


def _merged(earlier: UisRecord, later: UisRecord) -> UisRecord:
    modelled = earlier.modelled or later.modelled
    if later.rates.items() <= earlier.rates.items() and not (later.fault or earlier.fault):
        return replace(earlier, modelled=modelled)
    if earlier.rates.keys() <= later.rates.keys():
        return replace(later, modelled=modelled)
    mixed = Message(
        "library.two_files", year=later.year, newer=later.source.name, older=earlier.source.name
    )
    is_revised = any(earlier.rates.get(group, rate) != rate for group, rate in later.rates.items())
    return replace(
        later,
        rates=earlier.rates | later.rates,
        modelled=modelled,
        flagged=earlier.flagged or later.flagged,
        fault=later.fault or earlier.fault,
        notices=[*earlier.notices, *later.notices, Notice(mixed, warning=is_revised)],
    )
