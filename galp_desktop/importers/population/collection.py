"""One or more population files, read as one: a sex, a span of years or some countries in each."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.core.countries import country_name, country_value, find_country, match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.files import checksum, reading
from galp_desktop.importers.population.assembly import Assembly
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.importers.population.figures import SheetReader
from galp_desktop.importers.population.layout import Layout, Role, recognise
from galp_desktop.importers.population.office import OfficeFile
from galp_desktop.importers.population.records import ALL_AGES, UNKNOWN_AGE, UNNAMED, Figures
from galp_desktop.importers.population.totals import check_totals
from galp_desktop.tables import streamed as sheets
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.reconcile import Proof

PLAUSIBLE_RATIO = 1.5  # of a nation's total to the built-in one
_COARSE_BELOW = 50_000  # persons in a cell, of which half a thousand is 1%
_NO_LIST = ("population_file.columns_missing", "population_file.which_sex")
_NAMES_SHOWN = 5
_SUDDEN_RATIO = 2.5  # in the UN's figures, only migration to the Emirates changes a cohort faster
_SUDDEN_ABOVE = 1000  # persons; smaller cohorts are erratic
_STEADY_AGES = slice(ENTRY_AGE - 1, 90)


@dataclass(frozen=True, eq=False)
class Collection:
    source: str
    revision: str
    reference_date: ReferenceDate
    is_un: bool
    files: tuple[SourceFile, ...]
    origins: Sequence[Place]
    figures: Mapping[int, Sequence[Figures]]
    """By M49 code."""
    notices: tuple[Notice, ...]
    proofs: Mapping[int, Proof]
    titled_countries: tuple[str, ...]
    """Those named in the titles of sheets that have no column of countries."""

    @property
    def names_no_country(self) -> bool:
        return UNNAMED in self.figures

    def population(self, iso3: str, *, is_nation: bool = False) -> Population:
        """The population of a country or, unless `is_nation`, perhaps of an area within it."""
        country = match_country(iso3)
        parts = [*self.figures.get(country.m49 if country else -1, ())]
        parts += self.figures.get(UNNAMED, ())
        if not parts:
            fault = Message(
                "population_file.country_missing",
                country=country_value(iso3),
                names=_some(country_name(each) for each in self._countries()),
            )
            raise InputError(fault.at(self._place))
        figures, proof = np.concatenate(parts), Proof()
        for m49 in self.proofs.keys() & {country.m49 if country else -1, UNNAMED}:
            proof.include(self.proofs[m49])
        check_totals(figures, self.origins, proof)
        left_out = [Notice(Message("population_file.unknown_age").at(self._place))]
        left_out *= bool(figures["persons"][figures["ages"] == UNKNOWN_AGE].any())
        if figures["ages"].max() >= ALL_AGES:
            figures = figures[figures["ages"] < ALL_AGES]
        if not figures.size:
            raise InputError(Message("population_file.no_figures").at(self._place))
        population = Assembly(iso3, figures, self.origins, self._place).population(self.source)
        doubts = [*_on_rounding(figures), *_on_total(population, is_nation or self.is_un)]
        if not self.is_un:
            doubts += _on_jumps(population)
        doubts += (
            Message("selection.overruled", name=country_value(other), given=country_value(iso3))
            for other in self.titled_countries
            if other != iso3
        )
        warnings = (Notice(doubt.at(self._place), warning=True) for doubt in doubts)
        notices = [*self.notices, *left_out, *population.notices]
        if self.names_no_country:
            text = Message("population_file.used_for", name=country_value(iso3))
            notices.append(Notice(text.at(self._place)))
        return replace(
            population,
            reference_date=self.reference_date,
            files=self.files,
            notices=(*notices, *warnings, *proof.notices(self._place, is_named=True)),
        )

    def nations(self, only: str | None, progress: Progress) -> list[Population]:
        """Every country's population, or that of `only`."""
        if self.names_no_country and not only:
            fault = Message("population_file.no_country")
            raise InputError(fault.at(self._place))
        countries = [only] if only else self._countries()
        populations = []
        for iso3 in countries:
            populations.append(self.population(iso3, is_nation=True))
            progress(len(populations) / len(countries))
        return populations

    @property
    def _place(self) -> Place:
        return Place(", ".join(file.name for file in self.files))

    def _countries(self) -> list[str]:
        return sorted(find_country(str(m49)).iso3 for m49 in self.figures)


