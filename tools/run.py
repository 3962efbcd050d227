"""Set up a private environment, then start the app or run the tests.

python tools/run.py [ARGUMENT...]               as the `galp` command; without arguments, the app
python tools/run.py test [ARGUMENT...]          the tests; arguments go to pytest
python tools/run.py test-lowest [ARGUMENT...]   the same, on the lowest versions of pyproject.toml
python tools/run.py lint                        ruff, mypy and the import rules
"""

import hashlib
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYPROJECT = ROOT / "pyproject.toml"
USUAL = ROOT / ".venv"
LOWEST = ROOT / "build" / "lowest"
LINTERS = (
    ("python", "-m", "ruff", "check", "."),
    ("python", "-m", "ruff", "format", "--check", "."),
    ("python", "-m", "mypy"),
    ("lint-imports",),
)


def lowest_versions(pyproject: str) -> list[str]:
    """What the app and its tests require, each pinned to its lower bound."""
    import tomllib  # not at the top, so that an older Python gets as far as main's message

    project = tomllib.loads(pyproject)["project"]
    requirements = [*project["dependencies"], *project["optional-dependencies"]["test"]]
    for requirement in requirements:
        if not re.match(r"[^;]*[>=]=", requirement):
            sys.exit(f"pyproject.toml gives no lowest version (>=) for {requirement}.")
    return [re.sub(r"^([^;]*)>=", r"\1==", requirement) for requirement in requirements]


def set_up(environment: Path, target: str, *pins: str) -> Path:
    """Install what is needed, and give the folder of programs. Later runs work offline."""
    programs = environment / ("Scripts" if sys.platform == "win32" else "bin")
    stamp = environment / f"installed-{target.strip('.[]') or 'app'}"
    wanted = hashlib.sha256(PYPROJECT.read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return programs
    print("Setting up. This takes a few minutes the first time.", file=sys.stderr)
    if not any(programs.glob("pip*")):
        venv.create(environment, with_pip=True)
    # Where an old version has no wheel for this Python, pip would try to compile it.
    wheels_only = ["--only-binary=:all:"] if pins else []
    install = ["-m", "pip", "install", "--quiet", *wheels_only, "-e", target, *pins]
    if subprocess.call([programs / "python", *install], cwd=ROOT):
        advice = " The lowest versions may need Python 3.11." if pins else ""
        sys.exit(f"The setup failed. It needs a network connection the first time.{advice}")
    stamp.write_text(wanted, encoding="ascii")
    return programs


def run_tests(programs: Path, words: list[str]) -> int:
    command = [str(programs / "python"), "-m", "pytest", *(words or ["-n", "auto"])]
    return subprocess.call(command, cwd=ROOT)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script runs on whatever Python is there
        sys.exit("GALP Desktop needs Python 3.11 or later.")
    if words[:1] == ["test"]:
        return run_tests(set_up(USUAL, ".[test]"), words[1:])
    if words[:1] == ["test-lowest"]:
        pins = lowest_versions(PYPROJECT.read_text(encoding="utf-8"))
        return run_tests(set_up(LOWEST, ".[test]", *pins), words[1:])
    if words == ["lint"]:
        programs = set_up(USUAL, ".[lint]")
        statuses = [subprocess.call([programs / name, *rest], cwd=ROOT) for name, *rest in LINTERS]
        return int(any(statuses))
    return subprocess.call([set_up(USUAL, ".") / "python", "-m", "galp_desktop", *words])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
