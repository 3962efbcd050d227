"""The entry point: finds the subcommand, and turns faults into messages and exit codes."""

import argparse
import errno
import io
import os
import stat
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol

from galp_desktop.core.messages import GalpError, Message
from galp_desktop.i18n.catalogue import LANGUAGES, load_language
from galp_desktop.i18n.language import tr, use_language
from galp_desktop.version import PRODUCT, __version__

BAD_INPUT = 2
UNEXPECTED_FAULT = 70
INTERRUPTED = 130

COMMANDS = {
    "project": "project one table",
    "template": "write an empty standard table to fill in",
    "population": "import, list, choose or remove population files",
    "data": "import, list or remove the observations in your library",
    "tabulate": "make a literacy table from a survey's records",
    "seek": "find what it takes to reach a target",
    "batch": "project many countries, and sum them into regions",
    "backtest": "measure projections against later observations",
    "education": "project the population by level of education",
}


class Command(Protocol):
    """What the module of a subcommand offers."""

    def add_arguments(self, parser: argparse.ArgumentParser) -> None: ...

    def run(self, arguments: argparse.Namespace) -> int: ...


def main(argv: Sequence[str] | None = None) -> int:
    words = _expand_wildcards(sys.argv[1:]) if argv is None else list(argv)
    _prepare_streams()
    if not words or words[0] not in COMMANDS:
        return _explaining_faults(partial(_open, words))
    if argv is None:  # the process is ours
        # numpy would start a thread for each core, and our matrices are too small to share out.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    return _explaining_faults(partial(_run_command, words[0], words[1:]))


def _explaining_faults(run: Callable[[], int]) -> int:
    try:
        return run()
    except GalpError as error:
        print(tr("Error: {text}", text=error), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if _is_closed_pipe(error):
            _discard_output()  # whoever reads it has seen enough
            return 0
        if isinstance(error, OSError) and error.errno == errno.ENOSPC:
            _discard_output()
            print(tr("Error: {text}", text=Message("files.output_disk_full")), file=sys.stderr)
            return BAD_INPUT
        from galp_desktop.storage.fault_log import record_fault

        print(record_fault(error), file=sys.stderr)
        return UNEXPECTED_FAULT


def _discard_output() -> None:
    """Or Python would complain again when it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _expand_wildcards(words: Sequence[str]) -> list[str]:
    """Windows leaves `*.xlsx` to each program. No file there has `*` in its name."""
    if sys.platform != "win32":
        return list(words)
    expanded = []
    for word in words:
        path = Path(word)
        matches = (
            sorted(path.parent.glob(path.name))
            if "*" in path.name and "**" not in path.name
            else []
        )
        # Excel keeps a ~$ file beside each open workbook.
        expanded += [str(each) for each in matches if not each.name.startswith("~$")] or [word]
    return expanded


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return not error.filename and stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    return isinstance(error, BrokenPipeError)


def _prepare_streams() -> None:
    """Write UTF-8 to pipes and files, where Windows would use a code page that lacks letters."""
    # pythonw has no streams, but --out still works.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="replace")


def _load(name: str) -> Command:
    """Import only the chosen command, which keeps each one's start short."""
    match name:
        case "project":
            from galp_desktop.cli import project

            return project
        case "template":
            from galp_desktop.cli import template

            return template
        case "population":
            from galp_desktop.cli import population

            return population
        case "data":
            from galp_desktop.cli import data

            return data
        case "tabulate":
            from galp_desktop.cli import tabulate

            return tabulate
        case "seek":
            from galp_desktop.cli import seek

            return seek
        case "batch":
            from galp_desktop.cli import batch

            return batch
        case "backtest":
            from galp_desktop.cli import backtest

            return backtest
        case "education":
            from galp_desktop.cli import education

            return education
    raise KeyError(name)


def _run_command(name: str, words: Sequence[str]) -> int:
    command = _load(name)
    parser = argparse.ArgumentParser(prog=f"galp {name}", description=COMMANDS[name])
    command.add_arguments(parser)
    parser.add_argument(
        "--language", choices=LANGUAGES, default="en", help="of notices and reports (default en)"
    )
    arguments = parser.parse_args(words)
    use_language(load_language(arguments.language))
    status = command.run(arguments)
    sys.stdout.flush()
    return status


def _open(words: Sequence[str]) -> int:
    listing = "\n".join(f"  galp {name:<12}{summary}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="galp",
        description="Project adult literacy. Without a command, open the desktop app.",
        epilog=f"commands (each has its own --help):\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", nargs="?", type=Path, help="a project or a table to open")
    parser.add_argument("--version", action="version", version=f"{PRODUCT} {__version__}")
    parser.add_argument(
        "--self-test", action="store_true", help="open each page, run a sample and write reports"
    )
    arguments = parser.parse_args(words)
    if arguments.self_test:
        from galp_desktop.gui.shell import self_test

        return self_test.run()
    if arguments.file and not arguments.file.suffix and not arguments.file.exists():
        parser.error(f"{arguments.file} is neither a file nor one of: {', '.join(COMMANDS)}")

    from galp_desktop.gui.shell.application import run

    return run(arguments.file)
