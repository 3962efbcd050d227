"""Tabulating a survey by a recipe. A change of ticks needs only the cells, not the records."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.analysis.sampling import (
    OUTSIDE,
    Indices,
    Sample,
    error_without_spread,
    proportions,
)
from galp_desktop.core.ages import ENTRY_AGE, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.microdata import notices
from galp_desktop.importers.microdata.cells import Cells, sum_cells
from galp_desktop.importers.microdata.design import Design, design_of, key_of
from galp_desktop.importers.microdata.people import Band, People, kinds_of_people
from galp_desktop.importers.microdata.recipe import CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.importers.microdata.table import WHOLE_COUNTRY, Row, Tabulation

_NO_ERROR = 1e-9


class Tabulator:
    """It keeps the sums of the last tabulation, for as long as they hold."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self._summed: tuple[Hashable, Cells, Design] | None = None
        self._banded: tuple[Hashable, Cells] | None = None

    def tabulate(self, recipe: Recipe, population: Population | None = None) -> Tabulation:
        """`recipe` has been read and completed. Counts are scaled to `population`, if given."""
        survey = self.survey
        _check(survey, recipe)
        kinds, design = self._kinds(recipe)
        people = People(survey, recipe, kinds)
        cells = self._cells(recipe, people, design)
        factors, on_scale = _factors(survey, recipe, people, population)
        estimator = _Estimator(recipe, people, design, cells, factors)
        has_both = population is not None or not _is_split_by_sex(survey)
        areas: dict[str, list[Row]] = {name: [] for name in (WHOLE_COUNTRY, *design.areas)}
        for layer, is_sum in _layers(people.bands, has_both):
            for area, row in estimator.rows(layer):
                areas[area].append(replace(row, is_sum=is_sum))
        if not has_both:
            on_scale.append(Notice(Message("survey.no_both_sexes")))
        has_counts = population is not None or not design.areas
        if not has_counts:
            on_scale.append(Notice(Message("survey.no_counts")))
        told = notices.on_tabulation(survey, recipe, people, design)
        if estimator.has_replaced_errors:
            told.append(Notice(Message("survey.no_spread")))
        tables = {area: tuple(sorted(rows, key=_order)) for area, rows in areas.items() if rows}
        return Tabulation(recipe, survey.source, tables, has_counts, (*told, *on_scale))

    def _kinds(self, recipe: Recipe) -> tuple[Cells, Design]:
        variables = tuple(recipe.variables.items())
        if self._summed is None or self._summed[0] != variables:
            self._summed = self._banded = None
            design = design_of(self.survey, recipe)
            self._summed = variables, kinds_of_people(self.survey, recipe), design
        return self._summed[1:]

    def _cells(self, recipe: Recipe, people: People, design: Design) -> Cells:
        """By unit of the design, area, band, answer and schooling."""
        survey, banding = self.survey, people.band_of.tobytes()
        if self._banded is None or self._banded[0] != banding:
            keys = [
                design.units_key,
                design.areas_key,
                (people.band_of_each_record(), len(people.bands) + 1),
                key_of(survey.column(recipe, recipe.question)),
                key_of(survey.column(recipe, Role.SCHOOLING)),
            ]
            self._banded = banding, sum_cells(keys, sum(survey.lengths), survey.weights(recipe))
        return self._banded[1]


def _check(survey: Survey, recipe: Recipe) -> None:
    for role in (Role.AGE, recipe.question):
        if role not in recipe.variables:
            has_no_test = survey.programme and role is Role.LITERACY
            ask = Message("survey.choose_variable", role=role)
            raise survey.error(Message("survey.no_test") if has_no_test else ask)
        if survey.column(recipe, role) is None:
            raise survey.error(Message("survey.empty_variable", name=recipe.variables[role]))
    weights = survey.weights(recipe)
    if weights is not None and not weights.any():
        raise survey.error(Message("survey.no_weights", name=recipe.variables[Role.WEIGHT]))
    if (sexes := survey.column(recipe, Role.SEX)) and not recipe.sexes:
        codes = notices.listed(sexes, sexes.counts)
        raise survey.error(Message("survey.choose_sexes", name=sexes.variable.name, all=codes))
    answers = survey.column(recipe, recipe.question)
    assert answers is not None
    name, codes = answers.variable.name, notices.listed(answers, answers.counts)
    if recipe.subject is Subject.LITERACY:
        if not recipe.codes_counted_as(CountedAs.LITERATE):
            raise survey.error(Message("survey.choose_literate", name=name, all=codes))
    elif len(set(recipe.answers.values()) - {CountedAs.LEFT_OUT}) < 2:
        raise survey.error(Message("survey.choose_levels", name=name, all=codes))


def _is_split_by_sex(survey: Survey) -> bool:
    """Then each file's weights have a mean of 1, and say nothing of the sexes' numbers."""
    return len({part.sex for part in survey.parts}) > 1


