"""A study with what its brief and its workbook both say of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from galp_desktop.analysis.targets.comparison import Comparison
from galp_desktop.analysis.targets.seeking import Answer, Verdict
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.content import Findings, Table
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.literacy import comparison, goal, overview, tables
from galp_desktop.reports.literacy.budget import budget_in_words, budget_table, study_budget
from galp_desktop.reports.literacy.findings import findings
from galp_desktop.reports.literacy.unobserved import why_empty, widest_group

if TYPE_CHECKING:
    from galp_desktop.reports.kit.pdf import Pdf
    from galp_desktop.reports.kit.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Report:
    study: Study
    options: ReportOptions = USUAL
    other_files: Sequence[SourceFile] = ()
    """Such as scenario files, to be listed among the sources."""

    @cached_property
    def findings(self) -> Findings:
        return findings(self.study, self.options.year)

    @property
    def year(self) -> int:
        return self.findings.year

    @property
    def series(self) -> Projection:
        """The chosen scenario with all its years."""
        return self.study.series

    @cached_property
    def title(self) -> str:
        text = tr("{place}: literacy in {year}", place=overview.place(self.study), year=self.year)
        return overview.marked(text, self.study, self.options)

    @cached_property
    def subtitle(self) -> str:
        return overview.subtitle(self.study, self.options)

    @cached_property
    def notices(self) -> list[Notice]:
        return self.findings.beside(overview.notices(self.study))

    @cached_property
    def compared(self) -> Comparison:
        return comparison.as_reported(self.study, self.year)

    @property
    def key_years(self) -> list[int]:
        study = self.study
        also = [study.baseline.year, self.year, *([study.target.year] if study.target else [])]
        return tables.milestones(self.series.years, also)

    @property
    def pictured_years(self) -> list[int]:
        """The jump-off year and the report year, or else the last."""
        first = self.study.baseline.year
        return sorted({first, self.study.last_year if self.year == first else self.year})

    @property
    def key_figures(self) -> Table:
        series, years = self.series, self.key_years
        table = tables.key_figures(series, years, widest_group(series))
        return replace(table, note=why_empty(series), bold_rows=[years.index(self.year)])

    def add_opening(self, page: "Pdf | Sheet") -> None:
        page.title(self.title, self.subtitle)
        page.findings(self.findings, self.notices)

    def add_effort(self, page: "Pdf | Sheet") -> None:
        """The target and the people to teach, if there are any."""
        standing, study = self._standing, self.study
        last = standing.target.year if standing else study.last_year
        told = goal.teaching_in_words(study, last)
        if standing:
            page.heading(tr("Target: {target}", target=standing.target.label))
            told.insert(0, goal.meaning(study, standing))
        elif told:
            page.heading(tr("People to teach"))
        if self._campaign:
            told.append(goal.campaign_in_words(self._campaign))
        page.paragraphs(*told)

    @cached_property
    def budgets(self) -> list[Table]:
        """The scenario's own and the further campaign's."""
        found = []
        if own := study_budget(self.study):
            found.append((own, budget_table(own)))
        if self._campaign and self._campaign.verdict is Verdict.REACHED:
            further = self._campaign.budget(self.study.costs)
            title = tr("The further campaign that would meet the target")
            found.append((further, replace(budget_table(further), title=title)))
        return [
            replace(table, note=f"{budget_in_words(budget)} {table.note}".strip())
            for budget, table in found
            if budget.learners.sum() > 0  # and not unknown
        ]

    @cached_property
    def _standing(self) -> goal.Standing | None:
        return goal.Standing.of(self.study)

    @cached_property
    def _campaign(self) -> Answer | None:
        return goal.further_campaign(self.study, self._standing) if self._standing else None
