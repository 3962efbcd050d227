"""Many countries' populations in one zip file, from which one can be read alone.

The built-in table and the user's imports are both kept so. docs/population.md gives the format.
"""

import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from galp_desktop.core.ages import TOP_AGE
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import SourceFile
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields

VERSION = 1
_MANIFEST = "manifest.json"


def write_archive(
    path: Path, populations: Iterable[Population], number_type: str = "<f8", effort: int = 1
) -> None:
    """`effort` is zlib's level of compression."""
    countries = {}
    with zipfile.ZipFile(path, "w") as archive:

        def add(name: str, content: bytes) -> None:
            # A ZipInfo has a fixed date, so the same figures give the same file.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, effort)

        for population in populations:
            persons = np.stack([population.male, population.female]).astype(number_type)
            # All first bytes, then all second bytes: like next to like packs far smaller.
            planes = persons.reshape(-1, 1).view(np.uint8).T
            add(population.country, planes.tobytes())
            countries[population.country] = {
                "first_year": population.first_year,
                "source": population.source,
                "interpolated": population.interpolated,
                "reference_date": population.reference_date,
                "files": [asdict(file) for file in population.files],
                "notices": notices_to_fields(population.notices),
            }
        manifest = {"version": VERSION, "number_type": number_type, "countries": countries}
        add(_MANIFEST, json.dumps(manifest).encode())


def check_version(version: int, newest: int, path: Path) -> None:
    if version > newest:
        raise InputError(Message("population_file.newer", file=path))


class Archive:
    def __init__(self, path: Path, *, removable: bool = True) -> None:
        """A `removable` file is read whole, since Windows cannot remove one that is held open."""
        self._path = path
        with self._explaining_faults():
            self._zip = zipfile.ZipFile(BytesIO(path.read_bytes()) if removable else path)
            manifest = json.loads(self._zip.read(_MANIFEST))
            check_version(manifest["version"], VERSION, path)
            self._number_type = np.dtype(manifest["number_type"])
            self._countries: dict[str, dict[str, Any]] = manifest["countries"]

    @property
    def countries(self) -> tuple[str, ...]:
        return tuple(self._countries)

    def population(self, iso3: str) -> Population | None:
        if (about := self._countries.get(iso3)) is None:
            return None
        with self._explaining_faults():
            content = np.frombuffer(self._zip.read(iso3), np.uint8)
            numbers = np.column_stack([*content.reshape(self._number_type.itemsize, -1)])
            male, female = numbers.view(self._number_type).reshape(2, -1, TOP_AGE + 1).astype(float)
            return Population(
                iso3,
                about["first_year"],
                male,
                female,
                about["source"],
                about["interpolated"],
                ReferenceDate(about["reference_date"]),
                tuple(SourceFile(**file) for file in about["files"]),
                notices_from_fields(about["notices"]),
            )

    @contextmanager
    def _explaining_faults(self) -> Iterator[None]:
        try:
            yield
        except (OSError, zipfile.BadZipFile, zlib.error, KeyError, TypeError, ValueError) as error:
            raise InputError(Message("population_file.stored_damaged", file=self._path)) from error
