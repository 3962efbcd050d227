"""The tables that the study in view can be compared with."""

from collections.abc import Iterator
from dataclasses import dataclass

from galp_desktop.api import literacy
from galp_desktop.api.censuses import is_other_year
from galp_desktop.api.starts import is_whole
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.table import LiteracyTable

Source = Baseline | LiteracyTable | Message
"""A message says why a listed file gave no table."""


@dataclass(frozen=True)
class Censuses:
    baselines: tuple[Baseline, ...] = ()
    """By year, with the study's own."""
    notices: tuple[Notice, ...] = ()


class CensusFinder:
    """For each year: the table kept with the study, an open study's, a file's or the library's."""

    def __init__(self, document: LiteracyDocument) -> None:
        self._document = document

    def find(self) -> Censuses:
        study = self._document.study
        found = {study.baseline.year: study.baseline}
        notices = []
        for year, source in self._sources():
            try:
                if year not in found:
                    found[year] = self._baseline(source)
            except InputError as error:
                message = Message("window.census_not_used", place=year, reason=error)
                notices.append(Notice(message, warning=True))
        return Censuses(tuple(found[year] for year in sorted(found)), tuple(notices))

    def _sources(self) -> Iterator[tuple[int, Source]]:
        document, own = self._document, self._document.study.key
        for table in document.study.other_tables:
            yield table.year, table
        for study in document.studies.values():
            if is_other_year(study.key, own):
                yield study.baseline.year, study.baseline
        with document.reporting():
            at_hand = document.at_hand()
            # A year of the library that is no whole table has no cohorts to follow, and no fault.
            for each in (*at_hand.listed, *filter(is_whole, (*at_hand.own, *at_hand.downloaded))):
                if each.year:
                    yield each.year, each.table or each.reason

    def _baseline(self, source: Source) -> Baseline:
        if isinstance(source, Baseline):
            return source
        if isinstance(source, Message):
            raise InputError(source)
        file = self._document.files.get(source.key)
        return literacy.initialize(source, population=(file and file.population) or ())
