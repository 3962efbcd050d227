"""Tabulating a survey's records."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from galp_desktop.core.countries import SYNTHETIC, country_value
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.population import Population
from galp_desktop.files import checksum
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
SAMPLE_YEAR = 2020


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
        self.is_sample = any(map(_is_sample, paths))
        self._tabulator = Tabulator(self.survey)
        self._populations: dict[str, Population] = {}

    def proposed(self) -> Recipe:
        return self._placed(self.survey.proposed(self.subject))

    def first_recipe(self) -> tuple[Recipe, list[Notice]]:
        """The remembered recipe, or else the proposed one."""
        try:
            recipe = recipes.remembered(self.survey, self.subject)
        except InputError as error:
            return self.proposed(), [Notice(error.message, warning=True)]
        if recipe is None:
            return self.proposed(), []
        if recipe.country == SYNTHETIC.iso3:  # a real file may have the sample's variables
            recipe = replace(recipe, country="")
        return self._placed(recipe), [Notice(Message("survey.remembered"))]

    def prepare(self, recipe: Recipe, progress: Progress = no_progress) -> Recipe:
        """Read what the recipe needs, and give it back with proposals for what it leaves open."""
        self.survey.read(recipe, progress)
        return self.survey.completed(recipe)

    def tabulate(self, recipe: Recipe) -> Tabulation:
        """`recipe` comes from `prepare`."""
        asked, recipe = recipe.country, self._placed(recipe)
        try:
            tabulation = self._tabulator.tabulate(recipe, self._population(recipe))
        except MemoryError:
            raise self.survey.error(Message("survey_file.no_memory")) from None
        if not self.is_sample:
            return tabulation
        told = [Notice(Message("survey.synthetic"), warning=True)]
        if asked not in ("", recipe.country):
            names = country_value(asked), country_value(recipe.country)
            moved = Message("survey.synthetic_place", country=names[0], place=names[1])
            told.append(Notice(moved, warning=True))
        return replace(tabulation, notices=(*told, *tabulation.notices))

    def _placed(self, recipe: Recipe) -> Recipe:
        """Invented records must never join a real country's evidence."""
        if not self.is_sample:
            return recipe
        return replace(recipe, country=SYNTHETIC.iso3, year=recipe.year or SAMPLE_YEAR)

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


def _is_sample(path: Path) -> bool:
    """It is known by its contents, so that a copy under another name cannot pass for real."""
    with suppress(OSError, InputError):  # the samples may have been removed
        return path.stat().st_size == SAMPLE.stat().st_size and checksum(path) == checksum(SAMPLE)
    return False
