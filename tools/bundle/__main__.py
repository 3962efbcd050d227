"""Build the offline Windows bundle. docs/windows.md has the details."""

import argparse
import sys
from pathlib import Path

from tools.bundle import CHECKOUT, PYTHON, REQUIREMENTS, BuildError
from tools.bundle.build import TRIAL, build
from tools.bundle.licences import DEFAULT_CONTACT
from tools.bundle.runtime import NAME, download_runtime, sha256
from tools.bundle.wheels import fetch_wheels


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m tools.bundle", description=__doc__)
    runtimes = parser.add_mutually_exclusive_group()
    runtimes.add_argument(
        "--runtime", type=Path, metavar="ZIP", help=f"{NAME} (default: download it)"
    )
    runtimes.add_argument(
        "--trial-runtime", type=Path, metavar="ZIP", help=f"unverified: the zip is named {TRIAL}"
    )
    parser.add_argument(
        "--population", type=Path, nargs="+", default=[], metavar="FILE", help="ship it imported"
    )
    parser.add_argument(
        "--data", type=Path, nargs="+", default=[], metavar="FILE", help="ship them as a library"
    )
    parser.add_argument(
        "--contact", default=DEFAULT_CONTACT, metavar="TEXT", help="whom users ask for Qt's source"
    )
    parser.add_argument(
        "--cache", type=Path, default=CHECKOUT / "build" / "bundle", help="folder for downloads"
    )
    parser.add_argument("--out", type=Path, default=CHECKOUT / "dist", help="folder for the zip")
    return parser


def main(words: list[str]) -> int:
    arguments = _parser().parse_args(words)
    try:
        if sys.version_info[:2] != PYTHON:
            wanted = f"{PYTHON[0]}.{PYTHON[1]}"
            raise BuildError(f"Run this with Python {wanted}: it compiles the bundle's bytecode.")
        for path in (
            arguments.runtime,
            arguments.trial_runtime,
            *arguments.population,
            *arguments.data,
        ):
            if path and not path.is_file():
                raise BuildError(f"{path}: There is no such file.")
        for folder in (arguments.cache, arguments.out):
            folder.mkdir(parents=True, exist_ok=True)
        path = build(
            arguments.trial_runtime or arguments.runtime or download_runtime(arguments.cache),
            fetch_wheels(REQUIREMENTS, arguments.cache),
            arguments.out,
            population=arguments.population,
            data=arguments.data,
            contact=arguments.contact,
            is_trial=arguments.trial_runtime is not None,
        )
    except (BuildError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2
    print(f"{path}\n{path.stat().st_size / 1e6:.1f} MB, SHA-256 {sha256(path)}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
