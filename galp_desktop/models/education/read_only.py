"""Cached arrays are shared by all scenarios and undo steps, so none may be changed in place."""

import numpy as np

from galp_desktop.core.ages import Floats


def read_only(array: Floats) -> Floats:
    """The same array, which from now on refuses to be written to."""
    array.setflags(write=False)
    return array


class ReadOnlyArrays:
    """A base for dataclasses that are cached: it locks each field that is an array."""

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                read_only(value)
