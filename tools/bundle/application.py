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
    with TemporaryDirectory() as home:
        command = [*GALP, "population", "import", *(str(file.resolve()) for file in files)]
        if subprocess.call(command, env=os.environ | {"GALP_HOME": home}):
            raise BuildError("The population could not be imported.")
        resources = bundle / PACKAGES / "galp_desktop" / "resources"  # see BUNDLED_STORE
        shutil.copytree(Path(home) / "populations", resources / "populations")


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
