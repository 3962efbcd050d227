"""The scenarios that single tables have in the batch. They are part of the tables' studies."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from galp_desktop.analysis.world.batch import Projected
from galp_desktop.core.countries import place_name
from galp_desktop.core.places import TableKey
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.documents.base import with_chosen
from galp_desktop.gui.shared.widgets.basics import confirms
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study


def own_scenarios(document: LiteracyDocument) -> dict[TableKey, Scenario]:
    return {study.key: study.scenario for study in document.studies.values() if study.in_batch}


def choose_scenario(
    document: LiteracyDocument, projected: Projected, scenario: Scenario | None
) -> None:
    """None is the common scenario. An open study keeps its table, even if the batch has another."""
    known = document.studies.get(projected.table.key)
    if scenario:
        study = with_chosen(known or _new_study(document, projected), scenario)
        document.edit_for_batch(tr("Choose a scenario"), replace(study, in_batch=True))
    elif known and known.in_batch:
        document.edit_for_batch(tr("Choose a scenario"), replace(known, in_batch=False))


def open_in_steps(page: QWidget, document: LiteracyDocument, projected: Projected) -> None:
    """Show the place's overview, with the table and scenario that gave its row."""
    known = document.studies.get(projected.table.key)
    if known and _has_other_table(known, projected) and not _may_replace(page, known, projected):
        return
    study = _as_in_batch(known, projected) if known else _new_study(document, projected)
    study = with_chosen(study, projected.projection.scenario)
    study.projection  # noqa: B018 - a fault must keep the batch in view
    if known and (known.baseline is not study.baseline or known.scenario != study.scenario):
        document.edit_for_batch(tr("Open from the batch"), study)
    else:
        document.show(study)
    document.page_requested.emit("overview")


def _has_other_table(study: Study, projected: Projected) -> bool:
    return study.baseline.table.rows != projected.table.rows


def _may_replace(page: QWidget, known: Study, projected: Projected) -> bool:
    question = tr(
        "{place} {year} is open with the table from {old}. Replace that with the batch's table "
        "from {new}? The scenarios stay, and Undo brings the table back.",
        place=place_name(*projected.place),
        year=projected.table.year,
        old=known.baseline.table.source.name,
        new=projected.table.source.name,
    )
    return confirms(page, tr("All Countries"), question)


def _new_study(document: LiteracyDocument, projected: Projected) -> Study:
    baseline = projected.projection.baseline
    last_year = max(projected.projection.years[-1], baseline.year)
    return replace(document.new_study(baseline), last_year=last_year)


def _as_in_batch(study: Study, projected: Projected) -> Study:
    baseline, is_pooled = (
        projected.projection.baseline,
        projected.projection.scenario.base == Base.POOLED,
    )
    if _has_other_table(study, projected):
        return replace(study, baseline=baseline)
    if is_pooled and study.baseline.observations != baseline.observations:
        # The batch's files may hold further observations, which gave the row its figures.
        return replace(study, baseline=study.baseline.with_evidence(baseline.observations))
    return study
