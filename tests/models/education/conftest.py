import pytest

from galp_desktop.api.education import EDUCATION_SAMPLES, read_education_table
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.importers.population.vital_rates import builtin_vital_rates
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography


@pytest.fixture(scope="session")
def india():
    """The census of 2011 with the built-in population and rates."""
    table = read_education_table(EDUCATION_SAMPLES / "india_2011_education.csv")
    return EducationBaseline(table, Demography.of(read_builtin("IND"), builtin_vital_rates("IND")))
