"""The builder of the offline Windows bundle. It needs pip and pefile, not the app's libraries."""

import runpy
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent.parent
REQUIREMENTS = HERE / "requirements.txt"
RESOURCES = CHECKOUT / "resources"
SAMPLES = CHECKOUT / "sample_inputs"

# Run by its path, because importing the package would need those libraries.
_ABOUT = runpy.run_path(str(CHECKOUT / "galp_desktop" / "version.py"))
PRODUCT: str = _ABOUT["PRODUCT"]
VERSION: str = _ABOUT["__version__"]

PYTHON = (3, 12)
RUNTIME = "runtime"
"""The bundle's folder for Python."""
PACKAGES = "runtime/lib"
"""Short, because Explorer cannot unpack a path of more than 260 characters."""


class BuildError(Exception):
    """Why there is no bundle, and how to correct that."""
