"""What a study of areas says, as the window, the workbook, the brief and the command show it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.areas.findings import assumptions_in_words
from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.analysis.areas.results import AreaIndicator, AreaResults
from galp_desktop.analysis.areas.seeking import check_level
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, FIVE_YEAR_GROUPS, AgeGroup, Floats, Sex
from galp_desktop.core.countries import country_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.names import area_name
from galp_desktop.core.places import SourceFile
from galp_desktop.core.years import REPORT_YEAR, nearest_year, notices_on_year
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.reports.kit.axes import on_one_scale
from galp_desktop.reports.kit.colours import series_colour
from galp_desktop.reports.kit.content import Chart, Headline, Series
from galp_desktop.reports.kit.data_names import marked_if_synthetic
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.kit.provenance import Credit, Fact
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words, points_in_words
from galp_desktop.reports.literacy.charts import rate_chart
from galp_desktop.reports.literacy.origins import credits_of, table_name

USUAL_YEAR = REPORT_YEAR


@dataclass(frozen=True)
class AreaReport:
    study: AreaStudy
    year: int
    """The year that it leads with."""
    level: int | None = None
    """Of the areas that it ranks. By default, the smallest."""
    ages: AgeGroup = ADULTS
    residence: str = ""
    """Ranks the areas' urban or rural parts in their place."""
    options: ReportOptions = USUAL
    year_notices: Sequence[Notice] = ()

    @classmethod
    def of(
        cls,
        study: AreaStudy,
        year: int | None = None,
        level: int | None = None,
        options: ReportOptions = USUAL,
    ) -> "AreaReport":
        """For the year nearest to `year`: by default the target's, or else that of `options`.

        It is about all adults, unless the tables stop before old age, as many surveys do.
        """
        if study.target:
            year, level = year or study.target.target.year, level or study.target.level
        year = options.year if year is None else year
        check_level(study.hierarchy, level)
        told, year = tuple(notices_on_year(year, study.years)), nearest_year(year, study.years)
        ages = _observed_ages(study.results)
        return cls(study, year, level, ages, options=options, year_notices=told)

    @property
    def results(self) -> AreaResults:
        return self.study.results

    @property
    def has_gap(self) -> bool:
        return Sex.MALE in self.results.sexes and Sex.FEMALE in self.results.sexes

    @property
    def indicators(self) -> list[AreaIndicator]:
        return [each for each in AreaIndicator if self.has_gap or each is not AreaIndicator.GAP]

    @property
    def key_years(self) -> list[int]:
        return sorted({self.study.years[0], self.year, self.study.years[-1]})

    def name(self, area: Area) -> str:
        return area_name(area.name) or country(self.study)

    def ranking(self, indicator: AreaIndicator) -> list[int]:
        return self.results.ranking(
            indicator, self.year, ages=self.ages, level=self.level, residence=self.residence
        )

    def values(self, indicator: AreaIndicator) -> Floats:
        """One for each area."""
        return self.results.values(indicator, self.year, ages=self.ages)

    def for_ages(self, text: str) -> str:
        """A text about adults, which names their ages unless it is about all of them."""
        if self.ages == ADULTS:
            return text
        return tr("{indicator}, ages {ages}", indicator=text, ages=self.ages)

    @property
    def whole_row(self) -> int:
        """What the ranked areas are parts of: the country, or its urban or its rural part."""
        return self.study.hierarchy.rows.get(self.residence, 0)

    @property
    def remainder_rows(self) -> list[int]:
        """What the ranked areas leave of the whole."""
        level = self.level or self.study.hierarchy.depth
        return [
            row
            for row, area in enumerate(self.study.hierarchy.areas)
            if area.is_remainder and area.level <= level and area.residence == self.residence
        ]

    def widest_rows(self) -> list[int]:
        """The country with its residences, and the areas that it is made of."""
        areas = enumerate(self.results.areas)
        return [row for row, area in areas if area.level + bool(area.residence) <= 1]


def _observed_ages(results: AreaResults) -> AgeGroup:
    literate = results.literate.values[0, 0].sum(axis=0)
    known = np.isfinite(literate)
    if known.all() or not known[0]:
        return ADULTS
    return AgeGroup(ENTRY_AGE, FIVE_YEAR_GROUPS[int(known.argmin()) - 1].last)


def country(study: AreaStudy) -> str:
    return country_name(study.country)


def level_name(study: AreaStudy, level: int) -> str:
    count = len(study.hierarchy.at_level(level))
    return tr("Level {level} ({count} areas)", level=level, count=count)


def residence_name(residence: str) -> str:
    return area_name(residence) or tr("Urban and rural")


def title(report: AreaReport) -> str:
    return tr(
        "{place}: literacy by area, {first}-{last}",
        place=country(report.study),
        first=report.study.years[0],
        last=report.study.years[-1],
    )


def lead_title(report: AreaReport) -> str:
    """That of a brief or a workbook."""
    study, start = report.study, report.study.assumptions.start
    text = tr("{place}: literacy by area in {year}", place=country(study), year=report.year)
    if study.is_synthetic:  # the place's name says so
        return text
    names = (data_name(report), *(each.name for each in start.files))
    return marked_if_synthetic(text, start.national.table.notices, *names)


def lead_subtitle(report: AreaReport) -> str:
    return " ".join([tr("Data: {data}.", data=data_name(report)), subtitle(report)])


def data_name(report: AreaReport) -> str:
    options = report.options
    return options.own_data_name or table_name(report.study.assumptions.start.national, options)


def credits(report: AreaReport) -> list[Credit]:
    return credits_of([report.study.national])


