"""Literacy projections by age and sex with the GALP model (Lutz and Scherbov 2006).

>>> import galp_desktop as galp
>>> india = galp.project(galp.SAMPLES / "india_2001.xlsx", "trend", to=2030)
>>> round(india.rate(2015, "female", "15+"))
63

The names in `__all__` are the public API, and keep working in later releases. The modules below
this one are not part of it. See docs/python-api.md.
"""

from typing import TYPE_CHECKING

from galp_desktop.core.messages import GalpError, InputError, Notice, OutputError
from galp_desktop.locations import SAMPLES
from galp_desktop.version import __version__

if TYPE_CHECKING:
    from galp_desktop.api.public import (
        Baseline,
        EducationProjection,
        EducationTable,
        LiteracyTable,
        Projection,
        Scenario,
        export,
        export_education,
        initialize,
        project,
        project_education,
        read_education_table,
        read_scenario,
        read_table,
        to_frame,
        write_scenario,
    )

__all__ = [
    "SAMPLES",
    "Baseline",
    "EducationProjection",
    "EducationTable",
    "GalpError",
    "InputError",
    "LiteracyTable",
    "Notice",
    "OutputError",
    "Projection",
    "Scenario",
    "__version__",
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


def __getattr__(name: str) -> object:
    """Load the API on first use, because the window and every command import this package."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from galp_desktop.api import public

    return getattr(public, name)


def __dir__() -> list[str]:
    return __all__
