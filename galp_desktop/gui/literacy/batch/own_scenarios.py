"""The scenarios that single tables have in the batch. They are part of the tables' studies."""

from dataclasses import replace

from galp_desktop.analysis.world.batch import Projected
from galp_desktop.core.places import TableKey
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study


def own_scenarios(document: LiteracyDocument) -> dict[TableKey, Scenario]:
    return {study.key: study.scenario for study in document.studies.values() if study.in_batch}


def choose_scenario(
    document: LiteracyDocument, projected: Projected, scenario: Scenario | None
) -> None:
    """None is the common scenario."""
    study = _study_of(document, projected, scenario or projected.projection.scenario)
    document.edit_for_batch(tr("Choose a scenario"), replace(study, in_batch=scenario is not None))


def open_in_steps(document: LiteracyDocument, projected: Projected) -> None:
    """Show the place in GALP's steps, with the table and scenario that gave its row."""
    known = document.studies.get(projected.table.key)
    study = _study_of(document, projected, projected.projection.scenario)
    study.projection  # noqa: B018 - a fault must keep the batch in view
    is_other_table = known and known.baseline.table is not study.baseline.table
    if known and (known.baseline is not study.baseline or known.scenario != study.scenario):
        document.edit_for_batch(tr("Open from the batch"), study)
    else:
        document.show(study)
    document.page_requested.emit("scenario")
    if known and is_other_table:
        text = tr(
            "The batch's table from {new} has replaced the open one from {old}. Undo brings that "
            "one back.",
            new=projected.table.source.name,
            old=known.baseline.table.source.name,
        )
        document.tell(text, "warning")


def _study_of(document: LiteracyDocument, projected: Projected, scenario: Scenario) -> Study:
    baseline = projected.projection.baseline
    study = document.studies.get(projected.table.key)
    if study is None:
        last_year = max(projected.projection.years[-1], baseline.year)
        return Study(baseline, (scenario,), last_year=last_year)
    if study.baseline.table.rows != baseline.table.rows:
        study = replace(study, baseline=baseline)
    elif scenario.base == Base.POOLED and study.baseline.observations != baseline.observations:
        # The batch's files may hold further observations, which gave the row its figures.
        study = replace(study, baseline=study.baseline.with_evidence(baseline.observations))
    if scenario in study.scenarios:
        return replace(study, chosen=study.scenarios.index(scenario))
    return study.with_added(scenario)