def _factors(
    survey: Survey, recipe: Recipe, people: People, population: Population | None
) -> tuple[Floats, list[Notice]]:
    """What the weights of each band are multiplied by. No rate within one file changes by it."""
    if population is None or recipe.year is None:
        is_own = survey.programme and Role.WEIGHT in recipe.variables
        unit = survey.programme.weight_unit if survey.programme and is_own else 1
        return np.full(len(people.bands) + 1, 1 / unit), []
    factors = np.ones(len(people.bands) + 1)
    together = [[sex] for sex in Sex] if _is_split_by_sex(survey) else [list(Sex)]
    for sexes in together:
        bands = {at: ages for at, (sex, ages) in enumerate(people.bands) if sex in sexes}
        adults = [at for at, ages in bands.items() if ages and ages.stop > ENTRY_AGE]
        persons = sum(
            population.in_year(sex, recipe.year)[ages.within()].sum()
            for sex, ages in (people.bands[at] for at in adults)
            if ages
        )
        if adults:
            factors[list(bands)] = persons / people.band_weights[adults].sum()
    return factors, [Notice(Message("survey.scaled", source=population.name, year=recipe.year))]


Layer = dict[Band, list[int]]
"""Rows that do not overlap, each with the bands that it sums."""


def _layers(bands: Sequence[Band], has_both: bool) -> Iterator[tuple[Layer, bool]]:
    """Each layer, and whether its rows are sums of age groups."""
    groups: Layer = {band: [at] for at, band in enumerate(bands)}
    by_sex = defaultdict(list)
    for sex, ages in bands:
        if ages and ages.first >= ENTRY_AGE:
            by_sex[sex].append(ages)
    spans = [AgeGroup(each[0].first, each[-1].last) for each in by_sex.values()]
    layers = [groups]
    for span in sorted({YOUTH, *spans}, key=lambda ages: ages.stop):
        layer: Layer = {}
        for sex, own in by_sex.items():
            inside = [ages for ages in own if span.first <= ages.first and ages.stop <= span.stop]
            if inside[1:] and AgeGroup(inside[0].first, inside[-1].last) == span:
                layer[sex, span] = [bands.index((sex, ages)) for ages in inside]
        layers.append(layer)
    for layer in filter(None, layers):
        yield layer, layer is not groups
        both: Layer = {
            (Sex.BOTH, ages): men + layer[Sex.FEMALE, ages]
            for (sex, ages), men in layer.items()
            if sex is Sex.MALE and (Sex.FEMALE, ages) in layer
        }
        if both and has_both:
            yield both, layer is not groups


def _order(row: Row) -> tuple[int, bool, bool, int]:
    return list(Sex).index(row.sex), row.is_sum, row.ages is None, row.ages.stop if row.ages else 0


class _Estimator:
    def __init__(
        self, recipe: Recipe, people: People, design: Design, cells: Cells, factors: Floats
    ) -> None:
        units, areas, self._bands, answers, schooling = cells.values
        self._recipe, self._names = recipe, design.areas
        self._classes = people.classes
        self._counted = people.class_of[answers, schooling]
        self._areas = design.area_of[areas]
        self._band_count = len(factors)
        self._is_known = (self._counted < len(self._classes) - 1) & (cells.cases > 0)
        scale = factors[self._bands]
        self._sample = Sample(
            cells.weights * scale,
            cells.squares * scale**2,
            design.stratum_of[units],
            units if design.has_clusters else None,
            design.sizes,
        )
        # [area, band, class], with one more area for those who are in none
        shape = (len(design.areas) + 1, self._band_count, len(self._classes))
        places = np.ravel_multi_index((self._areas, self._bands, self._counted), shape, mode="wrap")
        self._counts, self._sizes = (
            np.bincount(places, each, np.prod(shape)).reshape(shape)
            for each in (self._sample.weights, cells.cases)
        )
        self.has_replaced_errors = False

    def rows(self, layer: Layer) -> Iterator[tuple[str, Row]]:
        row_of = np.full(self._band_count, OUTSIDE, np.int32)
        for number, bands in enumerate(layer.values()):
            row_of[bands] = number
        rows = np.where(self._is_known, row_of[self._bands], OUTSIDE)
        errors = self._errors(rows, len(layer))
        whole = self._counts.sum(axis=0), self._sizes.sum(axis=0)
        yield from self._rows_of(WHOLE_COUNTRY, layer, *whole, errors)
        if self._names:
            is_in = (rows != OUTSIDE) & (self._areas != OUTSIDE)
            domains = np.where(is_in, self._areas * len(layer) + rows, OUTSIDE)
            errors = self._errors(domains, len(self._names) * len(layer)).reshape(-1, len(layer))
            for at, name in enumerate(self._names):
                yield from self._rows_of(name, layer, self._counts[at], self._sizes[at], errors[at])

    def _errors(self, domains: Indices, count: int) -> Floats:
        if self._recipe.subject is not Subject.LITERACY:
            return np.full(count, np.nan)
        return proportions(self._sample, domains, self._counted == 0, count)[1]

    def _rows_of(
        self, area: str, layer: Layer, counts: Floats, sizes: Floats, errors: Floats
    ) -> Iterator[tuple[str, Row]]:
        cases = sizes[:, :-1].sum(axis=1)
        for ((sex, ages), bands), error in zip(layer.items(), errors.tolist(), strict=True):
            if shown := [band for band in bands if cases[band]]:
                sums = dict(zip(self._classes, counts[shown].sum(axis=0).tolist(), strict=True))
                row = Row(sex, ages, sums, int(cases[shown].sum()), error)
                if error < _NO_ERROR:
                    self.has_replaced_errors = True
                    other = error_without_spread(row.share(CountedAs.LITERATE), row.cases)
                    row = replace(row, standard_error=other)
                yield area, row