def read_collection(
    paths: Sequence[Path], progress: Progress = no_progress, *, thousands: bool = False
) -> Collection:
    """`thousands` says that the figures are in thousands, where the files do not."""
    paths = list(dict.fromkeys(paths))
    gathering = _Gathering(thousands)
    files = []
    for index, path in enumerate(paths):

        def within(done: float, index: int = index) -> None:
            progress((index + done) / len(paths))

        with reading(path):
            gathering.add_file(path, within)
        files.append(SourceFile(path.name, checksum(path)))
    return gathering.collection(tuple(files))


class _Gathering:
    def __init__(self, thousands: bool) -> None:
        self._thousands = thousands
        self._proofs: dict[int, Proof] = defaultdict(Proof)
        self._names: list[str] = []
        self._figures: dict[int, list[Figures]] = defaultdict(list)
        self._count = 0
        self._layouts: dict[Place, Layout] = {}
        self._origins: list[Place] = []
        self._notices: list[Notice] = []

    def add_file(self, path: Path, progress: Progress) -> None:
        before = self._count
        faults: list[InputError] = []
        with closing(sheets.read_sheets(path, progress)) as found:
            for sheet in found:
                layout = recognise(sheet.place, sheet.head)
                if isinstance(layout, Layout):
                    in_thousands = layout.in_thousands or self._thousands
                    layout = self._add_sheet(sheet, replace(layout, in_thousands=in_thousands))
                if layout is not None:
                    faults.append(layout)
        if self._count == before and all(fault.message.kind in _NO_LIST for fault in faults):
            self._add_office_file(path)
            faults = faults if self._count == before else []
        if self._count == before:
            fault = Message("population_file.no_table")
            raise faults[0] if faults else InputError(fault.at(Place(path.name)))
        self._notices += (
            Notice(Message("population_file.left_out", reason=fault)) for fault in faults
        )

    def _add_office_file(self, path: Path) -> None:
        try:
            office = OfficeFile(path, self._thousands)
        except InputError:
            return  # it is no table of that kind either
        for m49, figures in office.by_country(self._origins):
            self._figures[m49].append(figures)
            self._count += len(figures)
        self._names.append(path.name)
        self._notices += office.notices

    def _add_sheet(self, sheet: sheets.Sheet, layout: Layout) -> InputError | None:
        """Returns why the sheet gave no figures, if it gave none."""
        self._check_agreement(sheet.place, layout)
        reader = SheetReader(sheet, layout, origin=len(self._origins))
        self._origins.append(sheet.place)
        before = self._count
        for m49, figures in reader.by_country():
            self._figures[m49].append(figures)
            self._count += len(figures)
            if self._count > sheets.MAX_ROWS:
                raise sheets.too_large(sheet.place)
        if self._count == before:
            return InputError(_why_empty(layout, reader.left_out).at(sheet.place))
        self._layouts[sheet.place] = layout
        for m49, proof in reader.proofs.items():
            self._proofs[m49].include(proof)
        self._notices += reader.notices
        said = _on_layout(layout, reader.left_out)
        self._notices += (Notice(text.at(Place(sheet.place.file))) for text in said)
        return None

    def _check_agreement(self, place: Place, layout: Layout) -> None:
        for earlier, other in self._layouts.items():
            revisions = {layout.revision, other.revision} - {""}
            if len(revisions) > 1 or layout.reference_date != other.reference_date:
                fault = Message("population_file.other_revision", other=earlier)
                raise InputError(fault.at(place))

    def collection(self, files: tuple[SourceFile, ...]) -> Collection:
        layouts = list(self._layouts.values())
        revision = max((layout.revision for layout in layouts), default="")
        names = (
            f"UN WPP {revision}" if layout.is_un and revision else place.file
            for place, layout in self._layouts.items()
        )
        return Collection(
            " + ".join(dict.fromkeys((*names, *self._names))),
            revision,
            layouts[0].reference_date if layouts else ReferenceDate.JULY,
            all(layout.is_un for layout in layouts) and not self._names,
            files,
            self._origins,
            dict(self._figures),
            tuple(dict.fromkeys(self._notices)),
            dict(self._proofs),
            tuple(dict.fromkeys(filter(None, (layout.titled_country for layout in layouts)))),
        )


