"""Synthetic Windows binaries, wheels and runtime: the real formats, with no code inside."""

import struct
from zipfile import ZipFile

from tools.bundle.exe_resources import version_resource, with_resources
from tools.bundle.trimming import QT_FILES

_PAGE = 0x1000  # sections are whole pages, at the same place in the file and in memory


def binary(imports=None, exports=(), delayed=None, machine=0x8664):
    """A PE file. `imports` and `delayed` map the names of DLLs to symbols."""
    data = bytearray()

    def put(content):
        data.extend(content)
        return _PAGE + len(data) - len(content)

    def text(name):
        return put(name.encode() + b"\0")

    def numbers(code, values):
        return put(struct.pack(f"<{len(values)}{code}", *values))

    def symbols(names):
        return numbers("Q", [*(text(f"\0\0{name}") for name in names), 0])

    def table(content):
        return put(content), len(content)

    tables = {}
    if exports:
        total = len(exports)
        code = numbers("I", [_PAGE] * total)
        names, order = numbers("I", [*map(text, exports)]), numbers("H", range(total))
        tables[0] = table(struct.pack("<20x5I", total, total, code, names, order))
    # Each DLL has its list of symbols twice: Windows writes their addresses over the second.
    for index, layout, dlls in ((1, "<I8x2I", imports), (13, "<2I4x2I12x", delayed)):
        lists = [(text(dll), symbols(each), symbols(each)) for dll, each in (dlls or {}).items()]
        rows = [(a, dll, b) if index == 1 else (1, dll, b, a) for dll, a, b in lists]
        if rows:
            entries = b"".join(struct.pack(layout, *row) for row in rows)
            tables[index] = table(entries + bytes(struct.calcsize(layout)))

    size = (len(data) // _PAGE + 1) * _PAGE
    tables |= {2: (_PAGE + size, _PAGE), 5: (2 * _PAGE + size, _PAGE)}
    sections = {b".rdata": (_PAGE, size), b".rsrc": tables[2], b".reloc": tables[5]}
    head = b"MZ".ljust(0x3C, b"\0") + struct.pack("<I4s2H12xH2x", 0x40, b"PE", machine, 3, 240)
    head += struct.pack("<H30x2I16x2I44xI", 0x20B, _PAGE, 0x200, 3 * _PAGE + size, _PAGE, 16)
    head += b"".join(struct.pack("<2I", *tables.get(index, (0, 0))) for index in range(16))
    for name, (address, length) in sections.items():
        head += struct.pack("<8s4I16x", name, *(length, address) * 2)
    parts = ((head, _PAGE), (data, size), (b"", _PAGE), (b"relocations", _PAGE))
    return b"".join(bytes(part).ljust(length, b"\0") for part, length in parts)


def write_zip(path, files):
    with ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def runtime(folder):
    files = {
        "python.exe": binary({"python312.dll": ["Py_Main"]}),
        "pythonw.exe": binary({"python312.dll": ["Py_Main"]}),
        "python312.dll": binary({"KERNEL32.dll": ["Sleep"]}, ["Py_Main"]),
        "python312.zip": b"",
        "LICENSE.txt": "Python's terms",
    }
    return write_zip(folder / "runtime.zip", files)


def wheel(folder, name, files, licence="LICENSE", expression="MIT"):
    info = {
        f"{name}-1.0.dist-info/METADATA": (
            f"Name: {name}\nVersion: 1.0\nLicense-Expression: {expression}\n"
        ),
        f"{name}-1.0.dist-info/{licence}": f"{name}'s terms",
    }
    return write_zip(folder / f"{name}-1.0-py3-none-any.whl", info | files)


def wheels(folder, qt_licence="LGPL-3.0-only OR GPL-3.0-only"):
    core = folder / "Qt6Core.dll"
    core.write_bytes(binary(exports=["think"]))
    qt = dict.fromkeys(QT_FILES, binary()) | {
        "__init__.py": "",
        "QtGui.pyd": binary({"Qt6Gui.dll": ["paint"]}),
        "Qt6Gui.dll": binary({"Qt6Core.dll": ["think"]}, ["paint"]),
        "Qt6Core.dll": with_resources(core, version_resource("Qt", "6.12.3")),
        "Qt6Network.dll": binary({"winhttp.dll": ["WinHttpOpen"]}),
        "qml/QtQuick/qmldir": "",
    }
    launchers = {"distlib/t64.exe": binary(), "distlib/w64.exe": binary()}
    pyside = {f"PySide6/{name}": content for name, content in qt.items()}
    qt_terms = "licenses/LicenseRef-Qt-Commercial.txt", qt_licence
    return [
        wheel(folder, "PySide6_Essentials", pyside, *qt_terms),
        wheel(folder, "shiboken6", {}, *qt_terms),
        wheel(folder, "distlib", launchers, "licenses/LICENSE.txt"),
    ]
