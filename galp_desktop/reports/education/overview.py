"""An education study's title, headline figures, notices, method and sources."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Message, Notice, about, joined
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education.indicators import COMPARED, Indicator, period_label
from galp_desktop.reports.kit.content import Headline
from galp_desktop.reports.kit.provenance import Fact
from galp_desktop.reports.kit.rounding import persons_in_words

MOST_NAMED = 3


@dataclass(frozen=True, eq=False)
class Report:
    """A study with what else goes into its files."""

    study: EducationStudy
    with_grid: bool = False
    other_files: Sequence[SourceFile] = ()
    """Files of scenarios and rates, to be listed among the sources."""
    other_notices: Sequence[Notice] = ()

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


def title(study: EducationStudy) -> str:
    years = study.projection.years
    return tr(
        "{place}: projection by level of education, {first}-{last}",
        place=place(study),
        first=years[0],
        last=years[-1],
    )


def subtitle(projection: EducationProjection) -> str:
    return tr(
        "Scenario: {scenario}. Mode: {mode}. Population: {population}.",
        scenario=projection.scenario.label,
        mode=projection.applied.mode.label,
        population=projection.baseline.population.description,
    )


def headlines(projection: EducationProjection) -> list[Headline]:
    """The last figures, with the first beneath."""

    def headline(indicator: Indicator) -> Headline:
        values = indicator.values(projection)
        show = persons_in_words if indicator is Indicator.POPULATION else indicator.shown_as.show
        times = list(map(str, projection.years))
        if indicator.by_period:
            times = list(map(period_label, projection.periods))
        return Headline(
            f"{indicator.label(projection)}, {times[-1]}",
            show(values[-1]),
            tr("{figure} in {year}", figure=show(values[0]), year=times[0]),
        )

    return list(map(headline, COMPARED))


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


def facts(study: EducationStudy) -> list[Fact]:
    baseline = study.baseline
    return [
        (tr("Country"), f"{place(study)} ({baseline.table.country})"),
        (tr("Jump-off year"), str(baseline.year)),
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