def _some(names: Iterable[str]) -> str:
    listed = [name[:40] for name in names]
    return ", ".join(listed[:_NAMES_SHOWN] + ["…"] * (len(listed) > _NAMES_SHOWN))


def _why_empty(layout: Layout, left_out: Mapping[Role, Iterable[str]]) -> Message:
    if left_out[Role.COUNTRY] and layout.is_un:
        return Message("population_file.only_regions")
    if left_out[Role.COUNTRY]:
        return Message("population_file.no_countries", names=_some(left_out[Role.COUNTRY]))
    if left_out[Role.VARIANT]:
        return Message("population_file.no_medium_variant", names=_some(left_out[Role.VARIANT]))
    if left_out[Role.INDICATOR]:
        return Message("population_file.other_indicator")
    return Message("population_file.no_figures")


def _on_layout(layout: Layout, left_out: Mapping[Role, Iterable[str]]) -> Iterable[Message]:
    if left_out[Role.VARIANT]:
        yield Message("population_file.variants_left_out", names=_some(left_out[Role.VARIANT]))
    if layout.is_un:
        return
    if left_out[Role.COUNTRY]:
        yield Message("population_file.not_countries", names=_some(left_out[Role.COUNTRY]))
    if layout.in_thousands:
        yield Message("population_file.in_thousands")


def _on_rounding(figures: Figures) -> Iterable[Message]:
    persons = figures["persons"]
    if all(each % 1000 == 0 for each in persons) and np.median(persons) < _COARSE_BELOW:
        yield Message("population_file.coarse")


def _on_jumps(population: Population) -> Iterable[Message]:
    """A slipped digit shows as a cohort that changes its size from one year to the next."""
    for sex in (Sex.MALE, Sex.FEMALE):
        persons = population.of(sex)[:, _STEADY_AGES]
        before, after = persons[:-1, :-1], persons[1:, 1:]
        larger, smaller = np.maximum(before, after), np.minimum(before, after)
        jumps = np.argwhere((larger > _SUDDEN_RATIO * smaller) & (larger > _SUDDEN_ABOVE))
        for row, column in jumps[:1].tolist():
            yield Message(
                "population_file.cohort_jumps",
                country=country_value(population.country),
                sex=sex,
                age=ENTRY_AGE + column,
                year=population.first_year + row + 1,
                after=after[row, column],
                before=before[row, column],
            )


def seems_in_thousands(population: Population) -> bool:
    _, total, expected = _beside_builtin(population)
    return _is_thousandth(total / expected)


def _is_thousandth(ratio: float) -> bool:
    return 1 / PLAUSIBLE_RATIO < ratio * 1000 < PLAUSIBLE_RATIO


def _beside_builtin(population: Population) -> tuple[int, float, float]:
    """A year, and its total here and in the built-in table. The same if that has none."""
    builtin = read_builtin(population.country)
    year = min(population.years, key=lambda year: abs(year - 2020))
    total = float(population.in_year(Sex.BOTH, year).sum())
    if builtin is None or year not in builtin.years:
        return year, 1, 1
    return year, total, float(builtin.in_year(Sex.BOTH, year).sum())


def _on_total(population: Population, is_nation: bool) -> Iterable[Message]:
    year, total, expected = _beside_builtin(population)
    ratio = total / expected
    if (
        ratio > PLAUSIBLE_RATIO
        or _is_thousandth(ratio)
        or (is_nation and ratio < 1 / PLAUSIBLE_RATIO)
    ):
        yield Message(
            "population_file.implausible_total",
            country=country_value(population.country),
            total=total,
            year=year,
            expected=expected,
        )
