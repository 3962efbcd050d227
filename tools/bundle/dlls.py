"""Checking that every binary of the bundle can be loaded on a bare Windows 10."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pefile  # type: ignore[import-untyped]

from tools.bundle import PACKAGES, RUNTIME, BuildError

BINARY_SUFFIXES = (".dll", ".exe", ".pyd")

# pefile takes more than 8,192 symbols for damage and stops reading, but Qt has more.
_MOST_SYMBOLS = pefile.MAX_IMPORT_SYMBOLS = 1 << 20

# In System32 of every Windows 10 from 1809, the oldest that Qt 6 runs on. The Visual C++ runtime
# (vcruntime140, msvcp140, vcomp140...) must never be listed: most machines have it only because
# some other program installed it.
_WINDOWS_10 = """
    advapi32 authz bcrypt bcryptprimitives cabinet comdlg32 crypt32 d3d11 d3d12 d3d9 dwmapi
    dwrite dxgi gdi32 icuuc imm32 iphlpapi kernel32 mpr mscms msi netapi32 ntdll ole32 oleaut32
    propsys rpcrt4 setupapi shell32 shlwapi uiautomationcore user32 userenv uxtheme version
    winmm ws2_32 wtsapi32
"""
_SYSTEM_DLLS = frozenset(f"{name}.dll" for name in _WINDOWS_10.split())
# Names that Windows itself maps to its own DLLs, the universal C runtime among them.
_API_SETS = ("api-ms-win-core-", "api-ms-win-crt-", "api-ms-win-shcore-")


def binaries(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() in BINARY_SUFFIXES)


def read_binary(path: Path) -> pefile.PE:
    """Only the headers are parsed."""
    content = path.read_bytes()
    try:
        image = pefile.PE(data=content, fast_load=True, max_symbol_exports=_MOST_SYMBOLS)
    except pefile.PEFormatError as error:
        raise BuildError("damaged, or not a binary for Windows") from error
    if image.FILE_HEADER.Machine != pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"]:
        raise BuildError("not a binary for 64-bit Windows (amd64)")
    ends = [section.PointerToRawData + section.SizeOfRawData for section in image.sections]
    if not ends or max(ends) > len(content):
        raise BuildError("damaged or cut short")
    return image


def imports(path: Path) -> dict[str, set[str]]:
    """Each DLL, in lower case, with the symbols that are taken from it by name."""
    image = read_binary(path)
    found: dict[str, set[str]] = {}
    for kind in ("IMPORT", "DELAY_IMPORT"):
        for entry in _table(image, kind) or ():
            symbols = found.setdefault(entry.dll.decode().lower(), set())
            symbols |= {each.name.decode() for each in entry.imports if not each.import_by_ordinal}
    return found


def exports(path: Path) -> set[str]:
    table = _table(read_binary(path), "EXPORT")
    return {each.name.decode() for each in table.symbols if each.name} if table else set()


def file_version(path: Path) -> str:
    image = read_binary(path)
    if not _table(image, "RESOURCE") or not hasattr(image, "VS_FIXEDFILEINFO"):
        raise BuildError(f"{path.name} does not state its version.")
    info = image.VS_FIXEDFILEINFO[0]
    return f"{info.FileVersionMS >> 16}.{info.FileVersionMS & 0xFFFF}.{info.FileVersionLS >> 16}"


def check_dlls(bundle: Path) -> int:
    """Raise BuildError unless every import is met. Returns how many binaries were checked."""
    paths = binaries(bundle)
    by_place = {(path.parent, path.name.lower()): path for path in paths}
    exports_of = cache(exports)

    def faults_of(path: Path) -> Iterator[str]:
        for name, symbols in imports(path).items():
            places = ((folder, name) for folder in _searched(path, bundle))
            copies = [by_place[place] for place in places if place in by_place]
            if not copies and not _is_part_of_windows(name):
                yield f"needs {name}, which is neither within its reach nor part of Windows 10"
            # Windows takes whichever copy is already loaded, so each one must do.
            for copy in copies:
                if lacking := symbols - exports_of(copy):
                    yield f"needs {min(lacking)}, which {copy.relative_to(bundle).as_posix()} lacks"

    faults = []
    for path in paths:
        try:
            found = list(faults_of(path))
        except BuildError as error:
            found = [str(error)]
        faults += [f"{path.relative_to(bundle).as_posix()}: {fault}" for fault in found]
    if faults:
        raise BuildError("\n  ".join(["The bundle would not start on a bare Windows 10:", *faults]))
    return len(paths)


def _table(image: pefile.PE, kind: str) -> Any:
    """None if the binary has no such table."""
    index = pefile.DIRECTORY_ENTRY[f"IMAGE_DIRECTORY_ENTRY_{kind}"]
    image.parse_data_directories([index])
    table = getattr(image, f"DIRECTORY_ENTRY_{kind}", None)
    # pefile passes over a table that it cannot read, and the binary would seem to need nothing.
    if table is None and image.OPTIONAL_HEADER.DATA_DIRECTORY[index].VirtualAddress:
        raise BuildError(f"damaged in its {kind.lower()} table")
    return table


def _is_part_of_windows(name: str) -> bool:
    return name in _SYSTEM_DLLS or name.startswith(_API_SETS)


def _searched(path: Path, bundle: Path) -> set[Path]:
    """The bundle's folders in which Windows looks for the DLLs that `path` needs."""
    packages = bundle / PACKAGES
    if not path.is_relative_to(packages):
        return {path.parent}
    # A package adds its own folders to the search when it is imported.
    package = path.relative_to(packages).parts[0]
    added = ("PySide6", "shiboken6") if package == "PySide6" else (f"{package}.libs",)
    return {path.parent, bundle / RUNTIME, *(packages / name for name in added)}
