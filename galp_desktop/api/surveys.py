"""Tabulating a survey's records."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.population import Population
from galp_desktop.importers.microdata.inputs import education_table, literacy_table
from galp_desktop.importers.microdata.opening import open_survey
from galp_desktop.importers.microdata.recipe import Recipe, Subject
from galp_desktop.importers.microdata.table import WHOLE_COUNTRY, Tabulation
from galp_desktop.importers.microdata.tabulation import Tabulator
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage import recipes
from galp_desktop.storage.population.sources import load_population
from galp_desktop.tables.formats.source import Progress, no_progress

SAMPLE = SAMPLES / "surveys" / "synthetic_survey.sav"


def model_table(
    tabulation: Tabulation, area: str = WHOLE_COUNTRY
) -> LiteracyTable | EducationTable:
    """One area's table, ready to project."""
    is_literacy = tabulation.recipe.subject is Subject.LITERACY
    return literacy_table(tabulation, area) if is_literacy else education_table(tabulation, area)


class OpenSurvey:
    """A survey whose columns stay in memory, so that trying another recipe is quick."""

    def __init__(
        self,
        paths: Sequence[Path],
        subject: Subject = Subject.LITERACY,
        member: str | None = None,
        progress: Progress = no_progress,
    ) -> None:
        self.paths, self.subject = list(paths), subject
        self.survey = open_survey(paths, subject, member, progress)
        self._tabulator = Tabulator(self.survey)
        self._populations: dict[str, Population] = {}

    def proposed(self) -> Recipe:
        return self.survey.proposed(self.subject)

    def first_recipe(self) -> tuple[Recipe, list[Notice]]:
        """The remembered recipe, or else the proposed one."""
        try:
            recipe = recipes.remembered(self.survey, self.subject)
        except InputError as error:
            return self.proposed(), [Notice(error.message, warning=True)]
        if recipe is None:
            return self.proposed(), []
        return recipe, [Notice(Message("survey.remembered"))]

    def prepare(self, recipe: Recipe, progress: Progress = no_progress) -> Recipe:
        """Read what the recipe needs, and give it back with proposals for what it leaves open."""
        self.survey.read(recipe, progress)
        return self.survey.completed(recipe)

    def tabulate(self, recipe: Recipe) -> Tabulation:
        """`recipe` comes from `prepare`."""
        try:
            tabulation = self._tabulator.tabulate(recipe, self._population(recipe))
        except MemoryError:
            raise self.survey.error(Message("survey_file.no_memory")) from None
        if self.paths != [SAMPLE]:
            return tabulation
        invented = Notice(Message("survey.synthetic"), warning=True)
        return replace(tabulation, notices=(invented, *tabulation.notices))

    def remember(self, recipe: Recipe) -> None:
        recipes.remember(self.survey, recipe)

    def keep(self, tabulation: Tabulation) -> list[Notice]:
        """Keep the tables of the whole country and of each area in the library, and the recipe."""
        from galp_desktop.api.library import keep_tables

        tables, refused = [model_table(tabulation)], []
        for area in filter(None, tabulation.areas):
            try:
                tables.append(model_table(tabulation, area))
            except InputError:
                refused.append(area)
        keep_tables(tables)
        self.remember(tabulation.recipe)
        notices = [Notice(Message("survey.kept", count=len(tables)))]
        if refused:
            notices.append(Notice(Message("survey.not_kept", areas=joined(refused)), warning=True))
        return notices

    def _population(self, recipe: Recipe) -> Population | None:
        if recipe.country and recipe.country not in self._populations:
            with suppress(InputError):  # rates need none
                self._populations = {recipe.country: load_population(recipe.country)}
        population = self._populations.get(recipe.country)
        return population if population and recipe.year in population.years else None
