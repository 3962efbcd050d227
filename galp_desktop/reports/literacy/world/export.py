"""Saving a batch as a CSV file or a workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import SourceFile
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.literacy.result_sets import ResultSet, by_group, with_bounds
from galp_desktop.reports.literacy.results_csv import write_result_sets

SUFFIXES = (".xlsx", ".csv")


@dataclass(frozen=True, eq=False)
class _WatchedSet(ResultSet):
    """Tells when its rows are written, so that a long save shows progress and can be cancelled."""

    reached: Callable[[], None] = lambda: None

    def figures(self, later: Sequence[str] = ()) -> Floats:
        self.reached()
        return super().figures(later)


def watched(sets: Sequence[ResultSet], progress: Callable[[float], None]) -> list[ResultSet]:
    return [
        _WatchedSet(**vars(each), reached=partial(progress, index / len(sets)))
        for index, each in enumerate(sets)
    ]


def result_sets(batch: Batch) -> list[ResultSet]:
    """Countries and areas, then regions."""
    regions = (
        ResultSet(
            each.name,
            "",
            batch.scenario_of(each),
            each,
            {"coverage": by_group(each.coverage)} | with_bounds(each.interval),
        )
        for each in batch.regions
    )
    return [*(ResultSet.of(each.projection) for each in batch.projected), *regions]


def check_ending(path: Path, suffixes: Sequence[str] = SUFFIXES) -> None:
    if path.suffix.lower() not in suffixes:
        endings = " / ".join(suffixes)
        raise InputError(Message("reports.other_ending", file=path, endings=endings))


def export_batch(
    batch: Batch,
    path: Path,
    other_files: Sequence[SourceFile] = (),
    progress: Callable[[float], None] = lambda _done: None,
    *,
    options: ReportOptions = USUAL,
    in_full: bool = True,
) -> None:
    """`other_files`, such as scenarios and groupings, are listed among a workbook's sources.

    Unless it is `in_full`, a workbook's `Results` has only the rows that people read.
    """
    check_ending(path)
    sets = watched(result_sets(batch), progress)
    if path.suffix.lower() == ".csv":
        save_csv(path, partial(write_result_sets, sets), options.excel_marks)
    else:
        from galp_desktop.reports.literacy.world.workbook import write_workbook

        write_workbook(batch, sets, path, other_files, options.year, in_full=in_full)
