"""Which file holds each country's table: GALP's "initial files", remembered between starts."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import TableKey
from galp_desktop.files import reading, replacing
from galp_desktop.locations import SAMPLES, user_folder

VERSION = 1


@dataclass(frozen=True)
class InitialFile:
    key: TableKey
    path: Path
    choice: dict[str, Any] | None = None
    """Which of the file's tables this is, and how it is read, as the import preview said."""
    population: Path | None = None
    """A population file for this table alone, such as a state's."""

    @property
    def is_sample(self) -> bool:
        return self.path.is_relative_to(SAMPLES)


@dataclass(frozen=True)
class FileList:
    """One workspace's list."""

    name: str
    """Of the file that keeps it, in the user's folder."""
    sample_pattern: str

    def samples(self) -> list[InitialFile]:
        """The shipped tables, known by their names (`india_2001.xlsx`) so that none is read."""
        found = []
        for path in sorted(SAMPLES.glob(self.sample_pattern)):
            named = re.match(r"(.+)_(\d{4})", path.stem)
            if named and (country := match_country(named[1])):
                found.append(InitialFile((country.iso3, "", int(named[2])), path))
        return found

    def load(self) -> list[InitialFile]:
        """The user's list; the samples on the first start."""
        path = user_folder() / self.name
        if not path.exists():
            return self.samples()
        with reading(path):
            content = path.read_bytes()
        try:
            stored = json.loads(content)
            if stored["version"] == VERSION:
                return [_from_fields(fields) for fields in stored["files"]]
        except (ValueError, KeyError, TypeError):
            pass
        raise InputError(Message("initial_files.damaged", file=path))

    def save(self, files: Iterable[InitialFile]) -> None:
        stored = {"version": VERSION, "files": [_to_fields(file) for file in files]}
        with replacing(user_folder() / self.name, make_folder=True) as draft:
            draft.write_text(json.dumps(stored, indent=1), encoding="utf-8")


LITERACY_FILES = FileList("initial_files.json", "*.xlsx")
EDUCATION_FILES = FileList("education_files.json", "education/*.csv")


def _to_fields(file: InitialFile) -> dict[str, Any]:
    country, area, year = file.key
    # A sample is stored by name, because the program's folder may move.
    place = {"path": str(file.path)}
    if file.is_sample:
        place = {"sample": file.path.relative_to(SAMPLES).as_posix()}
    population = str(file.population) if file.population else None
    fields = {"country": country, "area": area, "year": year, **place}
    return fields | {"choice": file.choice, "population": population}


def _from_fields(fields: dict[str, Any]) -> InitialFile:
    return InitialFile(
        (str(fields["country"]), str(fields["area"]), int(fields["year"])),
        SAMPLES / fields["sample"] if "sample" in fields else Path(fields["path"]),
        fields["choice"],
        Path(fields["population"]) if fields["population"] else None,
    )
