"""An education study's title, notices, method and sources."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Message, Notice, about, joined
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education import tables
from galp_desktop.reports.education.findings import findings
from galp_desktop.reports.kit import credits
from galp_desktop.reports.kit.content import Findings, Table
from galp_desktop.reports.kit.data_names import (
    is_from_uis,
    is_from_wittgenstein,
    marked_if_synthetic,
    name_of_data,
)
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.kit.provenance import Credit, Fact

MOST_NAMED = 3


@dataclass(frozen=True, eq=False)
class Report:
    """A study with what else goes into its files."""

    study: EducationStudy
    with_grid: bool = False
    other_files: Sequence[SourceFile] = ()
    """Files of scenarios and rates, to be listed among the sources."""
    other_notices: Sequence[Notice] = ()
    options: ReportOptions = USUAL

    @cached_property
    def findings(self) -> Findings:
        return findings(self.study, self.options.year)

    @property
    def year(self) -> int:
        return self.findings.year

    @property
    def compared_year(self) -> int:
        """The report year; or the last, in place of the first, in which all scenarios agree."""
        years = self.study.projection.years
        return years[-1] if self.year == years[0] else self.year

    def key_figures(self, projection: EducationProjection) -> Table:
        return tables.around(projection, tables.key_years(projection.years), self.year)

    @property
    def pictured_years(self) -> tuple[int, int]:
        """The first year, and that in which scenarios are compared."""
        return self.study.projection.years[0], self.compared_year

    @cached_property
    def data_name(self) -> str:
        table, files = self.study.baseline.table, self.options.input_files
        own = self.options.own_data_name
        return own or name_of_data(table.source, table.year, table.notices, files)

    @property
    def title(self) -> str:
        table = self.study.baseline.table
        text = tr("{place}: education in {year}", place=place(self.study), year=self.year)
        return marked_if_synthetic(text, table.notices, table.source.name, self.data_name)

    @property
    def subtitle(self) -> str:
        return " ".join([tr("Data: {data}.", data=self.data_name), subtitle(self.study.projection)])

    @property
    def credits(self) -> list[Credit]:
        table, population = self.study.baseline.table, self.study.baseline.population
        kinds = {each.message.kind for each in table.notices}
        imported = (name for each in self.study.scenarios for name in each.imported)
        found = []
        if is_from_wittgenstein(kinds, table.source.name, self.data_name, *imported):
            found.append(credits.wittgenstein())
        if is_from_uis(kinds, table.source.name):
            found.append(credits.uis())
        return [*found, *credits.united_nations([population], with_rates=True)]

    @cached_property
    def side_by_side(self) -> list[EducationProjection]:
        """The study's scenarios, the chosen one first."""
        return sorted(self.study.projections, key=lambda each: each is not self.study.projection)

    @cached_property
    def projections(self) -> list[EducationProjection]:
        """Every scenario in the results, each once."""
        taken = {each.scenario.identifier for each in self.side_by_side}
        grid = self.study.grid if self.with_grid else ()
        return self.side_by_side + [p for p in grid if p.scenario.identifier not in taken]

    @property
    def notices(self) -> list[Notice]:
        return [*self.other_notices, *notices(self.projections)]

    @property
    def files(self) -> list[SourceFile]:
        baseline = self.study.baseline
        return [baseline.table.source, *baseline.population.files, *self.other_files]


def place(study: EducationStudy) -> str:
    return place_name(study.baseline.table.country, study.baseline.table.area)


def subtitle(projection: EducationProjection) -> str:
    return tr(
        "Scenario: {scenario}. Mode: {mode}. Population: {population}.",
        scenario=projection.scenario.label,
        mode=projection.applied.mode.label,
        population=projection.baseline.population.description,
    )


def notices(projections: Sequence[EducationProjection]) -> list[Notice]:
    """Each notice once. One that only some scenarios have carries their names."""
    holders: dict[Message, list[EducationProjection]] = {}
    for projection in projections:
        for message in dict.fromkeys(each.message for each in projection.notices):
            holders.setdefault(message, []).append(projection)
    warnings = {each.message for p in projections for each in p.notices if each.warning}

    def named(message: Message, having: Sequence[EducationProjection]) -> Message:
        if len(having) == len(projections):
            return message
        if len(having) > MOST_NAMED:
            return Message("reports.in_some_scenarios", count=len(having), text=message)
        return about(joined((each.scenario.message for each in having), "; "), message)

    return [Notice(named(each, having), each in warnings) for each, having in holders.items()]


def facts(report: Report) -> list[Fact]:
    study, baseline = report.study, report.study.baseline
    return [
        (tr("Country"), f"{place(study)} ({baseline.table.country})"),
        (tr("Jump-off year"), str(baseline.year)),
        (tr("Data"), report.data_name),
        (tr("Education table"), str(baseline.table.source.place)),
        (tr("Population"), baseline.population.description),
        (
            tr("Birth and death rates"),
            tr(
                "Built in, unless a scenario enters others: UN WPP 2024 for deaths, and "
                "UN WPP 2022 for births, scaled to the population's children"
            ),
        ),
        (tr("Model"), tr("Multi-state cohort-component projection in steps of five years")),
    ]


def method() -> list[str]:
    return [
        tr(
            "The population is divided by sex, five-year age group and highest level of "
            "education, and moved on five years at a time. Young people can rise to a higher "
            "level, and nobody falls to a lower one. Each level has its own fertility, mortality "
            "and migration."
        ),
        tr(
            "The differences between the levels and their years of schooling are assumptions, "
            "listed with the scenarios. The results show what follows from them, and are not a "
            "forecast."
        ),
    ]
