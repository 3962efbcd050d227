"""Putting GALP Desktop itself into the bundle."""

import compileall
import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path
from py_compile import PycInvalidationMode
from tempfile import TemporaryDirectory

from tools.bundle import CHECKOUT, PACKAGES, SAMPLES, BuildError

# This sets up an environment for the app, whose dependencies the builder does not have.
GALP = (sys.executable, str(CHECKOUT / "tools" / "run.py"))
_LITTER = shutil.ignore_patterns("__pycache__", "~*", ".*")


def copy_application(bundle: Path) -> None:
    """The files of the project's wheel, and the samples again where users will find them."""
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    places = {name: name for name in wheel["packages"]} | wheel["force-include"]
    for source, place in places.items():
        shutil.copytree(CHECKOUT / source, bundle / PACKAGES / place, ignore=_LITTER)
    shutil.copytree(SAMPLES, bundle / "samples", ignore=_LITTER)


def import_population(files: Sequence[Path], bundle: Path) -> None:
    """Ship a store with `files` imported, which the app reads beside each user's own."""
    if not _ship("population", files, "populations", bundle):  # see BUNDLED_STORE
        raise BuildError("The population could not be imported.")


def import_library(files: Sequence[Path], bundle: Path) -> None:
    """Ship a library with `files` imported, which the app reads beside each user's own."""
    if not _ship("data", files, "library", bundle):  # see BUNDLED_LIBRARY
        raise BuildError("The data could not be imported.")


def _ship(command: str, files: Sequence[Path], folder: str, bundle: Path) -> bool:
    """Import into an empty user's folder, and copy what that made among the app's resources."""
    with TemporaryDirectory() as home:
        words = [*GALP, command, "import", *(str(file.resolve()) for file in files)]
        if subprocess.call(words, env=os.environ | {"GALP_HOME": home}):
            return False
        shutil.copytree(Path(home) / folder, bundle / PACKAGES / "galp_desktop/resources" / folder)
    return True


def compile_bytecode(bundle: Path) -> None:
    """Or else the first start would be slow, and on a read-only drive every start."""
    # Bytecode that is tied to its source's time would go stale, since unzipping shifts times.
    if not compileall.compile_dir(
        bundle / PACKAGES,
        quiet=1,
        stripdir=str(bundle),
        optimize=0,
        invalidation_mode=PycInvalidationMode.UNCHECKED_HASH,
    ):
        raise BuildError("Some modules could not be compiled.")
