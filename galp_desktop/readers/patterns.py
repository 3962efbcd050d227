"""Regular expressions that are compiled when first used.

The readers have over a hundred. One table needs about half of them, and compiling takes longer
than matching.
"""

import re
from typing import Any, cast


class _Uncompiled:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self._flags = pattern, flags

    def __getattr__(self, name: str) -> Any:
        method = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, method)  # so that later calls go straight to it
        return method


def regex(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Use it through its methods: the functions of `re` do not accept it.

    >>> regex("y(ea)?rs?", re.IGNORECASE).sub("", "15 Yrs")
    '15 '
    """
    return cast(re.Pattern[str], _Uncompiled(pattern, flags))