def subtitle(report: AreaReport) -> str:
    given = report.study.assumptions
    return tr(
        "Scenario: {scenario}. Population: {population}.",
        scenario=scenario_label(report.study.scenario_of(report.results.areas[0])),
        population=given.start.national.population.description,
    )


def scenario_label(scenario: Scenario | None) -> str:
    return scenario.label if scenario else tr("Mixed")


def headlines(report: AreaReport) -> list[Headline]:
    year, areas = report.year, report.results.areas
    rates, illiterate = report.values(AreaIndicator.RATE), report.values(AreaIndicator.ILLITERATE)
    if np.isnan(rates[0]):
        return []
    lowest, most = (report.ranking(each)[0] for each in list(AreaIndicator)[:2])
    figures = (
        (tr("Adult literacy, {year}", year=year), percent_in_words(rates[0]), 0),
        (tr("Illiterate adults, {year}", year=year), persons_in_words(illiterate[0]), 0),
        (tr("Lowest rate, {year}", year=year), percent_in_words(rates[lowest]), lowest),
        (tr("Most illiterate adults, {year}", year=year), persons_in_words(illiterate[most]), most),
    )
    return [
        Headline(report.for_ages(text), figure, report.name(areas[row]))
        for text, figure, row in figures
    ]


def in_short(report: AreaReport) -> str:
    """What places the people, how far raking moved the rates, and who is in no given area."""
    study, results = report.study, report.results
    start, kinds = (
        study.assumptions.start,
        {m.kind for m in assumptions_in_words(study.assumptions)},
    )
    year, since = study.years[0], start.drift.since if start.drift else None
    ways = {
        "areas.own_populations": tr("the areas' own populations"),
        "areas.drift": tr("the drift from {first} to {last}", first=since, last=year),
        "areas.constant_shares": tr("the shares of {year}", year=year),
        "areas.urban_path": tr("your urban share"),
    }
    used = [text for kind, text in ways.items() if kind in kinds]
    if not used:  # only urban and rural parts
        used = [ways["areas.constant_shares"]]
    texts = [
        tr("Population: {source}.", source=start.national.population.description),
        tr("It is divided by {assumptions}.", assumptions=", ".join(used)),
    ]
    if np.isfinite(sizes := np.abs(results.adjustment[1:])).any():
        largest = points_in_words(float(np.nanmax(sizes)), decimals=2)
        texts.append(tr("Largest adjustment: {points}.", points=largest))
    if rest := [at for at, a in enumerate(results.areas) if a.is_remainder and not a.residence]:
        adults = results.counts().population[:, 0]
        share = adults[rest].sum() / adults[0]
        texts.append(
            tr("In a remainder, outside the given areas: {share:.1%} of adults.", share=share)
        )
    if start.census.is_partial:
        texts.append(tr("Its rates are not known, so do not publish the country's."))
    return " ".join(texts)


def charts(report: AreaReport) -> Sequence[Chart]:
    """The country between its first and its last area, and between its towns and its villages."""
    results, ranked = report.results, report.ranking(AreaIndicator.RATE)
    residences = [row for row in report.widest_rows() if results.areas[row].residence]
    wanted = {}
    if results.hierarchy.depth:
        wanted[tr("The lowest and the highest area, ages {ages}", ages=report.ages)] = [
            ranked[0],
            ranked[-1],
        ]
    if residences:
        wanted[tr("Urban and rural, ages {ages}", ages=report.ages)] = residences

    def lines(rows: Sequence[int]) -> list[Series]:
        percents = results.counts(ages=report.ages).percent
        return [
            Series(report.name(results.areas[row]), percents[row].tolist(), series_colour(index))
            for index, row in enumerate(dict.fromkeys([0, *rows]))
        ]

    if np.isnan(results.counts(ages=report.ages).percent[0]).all():
        return []
    return on_one_scale(
        [rate_chart(name, results.years, lines(rows)) for name, rows in wanted.items()]
    )


def method() -> str:
    return tr(
        "Each area is projected from its own table. Then the odds of being literate in all the "
        "parts of a wider area are multiplied by one factor, so that they add up to it in each "
        "year, for each sex and age. This is called raking. Counts are these rates times the "
        "area's share of the national population, so they differ from those of the census."
    )


def assumed(report: AreaReport) -> list[str]:
    return [str(each) for each in assumptions_in_words(report.study.assumptions)]


def other_notices(report: AreaReport) -> list[Notice]:
    """Without those that `assumed` has."""
    said = set(assumptions_in_words(report.study.assumptions))
    return [each for each in report.study.notices if each.message not in said]


def scenarios_used(report: AreaReport) -> list[Scenario]:
    given = report.study.assumptions
    return list(dict.fromkeys([given.scenario, *(each for _, each in given.own_scenarios)]))


def facts(report: AreaReport) -> list[Fact]:
    study, national = report.study, report.study.assumptions.start.national
    levels = [area.level for area in study.hierarchy.places if not area.is_remainder]
    return [
        (tr("Country"), country(study) + ("" if study.is_synthetic else f" ({study.country})")),
        (tr("Jump-off year"), str(national.year)),
        (tr("Areas at each level"), " / ".join(map(str, np.bincount(levels)))),
        (tr("Population"), national.population.description),
        (tr("Model"), "Global Age-specific Literacy Projections (Lutz & Scherbov 2006)"),
    ]


def files(report: AreaReport, other_files: Sequence[SourceFile]) -> list[SourceFile]:
    drawn = [report.study.boundaries.source] if report.study.boundaries else []
    return [*report.study.assumptions.start.files, *drawn, *other_files]
