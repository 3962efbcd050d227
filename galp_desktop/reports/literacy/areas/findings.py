"""What a study of areas says of the report year, in sentences."""

import math

from galp_desktop.analysis.areas.results import AreaIndicator
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Findings
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words
from galp_desktop.reports.literacy.areas import content, tables
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.sentences import group_in_words


def findings(report: AreaReport) -> Findings:
    figures, headlines = tables.overview(report), content.headlines(report)
    return Findings(report.year, _sentences(report), figures, headlines, report.year_notices)


def _sentences(report: AreaReport) -> list[str]:
    results, year, since = report.results, report.year, report.study.years[0]
    rates, numbers = (report.values(each) for each in list(AreaIndicator)[:2])
    if math.isnan(rates[0]):
        return [tr("There is no rate for all adults, because the oldest were never observed.")]
    before = results.values(AreaIndicator.RATE, since, ages=report.ages)[0]
    fields = {
        "group": group_in_words(results.sexes[-1], report.ages),
        "year": year,
        "after": percent_in_words(rates[0]),
    }
    if year == since or math.isnan(before):
        rate = tr(
            "In the whole country, literacy among {group} is put at {after} in {year}.", **fields
        )
    else:
        rate = tr(
            "In the whole country, literacy among {group} is put at {after} in {year}, against "
            "{before} in {since}.",
            before=percent_in_words(before),
            since=since,
            **fields,
        )
    told = [
        rate,
        tr("The number who are illiterate is about {after}.", after=persons_in_words(numbers[0])),
    ]
    ranked = [row for row in report.ranking(AreaIndicator.RATE) if not math.isnan(rates[row])]
    if len(ranked) > 1:
        most = report.ranking(AreaIndicator.ILLITERATE)[0]
        spread = tr(
            "The areas' rates range from {low} ({lowest}) to {high} ({highest}).",
            low=percent_in_words(rates[ranked[0]]),
            lowest=report.name(results.areas[ranked[0]]),
            high=percent_in_words(rates[ranked[-1]]),
            highest=report.name(results.areas[ranked[-1]]),
        )
        largest = tr(
            "The largest number in one area is {count} ({area}).",
            count=persons_in_words(numbers[most]),
            area=report.name(results.areas[most]),
        )
        told += [largest, spread]
    return told
