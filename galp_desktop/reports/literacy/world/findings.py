"""What a batch says of the report year: of its widest region, or else of its countries."""

import math

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.regions import Region
from galp_desktop.core.ages import ADULTS, YOUTH, Sex
from galp_desktop.core.countries import place_name
from galp_desktop.core.years import nearest_year, notices_on_year
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Findings, Headline
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words, span_in_words
from galp_desktop.reports.literacy.world import tables


def common_years(batch: Batch) -> range:
    """Those in which every place has results."""
    starts = [each.projection.years.start for each in batch.projected]
    starts += [each.years.start for each in batch.regions]
    return range(max(starts, default=batch.last_year), batch.last_year + 1)


def findings(batch: Batch, wanted: int) -> Findings:
    years = common_years(batch)
    year = nearest_year(wanted, years)
    region = next((each for each in batch.regions if Sex.BOTH in each.sexes), None)
    told = [*(_of_region(region, year) if region else ()), *_of_places(batch, year)]
    headlines = _headlines(region, year) if region else []
    figures = tables.regions_table(batch.regions, year)
    return Findings(year, told, figures, headlines, notices_on_year(wanted, years))


def _of_region(region: Region, year: int) -> list[str]:
    """No change over time is told, since the first year of a region is only that of a sum."""
    at, adults = region.years.index(year), region.counts()
    whose = region.label
    if region.left_out:
        whose = tr("{region}, without the countries that lack data", region=region.label)
    rate = tr(
        "Literacy among adults aged 15 and over is put at {rate} in {year} ({region}).",
        rate=percent_in_words(adults.percent[at]),
        year=year,
        region=whose,
    )
    fields = {
        "count": persons_in_words(adults.illiterate[at]),
        "share": percent_in_words(region.coverage()[at]),
    }
    if region.imputes:
        number = tr(
            "The number who are illiterate is about {count}. Countries with data hold {share} of "
            "the adults, and the rates of the others are imputed.",
            **fields,
        )
    else:
        number = tr(
            "The number who are illiterate is about {count}. This counts only the countries with "
            "data, which hold {share} of the adults.",
            **fields,
        )
    return [rate, number]


def _of_places(batch: Batch, year: int) -> list[str]:
    figures = {
        place_name(*each.place): (counts.percent[at], counts.illiterate[at])
        for each in batch.projected
        if Sex.BOTH in each.projection.sexes
        for counts, at in [(each.projection.counts(), each.projection.years.index(year))]
        if not math.isnan(counts.percent[at])
    }
    if len(figures) < 2:
        return []
    lowest = min(figures, key=lambda name: figures[name][0])
    most = max(figures, key=lambda name: figures[name][1])
    return [
        tr(
            "Lowest adult literacy rate in {year}: {rate} ({lowest}). Largest number who are "
            "illiterate: {count} ({most}).",
            year=year,
            rate=percent_in_words(figures[lowest][0]),
            lowest=lowest,
            count=persons_in_words(figures[most][1]),
            most=most,
        )
    ]


def _headlines(region: Region, year: int) -> list[Headline]:
    at, found = region.years.index(year), []
    for label, ages in ((tr("Adult literacy"), ADULTS), (tr("Youth literacy"), YOUTH)):
        detail = ""
        if (bounds := region.interval(ages=ages)) and bounds[0][at] < bounds[1][at]:
            span = span_in_words(*(percent_in_words(side[at]) for side in bounds))
            detail = tr("80% interval: {span}", span=span)
        rate = percent_in_words(region.counts(ages=ages).percent[at])
        found.append(Headline(f"{label}, {year}", rate, detail))
    count = persons_in_words(region.counts().illiterate[at])
    return [*found, Headline(tr("Illiterate adults, {year}", year=year), count, region.label)]
