"""A batch's tables, as the window, the workbook and the command all show them."""

from collections.abc import Sequence

from galp_desktop.analysis.accuracy.intervals import interval, interval_note
from galp_desktop.analysis.world.batch import Batch, Projected
from galp_desktop.analysis.world.regions import Region
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Sex
from galp_desktop.core.countries import country_name, country_value, place_name, place_value
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.core.names import circle_value
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection, project
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.literacy.evidence.tables import bare_list
from galp_desktop.reports.literacy.tables import Figures, by_year

_MOST_PLACES_NAMED = 12


def headcount(batch: Batch) -> str:
    return tr(
        "Projected: {projected}. Flagged: {flagged}. With warnings: {warned}. Failures: {failed}.",
        projected=len(batch.projected),
        flagged=sum(bool(each.flags) for each in batch.projected),
        warned=sum(bool(_warnings(each)) for each in batch.projected),
        failed=len(batch.failures),
    )


def warnings_of_places(batch: Batch) -> list[Notice]:
    """Each under the name of its place."""
    return [
        Notice(Message("common.about", subject=place_value(*each.place), text=notice), warning=True)
        for each in batch.projected
        for notice in notices_of(each)
        if notice.warning
    ]


def _warnings(each: Projected) -> int:
    return sum(notice.warning for notice in notices_of(each))


def headings(table: Table, joint: str = " ") -> list[str]:
    """Each column's heading after that of its group, for a header of one row."""
    return [joint.join(filter(None, (each.group, each.heading))) for each in table.columns]


def review_table(batch: Batch, year: int | None = None) -> Table:
    """A row for each of `batch.projected`, with its rates in `year`: by default the last."""
    year = year or batch.last_year
    columns = [
        Column(tr("Country")),
        Column(tr("Year"), Format.YEAR, tr("Jump-off")),
        Column(tr("Scenario")),
        Column(tr("15+ (%)"), Format.RATE, tr("Jump-off")),
        Column(tr("15+ (%)"), Format.RATE, str(year)),
        Column(tr("15-24 (%)"), Format.RATE, str(year)),
        Column(tr("Warnings"), Format.COUNT),
        Column(tr("Flags")),
    ]
    return Table(tr("Review"), columns, [_review_row(each, year) for each in batch.projected])


def _review_row(each: Projected, year: int) -> list[Value]:
    projection = each.projection
    sex = projection.sexes[-1]
    concerns = [flag.concern.label for flag in each.flags]
    if not projection.has_all_ages:
        concerns.insert(0, tr("Old ages not observed"))
    return [
        _name_with_sex(each),
        each.table.year,
        projection.scenario.label,
        _adults_at_jump_off(projection),
        projection.rate(year, sex, ADULTS),
        projection.rate(year, sex, YOUTH),
        _warnings(each),
        ", ".join(dict.fromkeys(concerns)),
    ]


def _name_with_sex(each: Projected) -> str:
    name, sex = place_name(*each.place), each.projection.sexes[-1]
    return name if sex is Sex.BOTH else f"{name} ({sex.label})"


def countries_table(batch: Batch, year: int) -> Table:
    """Each place's headline figures in one year."""
    adults, youth = tr("15+ (%)"), tr("15-24 (%)")
    columns = [Column(tr("Country")), Column(tr("Jump-off year"), Format.YEAR)]
    names = (Sex.BOTH.label, tr("80% from"), tr("80% to"), Sex.MALE.label, Sex.FEMALE.label)
    columns += [Column(name, Format.RATE, group) for group in (adults, youth) for name in names]
    columns.append(Column(tr("Illiterate adults"), Format.COUNT))
    rows = []
    for each in batch.projected:
        projection, row = each.projection, list[Value]([place_name(*each.place), each.table.year])
        at, has_both = projection.years.index(year), Sex.BOTH in projection.sexes
        for ages in (ADULTS, YOUTH):
            rates = {sex: projection.rate(year, sex, ages) for sex in projection.sexes}
            bounds = interval(projection, Sex.BOTH, ages) if has_both else None
            ends = [float(side[at]) for side in bounds] if bounds else [None, None]
            row += [rates.get(Sex.BOTH), *ends, rates.get(Sex.MALE), rates.get(Sex.FEMALE)]
        rows.append([*row, float(projection.counts().illiterate[at]) if has_both else None])
    return Table(tr("Countries in {year}", year=year), columns, rows)


def adults_by_year(batch: Batch, years: Sequence[int]) -> Table:
    """The adult literacy rate: places down, and years across."""
    rows: list[list[Value]] = []
    for each in batch.projected:
        projection = each.projection
        percents = projection.counts(projection.sexes[-1]).percent.tolist()
        rates = dict(zip(projection.years, percents, strict=True))
        rows.append([_name_with_sex(each), *map(rates.get, years)])
    columns = [Column(tr("Adult literacy, 15+ (%)")), *(Column(str(y), Format.RATE) for y in years)]
    return Table(tr("Adults by year"), columns, rows)


def _adults_at_jump_off(projection: Projection) -> float:
    """As the scenario has them, which under the pooled base is not the table's rate."""
    year = projection.baseline.year
    if year not in projection.years:
        projection = project(projection.baseline, projection.scenario, year)
    return projection.rate(year, projection.sexes[-1], ADULTS)


