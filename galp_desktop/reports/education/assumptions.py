"""What a study assumes, in words and figures."""

from collections import Counter
from collections.abc import Sequence

from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.scenario import EducationScenario, LevelInput
from galp_desktop.reports.kit.content import Column, Format, Table, Value


def listed(projections: Sequence[EducationProjection]) -> Table:
    rows = [(each.scenario.label, in_words(each)) for each in projections]
    return Table("", [Column(tr("Scenario")), Column(tr("Assumptions"))], rows)


def in_words(projection: EducationProjection) -> str:
    """The scenario as it was run."""
    scenario = projection.applied
    said = [scenario.education.description]
    said += [
        tr(
            "At least {percent:g}% reach the level {level} by {year} ({sex}).",
            percent=each.percent,
            level=each.level,
            year=each.year,
            sex=each.sex.label,
        )
        for each in scenario.milestones
    ]
    if scenario.intakes or scenario.in_school:
        said.append(tr("Today's transitions come from figures of enrolment."))
    said.append(scenario.mode.description)
    if scenario.mode is Mode.FREE:
        said += [
            rule.description
            for rule in (scenario.fertility, scenario.mortality, scenario.migration)
        ]
        if scenario.own_counts:
            said.append(tr("The projection starts from the table's own counts."))
    if projection.fertility_floor:
        said.append(tr("Fertility has a floor of {floor:g}.", floor=projection.fertility_floor))
    if scenario.smooth_fertility:
        said.append(tr("Fertility by age follows a Gamma curve."))
    said += [
        tr("Figures entered for {what}: {count}.", what=rate.label, count=count)
        for rate, count in Counter(edit.rate for edit in scenario.rates).items()
    ]
    return " ".join(said)


def of_grid(base: EducationScenario) -> str:
    return tr(
        "Each of four scenarios of education is run with each of six of fertility, in free mode. "
        'All other assumptions are those of "{scenario}".',
        scenario=base.label,
    )


def by_level(projection: EducationProjection) -> Table:
    """The numbers by which the levels differ, each marked as a default or as entered."""
    scenario, levels = projection.scenario, projection.levels
    rows: list[list[Value]] = [[tr("Years of schooling"), *(each.years for each in levels), ""]]
    for what in LevelInput:
        if projection.applied.uses(what):
            origin = tr("Scenario") if scenario.given(what) else tr("Default")
            rows.append([what.label, *map(float, projection.inputs[what]), origin])
    columns = [Column(tr("Assumption")), *(Column(each.label, Format.FINE_RATE) for each in levels)]
    title = tr("Differences between the levels: {scenario}", scenario=scenario.label)
    note = tr("These are assumptions. The table holds no data on them.")
    return Table(title, [*columns, Column(tr("Source"))], rows, note)


def entered_rates(projection: EducationProjection) -> Table:
    """Every rate that the user typed or imported, and that the run used."""
    scenario = projection.applied
    names = (tr("Rate"), tr("Years"), tr("Sex"), tr("First age"), tr("Level"))
    rows: list[list[Value]] = [
        [
            edit.rate.label,
            "-".join(map(str, dict.fromkeys(edit.years))),
            edit.sex.label if edit.rate.by_sex else "",
            "" if edit.age is None else str(edit.age),
            edit.level,
            edit.value,
        ]
        for edit in scenario.rates
    ]
    rows += [
        [tr("Enrolment ratio (%)"), "", each.sex.label, str(each.age), each.level, each.percent]
        for each in scenario.intakes
    ]
    rows += [
        [tr("Still in school (%)"), "", each.sex.label, str(each.age), "", each.percent]
        for each in scenario.in_school
    ]
    title = tr("Figures entered: {scenario}", scenario=projection.scenario.label)
    return Table(title, [*map(Column, names), Column(tr("Value"), Format.NUMBER)], rows)
