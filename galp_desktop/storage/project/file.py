"""Project files: a ZIP archive of one JSON text and plain arrays. See docs/projects.md."""

import json
import zipfile
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from galp_desktop.core.messages import InputError, Message, OutputError
from galp_desktop.core.places import Place
from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.files import reading, replacing
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.literacy_studies import study_from_fields, study_to_fields
from galp_desktop.storage.project.values import Arrays, Fields, index_into, typed, year_from
from galp_desktop.version import PRODUCT, __version__

if TYPE_CHECKING:
    from galp_desktop.analysis.areas.study import AreaStudy
    from galp_desktop.models.education.study import EducationStudy
    from galp_desktop.storage.project.batch import BatchSetup

AnyStudy = TypeVar("AnyStudy", Study, "EducationStudy")
_Stored = TypeVar("_Stored", Study, "EducationStudy", "AreaStudy")

SUFFIX = ".galp"
FORMAT = "galp-project"
VERSION = 2  # version 1 differs only in that its notices are text alone
CONTENTS = "project.json"
LARGEST_UNPACKED = 250_000_000  # about 900 studies
LARGEST_CONTENTS = 50_000_000

# What the archive, the JSON text and the checks on each value raise when a file is not whole.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    RuntimeError,
    LookupError,
    TypeError,
    ValueError,
    OverflowError,
)


@dataclass(frozen=True)
class Project:
    studies: tuple[Study, ...]
    current: int = 0
    """The literacy study in view."""
    education: "tuple[EducationStudy, ...]" = ()
    current_education: int = 0
    areas: "tuple[AreaStudy, ...]" = ()
    current_areas: int = 0
    report_year: int = REPORT_YEAR
    batch: "BatchSetup | None" = None

    def with_areas(self, studies: "Sequence[AreaStudy]") -> "Project":
        """With these in view, in the place of those of the same country and jump-off year."""
        kept = [each for each in self.areas if each.key not in {study.key for study in studies}]
        return replace(self, areas=(*kept, *studies), current_areas=len(kept))


def is_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def read_project(path: Path | str) -> Project:
    """Read a project. No study in it depends on the user's stored settings or other files."""
    path = Path(path)
    place = Place(path.name)
    with reading(path), path.open("rb") as file:
        try:
            with zipfile.ZipFile(file) as archive:
                return _from_sections(
                    _read_contents(archive), Arrays(archive), path.absolute().parent
                )
        except InputError as error:
            raise InputError(error.message.at(place)) from error
        except _DAMAGE as error:
            fault = Message("project.damaged", reason=error)
            raise InputError(fault.at(place)) from error


def write_project(project: Project, path: Path | str) -> None:
    """Save a project. Whatever is at `path` stays until the new file is whole."""
    path = Path(path)
    with (
        replacing(path) as draft,
        zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        heading = {"format": FORMAT, "version": VERSION, "written_by": f"{PRODUCT} {__version__}"}
        contents = heading | {"report_year": int(project.report_year)}
        contents |= _to_sections(project, Arrays(archive), path.absolute().parent)
        archive.writestr(CONTENTS, json.dumps(contents, indent=1))
        if _is_too_large(archive):
            fault = Message("project.too_large_to_save")
            raise OutputError(fault.at(Place(path.name)))


def _to_sections(project: Project, arrays: Arrays, folder: Path) -> dict[str, Any]:
    """Each model has a section of its own. Those after the first load only if used."""
    sections = {"literacy": _to_section(project.studies, project.current, study_to_fields, arrays)}
    if project.education:
        from galp_desktop.storage.project.education_studies import education_to_fields

        sections["education"] = _to_section(
            project.education, project.current_education, education_to_fields, arrays
        )
    if project.areas:
        from galp_desktop.storage.project.areas import areas_to_fields

        sections["areas"] = _to_section(
            project.areas, project.current_areas, areas_to_fields, arrays
        )
    if project.batch:
        from galp_desktop.storage.project.batch import batch_to_fields

        sections["batch"] = batch_to_fields(project.batch, folder)
    return sections


def _to_section(
    studies: Sequence[_Stored],
    current: int,
    to_fields: Callable[[_Stored, Arrays], Fields],
    arrays: Arrays,
) -> Fields:
    return {"current": current, "studies": [to_fields(study, arrays) for study in studies]}


def _from_sections(contents: Fields, arrays: Arrays, folder: Path) -> Project:
    project = Project(*_from_section(contents["literacy"], study_from_fields, arrays))
    project = replace(project, report_year=year_from(contents.get("report_year", REPORT_YEAR)))
    if "batch" in contents:
        from galp_desktop.storage.project.batch import batch_from_fields

        project = replace(project, batch=batch_from_fields(contents["batch"], folder))
    if "education" in contents:
        from galp_desktop.storage.project.education_studies import education_from_fields

        education, current = _from_section(contents["education"], education_from_fields, arrays)
        project = replace(project, education=education, current_education=current)
    if "areas" in contents:
        from galp_desktop.storage.project.areas import areas_from_fields

        areas, current = _from_section(contents["areas"], areas_from_fields, arrays)
        project = replace(project, areas=areas, current_areas=current)
    return project


def _from_section(
    section: Fields, from_fields: Callable[[Fields, Arrays], _Stored], arrays: Arrays
) -> tuple[tuple[_Stored, ...], int]:
    studies = tuple(from_fields(each, arrays) for each in typed(section["studies"], list))
    if len({study.key for study in studies}) < len(studies):
        raise ValueError("studies")
    return studies, index_into(studies, section["current"]) if studies else 0


def _read_contents(archive: zipfile.ZipFile) -> Fields:
    if _is_too_large(archive):
        raise InputError(Message("project.too_large"))
    if any(member.compress_type > zipfile.ZIP_DEFLATED for member in archive.infolist()):
        raise ValueError("compression")
    with archive.open(CONTENTS) as member:
        contents: Fields = json.loads(member.read(LARGEST_CONTENTS))
    if contents["format"] != FORMAT or typed(contents["version"], int) < 1:
        raise ValueError("format")
    if contents["version"] > VERSION:
        raise InputError(Message("project.newer", found=contents["version"], known=VERSION))
    return contents


def _is_too_large(archive: zipfile.ZipFile) -> bool:
    unpacked = sum(member.file_size for member in archive.infolist())
    return unpacked > LARGEST_UNPACKED or archive.getinfo(CONTENTS).file_size > LARGEST_CONTENTS
