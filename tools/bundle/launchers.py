"""The two programs that users start.

Each is distlib's launcher, which pip also uses for its scripts: a small .exe that finds an
interpreter and a zipped script at its own end. Python's signed programs stay as they are.
"""

import io
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from tools.bundle import HERE, RESOURCES, RUNTIME, VERSION
from tools.bundle.exe_resources import MANIFEST, icon_resources, version_resource, with_resources

_WITHOUT_ADMIN_RIGHTS = b"""\
<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">
<trustInfo xmlns="urn:schemas-microsoft-com:asm.v3"><security><requestedPrivileges>
<requestedExecutionLevel level="asInvoker" uiAccess="false"/>
</requestedPrivileges></security></trustInfo></assembly>"""


def write_launchers(distlib: Path, bundle: Path, product: str) -> None:
    resources = {
        **icon_resources((RESOURCES / "icon.ico").read_bytes()),
        **version_resource(product, VERSION),
        (MANIFEST, 1): _WITHOUT_ADMIN_RIGHTS,
    }
    script = io.BytesIO()
    with ZipFile(script, "w") as archive:
        archive.writestr(ZipInfo("__main__.py"), (HERE / "start.py").read_bytes())
    # Each program's ready-made launcher and interpreter. Those with a "w" open no console.
    programs = {f"{product}.exe": ("w64.exe", "pythonw.exe"), "galp.exe": ("t64.exe", "python.exe")}
    for name, (launcher, interpreter) in programs.items():
        program = with_resources(distlib / launcher, resources)
        # The launcher puts its own folder for <launcher_dir>, so the bundle runs from anywhere.
        first_line = f"#!<launcher_dir>\\{RUNTIME}\\{interpreter}\r\n".encode("ascii")
        (bundle / name).write_bytes(program + first_line + script.getvalue())
