"""Reading a few columns of a file of records, chunk by chunk."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from galp_desktop.analysis.sampling import Indices
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Message
from galp_desktop.importers.microdata.files import PACKAGE_SUFFIXES, Member
from galp_desktop.importers.microdata.package_files import PackageFile
from galp_desktop.importers.microdata.text_files import TextFile
from galp_desktop.importers.microdata.variables import Column, Variable
from galp_desktop.tables.formats.source import Progress
from galp_desktop.tables.numbers import detect_decimal_mark, parse_number

if TYPE_CHECKING:
    import pandas as pd

RecordFile = PackageFile | TextFile
MOST_CODES = 3_000_000


def open_records(member: Member, progress: Progress) -> RecordFile:
    """Read the names and labels of the variables, and no more."""
    return PackageFile(member, progress) if member.suffix in PACKAGE_SUFFIXES else TextFile(member)


def part_of(progress: Progress, number: int, count: int) -> Progress:
    """The progress of one of `count` equal steps."""
    return lambda done: progress((number + min(done, 1)) / count)


def read_columns(
    file: RecordFile, coded: Sequence[Variable], weight: Variable | None, progress: Progress
) -> tuple[list[Column], Floats | None]:
    """The columns of `coded`, and the weights, which are 0 where a record has none."""
    parts: dict[str, list[Any]] = {variable.name: [] for variable in coded}
    weights, records = [], 0
    for chunk in file.chunks(list(parts), [weight.name] if weight else [], progress):
        for name, runs in parts.items():
            places, values = _factorized(chunk[name])
            if len(values) + sum(len(codes) for codes, _ in runs) > MOST_CODES:
                raise file.member.error(Message("survey_file.too_many_values", name=name))
            runs.append((list(map(file.code_of, values)), places))
        if weight:
            weights.append(_as_weights(chunk[weight.name], weight))
        records += len(next(iter(chunk.values())))
        file.member.check_length(records)
        chunk.clear()  # before the next one is read
    if not records:
        raise file.member.error(Message("survey_file.no_records"))
    columns = [Column.of_parts(variable, parts[variable.name]) for variable in coded]
    return columns, np.concatenate(weights) if weight else None


def _factorized(values: "pd.Series[Any]") -> tuple[Indices, list[object]]:
    """Each record's place among the distinct values, and those values."""
    import pandas as pd

    if values.dtype == np.int64 and len(values):
        # Most variables are a full run of small codes, which need no search.
        numbers = values.to_numpy()
        low, high = int(numbers.min()), int(numbers.max())
        if high - low < 256 and np.bincount(shifted := numbers - low).all():
            return shifted.astype(np.uint8), list(range(low, high + 1))
    places, distinct = pd.factorize(values)
    found = [*distinct.tolist(), *([None] if (places < 0).any() else [])]  # -1 is the last place
    return places.astype(np.min_scalar_type(-len(found) - 1)), found


def _as_weights(values: "pd.Series[Any]", variable: Variable) -> Floats:
    import pandas as pd

    if pd.api.types.is_numeric_dtype(values):
        numbers = values.to_numpy(float, copy=True)
    else:
        places, distinct = pd.factorize(values)
        cells = distinct.tolist()
        mark = detect_decimal_mark(cells[:1000]) or "."
        parsed = (parse_number(cell, mark) for cell in cells)
        numbers = np.array([*(each if isinstance(each, float) else 0 for each in parsed), 0.0])
        numbers = numbers[places]
    if variable.missing:
        declared = [each for each in np.unique(numbers) if variable.is_missing(f"{each:f}")]
        numbers[np.isin(numbers, declared)] = 0
    numbers[~(np.isfinite(numbers) & (numbers > 0))] = 0
    return numbers