def observations_table(batch: Batch) -> Table:
    """What each place under the pooled base was fitted to, and what was not used."""
    rows = [
        [place_name(*each.place), *row]
        for each in batch.projected
        if each.projection.scenario.base == Base.POOLED
        for row in bare_list(each.projection.baseline.observations).rows
    ]
    return Table(tr("Observations"), [Column(tr("Country")), *bare_list(()).columns], rows)


def notices_of(each: Projected) -> list[Notice]:
    """A pooled series goes back unasked, so a warning about its early years is a plain notice."""
    projection = each.projection
    first = each.table.year if projection.scenario.base == Base.POOLED else projection.years.start
    return [notice.from_year(first) for notice in projection.notices]


def remarks_table(batch: Batch) -> Table:
    rows = []
    for each in batch.projected:
        name = place_name(*each.place)
        rows += [[name, flag.concern.label, flag.text] for flag in each.flags]
        for notice in sorted(notices_of(each), key=lambda notice: not notice.warning):
            rows.append([name, tr("Warning") if notice.warning else tr("Notice"), notice.text])
        rows.append([name, tr("Notice"), interval_note(each.projection)])
    columns = [Column(tr("Country")), Column(tr("Kind")), Column(tr("Text"))]
    return Table(tr("Flags and notices"), columns, rows)


def notices_by_place(batch: Batch) -> list[Notice]:
    """Each distinct notice once, after its places. A warning names them all."""
    places: dict[Notice, list[str]] = {}
    for each in batch.projected:
        for notice in each.projection.notices:
            places.setdefault(notice, []).append(" ".join(filter(None, each.place)))
    told = []
    for notice, names in places.items():
        who: object = joined(names, "; ")
        if not notice.warning and len(names) > _MOST_PLACES_NAMED:
            who = Message("reports.some_places", count=len(names), total=len(batch.projected))
        told.append(notice.about(who))
    return told


def failures_table(batch: Batch) -> Table:
    columns = [Column(tr("Country")), Column(tr("Year"), Format.YEAR), Column(tr("Reason"))]
    rows: list[list[Value]] = [
        [place_name(each.country, each.area), each.year, str(each.reason), each.file]
        for each in batch.failures
    ]
    return Table(tr("Failures"), [*columns, Column(tr("File"))], rows)


def regions_table(regions: Sequence[Region], year: int) -> Table:
    """Every region in one year."""
    countries = tr("Countries")
    columns = [
        Column(tr("Region")),
        Column(tr("15+ (%)"), Format.RATE),
        Column(tr("80% interval"), Format.NUMBER),
        Column(tr("15-24 (%)"), Format.RATE),
        Column(tr("80% interval"), Format.NUMBER),
        Column(tr("Illiterate adults"), Format.COUNT),
        Column(tr("Coverage (%)"), Format.RATE),
        Column(tr("With data"), Format.COUNT, countries),
        Column(tr("Imputed"), Format.COUNT, countries),
        Column(tr("Left out"), Format.COUNT, countries),
    ]
    rows: list[list[Value]] = []
    for each in regions:
        at = each.years.index(year)
        rates = (*_with_interval(each, ADULTS, at), *_with_interval(each, YOUTH, at))
        members = (each.with_data, each.imputed, each.left_out)
        figures = [float(values[at]) for values in (each.counts().illiterate, each.coverage())]
        rows.append([each.label, *rates, *figures, *map(len, members)])
    return Table(tr("Regions in {year}, both sexes", year=year), columns, rows)


def _with_interval(region: Region, ages: AgeGroup, at: int) -> tuple[float, str]:
    bounds = region.interval(ages=ages) or ()
    span = " – ".join(Format.RATE.show(float(bound[at])) for bound in bounds)
    return float(region.counts(ages=ages).percent[at]), span


def region_course(region: Region, years: Sequence[int]) -> Table:
    sexes = region.sexes
    figures: Figures = []
    for ages, group in ((ADULTS, tr("15+ (%)")), (YOUTH, tr("15-24 (%)"))):
        lines = {sex.label: region.counts(sex, ages).percent for sex in sexes}
        if bounds := region.interval(sexes[-1], ages):
            lines |= {tr("80% from"): bounds[0], tr("80% to"): bounds[1]}
        figures += [(Column(name, Format.RATE, group), each) for name, each in lines.items()]
    illiterate = Column(sexes[-1].label, Format.COUNT, tr("Illiterate adults"))
    figures.append((illiterate, region.counts(sexes[-1]).illiterate))
    figures += [
        (Column(sex.label, Format.RATE, tr("Coverage (%)")), region.coverage(sex)) for sex in sexes
    ]
    return by_year(region.label, region, figures, years)


def on_coverage(region: Region) -> Notice:
    share = region.coverage()
    message = Message(
        "reports.coverage",
        first=share[0],
        start=region.years[0],
        last=share[-1],
        end=region.years[-1],
    )
    return Notice(message, warning=region.is_thinly_covered)


def members_without_data(batch: Batch, region: Region) -> list[Notice]:
    """The imputed, together with those that took the same neighbours' rates, and the left out."""
    lists: dict[Message, list[str]] = {}
    for iso3 in region.imputed:
        source = circle_value(batch.regional.imputed_from[iso3])
        lists.setdefault(Message("reports.imputed", source=source), []).append(iso3)
    lists[Message("reports.left_out")] = list(region.left_out)
    return [Notice(_countries(codes)).about(kind) for kind, codes in lists.items() if codes]


def _countries(codes: Sequence[str]) -> Message:
    names = map(country_value, sorted(codes, key=country_name))
    return Message("common.verbatim", text=joined(names, "; "))
