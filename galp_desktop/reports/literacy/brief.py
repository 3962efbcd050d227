"""The country brief: a study on a few pages of PDF."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.pdf import Pdf
from galp_desktop.reports.literacy import charts, comparison, overview, scenarios, tables
from galp_desktop.reports.literacy.evidence.section import add_evidence_pages
from galp_desktop.reports.literacy.unobserved import why_empty

MOST_RULES = 4


def write_brief(study: Study, path: Path, other_files: Sequence[SourceFile] = ()) -> None:
    projection, notices = study.series_of(study.projection), overview.notices(study)
    years, compared = study.projection.years, comparison.as_reported(study)
    pdf = Pdf(overview.title(study))
    pdf.title(overview.title(study), overview.subtitle(study))
    pdf.warnings(notices)
    pdf.headlines(overview.headlines(study))
    pdf.paragraphs(*comparison.verdict(compared, study.chosen))
    pdf.charts(*charts.courses(projection), height=135)
    pdf.note(interval_note(projection))
    pdf.table(tables.key_figures(projection, overview.key_years(study), why_empty(projection)))
    pdf.charts(*charts.pyramids(study.projection, sorted({years[0], years[-1]})), height=180)

    if overview.has_pooled(study):
        add_evidence_pages(pdf, study)

    pdf.heading(tr("Scenarios"))
    pdf.table(scenarios.assumptions(study.scenarios, MOST_RULES))
    pdf.charts(*scenarios.entry_charts(study), height=120)
    pdf.heading(tr("Comparison"))
    pdf.charts(comparison.course(compared))
    pdf.table(comparison.outcomes(compared))
    pdf.table(comparison.parts(compared))

    pdf.heading(tr("Method"))
    pdf.paragraphs(*overview.method(study))
    pdf.sources(overview.facts(study), overview.files(study, other_files), notices)
    pdf.save(path)
