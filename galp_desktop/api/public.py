"""The part of the public API that `galp_desktop` loads on first use."""

from galp_desktop.api.education import export_education, project_education, read_education_table
from galp_desktop.api.literacy import initialize, project, read_table
from galp_desktop.api.results import export, to_frame
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.scenario_file import read_scenario, write_scenario

__all__ = [
    "Baseline",
    "EducationProjection",
    "EducationTable",
    "LiteracyTable",
    "Projection",
    "Scenario",
    "export",
    "export_education",
    "initialize",
    "project",
    "project_education",
    "read_education_table",
    "read_scenario",
    "read_table",
    "to_frame",
    "write_scenario",
]
