"""Telling when two tables are of the same area."""

from collections.abc import Mapping

from galp_desktop.tables.labels import fold

_RESIDENCES = ("rural", "urban")
# Between the censuses of 2001 and 2011.
_RENAMED = {
    "IND": {
        "delhi": "nct of delhi",
        "orissa": "odisha",
        "pondicherry": "puducherry",
        "uttaranchal": "uttarakhand",
    }
}

AreaKey = tuple[str, ...]


def name_key(name: str) -> str:
    """The same whatever the case, accents and punctuation.

    Names in scripts that write vowels as marks, such as Nepali, keep those.

    >>> name_key("Jammu & KASHMIR"), name_key("बारा") == name_key("बोरो")
    ('jammu kashmir', False)
    """
    key = fold(name)
    return key if key and key.isascii() else " ".join(name.casefold().split())


def area_key(country: str, area: str, renamed: Mapping[str, str] | None = None) -> AreaKey:
    """The same whatever the case, accents and punctuation, and under an old name or a new one.

    >>> area_key("IND", "ORISSA, Rural")
    ('IND', 'odisha', 'rural')
    """
    names = _RENAMED.get(country, {}) | {
        name_key(old): name_key(new) for old, new in (renamed or {}).items()
    }
    parts = (name_key(part) for part in area.split(",") if part.strip())
    return (country, *(names.get(part, part) for part in parts))


def whole_of(key: AreaKey) -> AreaKey | None:
    """The area of which this is the rural or the urban part, if it is one."""
    return key[:-1] if key[-1] in _RESIDENCES else None
