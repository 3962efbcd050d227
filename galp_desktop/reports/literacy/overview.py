"""A study's title, headline figures, notices, method and sources."""

import math
from collections.abc import Callable, Sequence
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
from galp_desktop.models.literacy.projection import first_year_of
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.content import Format, Headline
from galp_desktop.reports.kit.provenance import Fact
from galp_desktop.reports.kit.rounding import persons_in_words
from galp_desktop.reports.literacy.result_sets import whole_series
from galp_desktop.reports.literacy.tables import milestones


def place(study: Study) -> str:
    return place_name(study.baseline.table.country, study.baseline.table.area)


def title(study: Study) -> str:
    return tr(
        "{place}: literacy projection, {first}-{last}",
        place=place(study),
        first=first_year_of(study.baseline, study.scenario),
        last=study.last_year,
    )


def subtitle(study: Study) -> str:
    return tr(
        "Scenario: {scenario}. Population: {population}.",
        scenario=study.scenario.label,
        population=study.baseline.population.description,
    )


def key_years(study: Study) -> list[int]:
    years = range(first_year_of(study.baseline, study.scenario), study.last_year + 1)
    return milestones(years, [study.baseline.year, *([study.target.year] if study.target else [])])


def has_pooled(study: Study) -> bool:
    return any(each.base == Base.POOLED for each in study.scenarios)


def has_classic(study: Study) -> bool:
    """Whether any scenario starts from the graduated table."""
    return any(each.base != Base.POOLED for each in study.scenarios)


def headlines(study: Study) -> list[Headline]:
    """For the target's year and sex, or else the last year, with the jump-off year's beneath."""
    projection = study.projection
    sex, first, last = projection.sexes[-1], projection.years[0], projection.years[-1]
    if study.target and study.target.year in projection.years:
        last = study.target.year
        sex = study.target.sex if study.target.sex in projection.sexes else sex
    end = projection.years.index(last)
    adults = projection.counts(sex, ADULTS)

    def headline(label: str, values: Floats, show: Callable[[float], str]) -> Headline:
        if math.isnan(values[end]):
            return Headline(label, "–", "" if projection.has_all_ages else tr("Not observed"))
        before = tr("{figure} in {year}", figure=show(values[0]), year=first)
        return Headline(label, show(values[end]), "" if math.isnan(values[0]) else before)

    def rate(label: str, ages: AgeGroup) -> Headline:
        percent = projection.counts(sex, ages).percent
        shown = headline(label, percent, lambda value: tr("{rate:.1f}%", rate=value))
        bounds = interval(projection, sex, ages)
        if bounds is None or first == last or math.isnan(percent[end]):
            return shown
        span = tr("80% interval: {low:.1f} to {high:.1f}", low=bounds[0][end], high=bounds[1][end])
        return replace(shown, detail=f"{shown.detail}\n{span}")

    found = [
        rate(tr("Adult literacy, {year}", year=last), ADULTS),
        rate(tr("Youth literacy, {year}", year=last), YOUTH),
        headline(tr("Illiterate adults, {year}", year=last), adults.illiterate, persons_in_words),
    ]
    if sex is not Sex.BOTH or not has_parity(projection):
        found = [replace(each, label=f"{each.label} ({sex.label})") for each in found]
    if not has_parity(projection):
        return found
    label = tr("Adult parity index, {year}", year=last)
    return [*found, headline(label, parity_index(projection, ADULTS), Format.FINE_RATE.show)]


def notices(study: Study) -> Sequence[Notice]:
    """The table's, the target's, and each scenario's under its name."""
    told = {notice for each in study.projections for notice in each.notices}
    of_earlier_years = (n for each in whole_series(study) for n in each.notices if n not in told)
    return [*compare(study).notices, *dict.fromkeys(of_earlier_years)]


def facts(study: Study) -> list[Fact]:
    baseline = study.baseline
    found = [
        (tr("Country"), f"{place(study)} ({baseline.table.country})"),
        (tr("Jump-off year"), str(baseline.year)),
        (tr("Literacy table"), str(baseline.table.source.place)),
        (tr("Population"), baseline.population.description),
    ]
    if has_classic(study):
        found += [
            (tr("Graduation"), baseline.graduation.label),
            (tr("Model"), "Global Age-specific Literacy Projections (Lutz & Scherbov 2006)"),
        ]
    if has_pooled(study):
        years = ", ".join(str(each.year) for each in baseline.pooled.used)
        found.append((tr("Pooled base"), tr("Fitted to the observations of {years}", years=years)))
    return found


def files(study: Study, other_files: Sequence[SourceFile]) -> list[SourceFile]:
    tables = (study.baseline.table, *study.other_tables)
    sources = [table.source for table in tables]
    if has_pooled(study):
        sources += [each.source for each in study.baseline.observations]
    return [*sources, *study.baseline.population.files, *other_files]


def method(study: Study) -> list[str]:
    texts = _classic_method(study) if has_classic(study) else []
    if has_pooled(study):
        pooled = tr(
            "The pooled base is not part of GALP. It does not start from one table: it fits a "
            "level for each cohort and a change for each year to all the observations in use. Its "
            "rates may therefore differ from the observed ones, also in the jump-off year. A "
            "scenario's rules come on top of the fit, after the jump-off year. Counts are the "
            "rates times the population."
        )
        texts.append(pooled)
    return texts


def _classic_method(study: Study) -> list[str]:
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
