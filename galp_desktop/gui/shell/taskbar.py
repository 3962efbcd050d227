"""The app's identity on the Windows taskbar. Without it, Windows shows and pins Python itself."""

import ctypes
import subprocess
import sys
import uuid
from pathlib import Path

from galp_desktop.locations import RESOURCES
from galp_desktop.version import PRODUCT

APP_ID = "GALP.Desktop"
_PROPERTY_STORE = uuid.UUID("886d8eeb-8cf2-4446-8d02-cdba1dbdcf99")  # IID_IPropertyStore
_APP_USER_MODEL = uuid.UUID("9f4c2855-9f79-4b39-a8d0-e1d42de1d5f3")  # System.AppUserModel.*
_COMMAND, _ICON, _NAME, _ID = 2, 3, 4, 5  # its properties
_RELEASE, _SET_VALUE = 2, 6  # the store's methods
_WIDE_TEXT = 31  # VT_LPWSTR


class _TextValue(ctypes.Structure):
    """A PROPVARIANT that holds a text."""

    _fields_ = (
        ("kind", ctypes.c_uint16),
        ("reserved", ctypes.c_uint16 * 3),
        ("text", ctypes.c_wchar_p),
        ("padding", ctypes.c_void_p),
    )


def relaunch_command() -> str:
    """What a pinned button runs: the program that the user started, with no file."""
    program = Path(sys.argv[0]).absolute()
    if program.suffix.lower() == ".exe":
        return subprocess.list2cmdline([program])
    return subprocess.list2cmdline(
        [Path(sys.executable).with_name("pythonw.exe"), "-m", "galp_desktop"]
    )


def claim_icon() -> None:
    """Call this before any window is shown."""
    if sys.platform == "win32":
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID(APP_ID)


def make_pinnable(window_handle: int) -> None:
    """If Windows refuses, only the pinned button suffers, so nothing is reported."""
    if sys.platform == "win32":
        store, handle = ctypes.c_void_p(), ctypes.c_void_p(window_handle)
        find_store = ctypes.windll.shell32.SHGetPropertyStoreForWindow
        if find_store(handle, _PROPERTY_STORE.bytes_le, ctypes.byref(store)) != 0:
            return
        methods = ctypes.cast(store, ctypes.POINTER(ctypes.POINTER(ctypes.c_void_p)))[0]
        set_value = ctypes.WINFUNCTYPE(ctypes.c_long, *[ctypes.c_void_p] * 3)(methods[_SET_VALUE])
        icon = f"{RESOURCES / 'icon.ico'},0"
        # The id comes last, since that is when the taskbar reads the others.
        for key, text in {
            _COMMAND: relaunch_command(),
            _ICON: icon,
            _NAME: PRODUCT,
            _ID: APP_ID,
        }.items():
            name = _APP_USER_MODEL.bytes_le + key.to_bytes(4, "little")
            set_value(store, name, ctypes.byref(_TextValue(kind=_WIDE_TEXT, text=text)))
        ctypes.WINFUNCTYPE(ctypes.c_ulong, ctypes.c_void_p)(methods[_RELEASE])(store)
