"""A study's title, notices, method and sources."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import first_year_of
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.data_names import marked_if_synthetic
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.kit.provenance import Fact
from galp_desktop.reports.literacy.origins import data_name, sources_used
from galp_desktop.reports.literacy.result_sets import whole_series


def place(study: Study) -> str:
    return place_name(study.baseline.table.country, study.baseline.table.area)


def title(study: Study, options: ReportOptions = USUAL) -> str:
    text = tr(
        "{place}: literacy projection, {first}-{last}",
        place=place(study),
        first=first_year_of(study.baseline, study.scenario),
        last=study.last_year,
    )
    return marked(text, study, options)


def marked(text: str, study: Study, options: ReportOptions = USUAL) -> str:
    """A title, which says so if any of the data are synthetic."""
    names = [source.name for each in study.projections for source in sources_used(each)]
    told = [*study.baseline.table.notices]
    if has_pooled(study):
        told += [notice for each in study.baseline.pooled.used for notice in each.notices]
    return marked_if_synthetic(text, told, *names, data_name(study.projection, options))


def subtitle(study: Study, options: ReportOptions = USUAL) -> str:
    return tr(
        "Data: {data}. Scenario: {scenario}. Population: {population}.",
        data=data_name(study.projection, options),
        scenario=study.scenario.label,
        population=study.baseline.population.description,
    )


def has_pooled(study: Study) -> bool:
    return any(each.base == Base.POOLED for each in study.scenarios)


def has_classic(study: Study) -> bool:
    """Whether any scenario starts from the graduated table."""
    return any(each.base != Base.POOLED for each in study.scenarios)


def notices(study: Study) -> Sequence[Notice]:
    """The table's, the target's, and each scenario's under its name."""
    told = {notice for each in study.projections for notice in each.notices}
    of_earlier_years = (n for each in whole_series(study) for n in each.notices if n not in told)
    return [*compare(study).notices, *dict.fromkeys(of_earlier_years)]


def facts(study: Study, options: ReportOptions = USUAL) -> list[Fact]:
    baseline = study.baseline
    found = [
        (tr("Country"), f"{place(study)} ({baseline.table.country})"),
        (tr("Jump-off year"), str(baseline.year)),
        (tr("Data"), data_name(study.projection, options)),
        (tr("Literacy table"), str(baseline.table.source.place)),
        (tr("Population"), baseline.population.description),
    ]
    if has_classic(study):
        whose = f"{_classic_names(study)}: " if has_pooled(study) else ""
        model = "Global Age-specific Literacy Projections (Lutz & Scherbov 2006)"
        found += [
            (tr("Graduation"), whose + baseline.graduation.label),
            (tr("Model"), whose + model),
        ]
    if has_pooled(study):
        years = _in_runs(each.year for each in baseline.pooled.used)
        found.append((tr("Pooled base"), tr("Fitted to the observations of {years}", years=years)))
    return found


def _in_runs(years: Iterable[int]) -> str:
    """Three or more years in a row are given by their ends.

    >>> _in_runs([1981, 1993, 1994, 2000, 2001, 2002])
    '1981, 1993, 1994, 2000-2002'
    """
    parts: list[str] = []
    for _, run in groupby(enumerate(sorted(set(years))), lambda each: each[1] - each[0]):
        named = [str(year) for _, year in run]
        parts += [f"{named[0]}-{named[-1]}"] if len(named) > 2 else named
    return ", ".join(parts)


def _classic_names(study: Study) -> str:
    return ", ".join(each.label for each in study.scenarios if each.base != Base.POOLED)


def files(study: Study, other_files: Sequence[SourceFile]) -> list[SourceFile]:
    tables = (study.baseline.table, *study.other_tables)
    sources = [table.source for table in tables]
    if has_pooled(study):
        sources += [each.source for each in study.baseline.observations]
    return [*sources, *study.baseline.population.files, *other_files]


def method(study: Study) -> list[str]:
    """That of the chosen scenario, and then how the others differ."""
    pooled = tr(
        "The pooled base is not part of GALP. It does not start from one table: it fits a "
        "level for each cohort and a change for each year to all the observations in use. Its "
        "rates may therefore differ from the observed ones, also in the jump-off year. A "
        "scenario's rules come on top of the fit, after the jump-off year. Counts are the "
        "rates times the population."
    )
    if study.scenario.base != Base.POOLED:
        return [*_classic_method(study), *([pooled] if has_pooled(study) else [])]
    if not has_classic(study):
        return [pooled]
    others = tr(
        "For comparison, these scenarios carry forward the cohorts of the table of {year} alone: "
        "{names}.",
        year=study.baseline.year,
        names=_classic_names(study),
    )
    return [pooled, others]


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
