"""Removing what the app never loads. Fewer files also unpack faster."""

import shutil
from pathlib import Path

from tools.bundle import RESOURCES, BuildError
from tools.bundle.dlls import binaries, imports

# pyqtgraph imports the two OpenGL modules, though the app draws without them.
QT_MODULES = ("QtCore", "QtGui", "QtWidgets", "QtSvg", "QtOpenGL", "QtOpenGLWidgets")
QT_PLUGINS = (
    "platforms/qwindows",
    "platforms/qoffscreen",
    "styles/qmodernwindowsstyle",
    "imageformats/qico",
)
# Qt's own texts, such as those of its buttons, for each language that the app has a catalogue in.
_LANGUAGES = [path.stem.removeprefix("galp_") for path in RESOURCES.glob("translations/*.ts")]
QT_FILES = (
    *(f"{module}.pyd" for module in QT_MODULES),
    *(f"plugins/{plugin}.dll" for plugin in QT_PLUGINS),
    *(f"translations/qtbase_{code}.qm" for code in _LANGUAGES),
)
_QT_PYTHON = ("*.py", "support/*.py")

_UNUSED = (
    "distlib*",
    "*.data",
    "*.whl",
    "*.dist-info/licenses",
    "*.dist-info/sboms",
    "*.dist-info/RECORD",
    "numpy/**/tests",
    "numpy/**/include",
    "numpy/f2py",
    "numpy/random/_examples",
    "pandas/tests",
    "pyqtgraph/examples",
    "shiboken6/lib",
    "shiboken6/include",
    *(f"**/*.{suffix}" for suffix in ("pyi", "pyx", "pxd", "lib", "a")),
)
_UNUSED_IN_SHIBOKEN = ("concrt140.dll", "vcamp140.dll", "vccorlib140.dll", "vcomp140.dll")


def trim(packages: Path) -> None:
    _trim_qt(packages / "PySide6")
    for pattern in (*_UNUSED, *(f"shiboken6/{name}" for name in _UNUSED_IN_SHIBOKEN)):
        for path in list(packages.glob(pattern)):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()


def _trim_qt(qt: Path) -> None:
    """Keep what is listed, and the DLLs that it needs, directly or not."""
    kept = {qt / name for name in QT_FILES}
    if lacking := [path for path in kept if not path.is_file()]:
        raise BuildError(f"This PySide6 has no {min(lacking).relative_to(qt).as_posix()}.")
    libraries = {path.name.lower(): path for path in qt.glob("*.dll")}
    waiting = kept.intersection(binaries(qt))
    while waiting:
        names = imports(waiting.pop())
        needed = {libraries[name] for name in names if name in libraries} - kept
        kept |= needed
        waiting |= needed
    kept.update(path for pattern in _QT_PYTHON for path in qt.glob(pattern))
    for path in sorted(qt.rglob("*"), reverse=True):  # a folder after what is in it
        if path.is_file() and path not in kept:
            path.unlink()
        elif path.is_dir() and not any(path.iterdir()):
            path.rmdir()
