"""A study's title, headline figures, notices, method and sources."""

from collections.abc import Sequence
from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.indicators import has_parity, parity_index
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.content import Format, Headline, persons_in_words
from galp_desktop.reports.kit.provenance import Fact
from galp_desktop.reports.literacy.tables import milestones


def place(study: Study) -> str:
    return place_name(study.baseline.table.country, study.baseline.table.area)


def title(study: Study) -> str:
    return tr(
        "{place}: literacy projection, {first}-{last}",
        place=place(study),
        first=study.baseline.year,
        last=study.last_year,
    )


def subtitle(study: Study) -> str:
    return tr(
        "Scenario: {scenario}. Population: {population}.",
        scenario=study.scenario.label,
        population=study.baseline.population.description,
    )


def key_years(study: Study) -> list[int]:
    return milestones(study.projection.years, [study.target.year] if study.target else [])


def headlines(study: Study) -> list[Headline]:
    """For the target's year and sex, or else the last year, with the jump-off year's beneath."""
    projection = study.projection
    sex, first, last = projection.sexes[-1], projection.years[0], projection.years[-1]
    if study.target and study.target.year in projection.years:
        last = study.target.year
        sex = study.target.sex if study.target.sex in projection.sexes else sex
    end = projection.years.index(last)
    adults = projection.counts(sex, ADULTS)

    def headline(label: str, texts: Sequence[str]) -> Headline:
        return Headline(label, texts[1], tr("{figure} in {year}", figure=texts[0], year=first))

    def percents(values: Floats) -> list[str]:
        return [tr("{rate:.1f}%", rate=values[at]) for at in (0, end)]

    def rate(label: str, ages: AgeGroup) -> Headline:
        shown = headline(label, percents(projection.counts(sex, ages).percent))
        bounds = interval(projection, sex, ages)
        if bounds is None or first == last:
            return shown
        span = tr("80% interval: {low:.1f} to {high:.1f}", low=bounds[0][end], high=bounds[1][end])
        return replace(shown, detail=f"{shown.detail}\n{span}")

    found = [
        rate(tr("Adult literacy, {year}", year=last), ADULTS),
        rate(tr("Youth literacy, {year}", year=last), YOUTH),
        headline(
            tr("Illiterate adults, {year}", year=last),
            [persons_in_words(adults.illiterate[at]) for at in (0, end)],
        ),
    ]
    if sex is not Sex.BOTH or not has_parity(projection):
        found = [replace(each, label=f"{each.label} ({sex.label})") for each in found]
    if not has_parity(projection):
        return found
    indices = [Format.FINE_RATE.show(parity_index(projection, ADULTS)[at]) for at in (0, end)]
    return [*found, headline(tr("Adult parity index, {year}", year=last), indices)]


def notices(study: Study) -> Sequence[Notice]:
    """The table's, the target's, and each scenario's under its name."""
    return compare(study).notices


def facts(study: Study) -> list[Fact]:
    baseline = study.baseline
    return [
        (tr("Country"), f"{place(study)} ({baseline.table.country})"),
        (tr("Jump-off year"), str(baseline.year)),
        (tr("Literacy table"), str(baseline.table.source.place)),
        (tr("Population"), baseline.population.description),
        (tr("Graduation"), baseline.graduation.label),
        (tr("Model"), "Global Age-specific Literacy Projections (Lutz & Scherbov 2006)"),
    ]


def files(study: Study, other_files: Sequence[SourceFile]) -> list[SourceFile]:
    tables = (study.baseline.table, *study.other_tables)
    return [*(table.source for table in tables), *study.baseline.population.files, *other_files]


def method(study: Study) -> list[str]:
    if study.baseline.graduation is Graduation.LINEAR:
        graduation = tr(
            "The rates of the table's age groups are spread over single ages along straight "
            "lines, then adjusted so that each group has its observed rate again."
        )
    else:
        graduation = tr(
            "The rates of the table's age groups are spread over single ages along a smooth "
            "curve, on which each group has its observed rate."
        )
    return [
        graduation,
        tr(
            "Each cohort keeps its rate as it ages, unless the scenario changes it, and new "
            "cohorts enter at age 15. Counts are these rates times the population, so they differ "
            "from those of the census or survey. The results show what follows from each "
            "scenario's assumptions."
        ),
    ]
