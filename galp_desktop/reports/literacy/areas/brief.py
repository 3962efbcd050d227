"""The brief of a study of areas: a few pages of PDF."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.maps import Map
from galp_desktop.reports.kit.pdf import Pdf
from galp_desktop.reports.literacy.areas import content, tables
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.areas.findings import findings
from galp_desktop.reports.literacy.brief import rounded_assumptions

MOST_RANKED = 10
MOST_LISTED = 60


def write_brief(
    report: AreaReport, path: Path, maps: Sequence[Map], other_files: Sequence[SourceFile]
) -> None:
    pdf, study = Pdf(content.lead_title(report)), report.study
    pdf.title(content.lead_title(report), content.lead_subtitle(report))
    pdf.findings(findings(report), study.notices)
    for each in maps:
        pdf.map(each)
        pdf.warnings(each.notices)
    if charts := content.charts(report):
        pdf.charts(*charts, height=135)
    if answer := study.answer:
        pdf.heading(tr("Target"))
        only_there = tr("The other figures of this brief do not include this effort.")
        pdf.paragraphs(" ".join([*tables.answer_in_words(answer), only_there]))
        pdf.table(tables.learners(report, answer, MOST_RANKED))
    count = len(study.hierarchy.at_level(report.level))
    for indicator in report.indicators if count > MOST_RANKED else report.indicators[:1]:
        pdf.table(tables.ranking(report, indicator, MOST_RANKED))
    if len(report.widest_rows()) <= MOST_LISTED:
        pdf.table(tables.overview(report))
    pdf.table(tables.adjustment(report, MOST_RANKED // 2))

    pdf.heading(tr("Assumptions"))
    pdf.paragraphs(content.method(), *content.assumed(report))
    pdf.table(rounded_assumptions(content.scenarios_used(report)))
    if study.assumptions.own_scenarios:
        pdf.table(tables.own_scenarios(report))
    files = content.files(report, other_files)
    pdf.sources(
        content.facts(report), files, content.other_notices(report), content.credits(report)
    )
    pdf.save(path)
