"""The steps from a runtime and wheels to the zip."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from tools.bundle import PACKAGES, PRODUCT, VERSION, BuildError
from tools.bundle.application import (
    compile_bytecode,
    copy_application,
    import_library,
    import_population,
)
from tools.bundle.dlls import check_dlls
from tools.bundle.launchers import write_launchers
from tools.bundle.licences import DEFAULT_CONTACT, TEXTS, write_licences
from tools.bundle.runtime import unpack_runtime, verify_runtime
from tools.bundle.trimming import trim
from tools.bundle.wheels import unpack_wheels

TRIAL = "NOT-FOR-DISTRIBUTION"
# Of Windows' 260 characters, this leaves 130 for the folder that the user unpacks into.
LONGEST_PATH = 130


def build(
    runtime: Path,
    wheels: list[Path],
    out: Path,
    *,
    population: Sequence[Path] = (),
    data: Sequence[Path] = (),
    contact: str = DEFAULT_CONTACT,
    is_trial: bool = False,
) -> Path:
    """Write the zip into the folder `out`. A trial takes any runtime, and is marked as one."""
    if not is_trial:
        verify_runtime(runtime)
    name = f"{PRODUCT}-{VERSION}-windows".replace(" ", "-")
    path = out / (f"{TRIAL}-{name}.zip" if is_trial else f"{name}.zip")
    with TemporaryDirectory(dir=out) as scratch:
        bundle = Path(scratch) / (TRIAL if is_trial else PRODUCT)
        unpack_runtime(runtime, bundle)
        unpack_wheels(wheels, bundle / PACKAGES)
        write_licences(bundle, contact)
        write_launchers(bundle / PACKAGES / "distlib", bundle, bundle.name)
        trim(bundle / PACKAGES)
        print(f"Binaries whose DLLs are all present: {check_dlls(bundle)}")
        copy_application(bundle)
        if population:
            import_population(population, bundle)
        if data:
            import_library(data, bundle)
        _write_readme(bundle, is_trial)
        compile_bytecode(bundle)
        # Not in the scratch folder: on Windows the zip would keep that folder's private rights.
        draft = path.with_suffix(".part")
        try:
            _write_zip(bundle, draft)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    return path


def _write_zip(bundle: Path, path: Path) -> None:
    with ZipFile(path, "w") as archive:
        for file in sorted(each for each in bundle.rglob("*") if each.is_file()):
            name = file.relative_to(bundle.parent).as_posix()
            if len(name) > LONGEST_PATH:
                raise BuildError(f"{name}: Explorer may fail to unpack so long a path.")
            # A bare ZipInfo has a fixed date, so that the same inputs give the same zip.
            archive.writestr(ZipInfo(name), file.read_bytes(), ZIP_DEFLATED)


def _write_readme(bundle: Path, is_trial: bool) -> None:
    text = f"{PRODUCT} {VERSION}\n\n" + (TEXTS / "readme.txt").read_text(encoding="utf-8")
    if is_trial:
        text = f"{TRIAL}: a test of the builder, on a Python that nobody verified.\n\n{text}"
    # The mark at the start makes an old Notepad read the accents.
    (bundle / "README.txt").write_text(text, encoding="utf-8-sig", newline="\r\n")
