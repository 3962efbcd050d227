"""Tabulating a survey's records."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.microdata.opening import open_survey
from galp_desktop.importers.microdata.recipe import Recipe, Subject
from galp_desktop.importers.microdata.table import Tabulation
from galp_desktop.importers.microdata.tabulation import Tabulator
from galp_desktop.locations import SAMPLES
from galp_desktop.storage import recipes
from galp_desktop.storage.population.sources import load_population
from galp_desktop.tables.formats.source import Progress, no_progress

SAMPLE = SAMPLES / "surveys" / "synthetic_survey.sav"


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

    def _population(self, recipe: Recipe) -> Population | None:
        if recipe.country and recipe.country not in self._populations:
            with suppress(InputError):  # rates need none
                self._populations = {recipe.country: load_population(recipe.country)}
        population = self._populations.get(recipe.country)
        return population if population and recipe.year in population.years else None
